Feature: Two-hinged semicircular arch under its own weight
  The load is w per unit length of the arch itself.

  Caution: Here w is measured along the curve, so the whole load is πwR and not 2wR.

  Source: Checked without energy, by integrating the elastic curve numerically, in
  tests/proof/test_handbook.py.

  Scenario: Standard results
    Given the nodes
      | node | x  | y |
      | A    | -R | 0 |
      | C    | 0  | R |
      | B    | R  | 0 |
    And the arcs
      | from | to | center | E | I |
      | A    | C  | (0, 0) | E | I |
      | C    | B  | (0, 0) | E | I |
    And A and B are pinned
    And a distributed load w acts downward on AC and CB
    Then the rightward reaction at A is wR/2
    And the upward reaction at A is πwR/2
