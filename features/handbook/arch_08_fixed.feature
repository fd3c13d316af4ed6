Feature: Fixed semicircular arch with a crown load
  Both feet are built in, so the arch has three redundants.

  Caution: A slight turn or spread of a footing changes these forces, and so does a change of
  temperature.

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
    And A and B are fixed
    And a force P acts downward at C
    Then the rightward reaction at A is (4 - pi)*P/(pi^2 - 8)
    And the bending moment in AC at C is (2*pi - 6)*P*R/(pi^2 - 8)
