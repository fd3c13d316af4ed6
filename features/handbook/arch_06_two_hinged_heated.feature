Feature: Two-hinged semicircular arch, heated
  The pins stop the span from growing when the temperature rises by T.

  Caution: The thrust grows with EI, so a stiffer rib draws more of it. T is the same throughout the
  depth.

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
    And AC and CB are heated by T with alpha = alpha
    Then the rightward reaction at A is 4*E*I*alpha*T/(pi*R^2)
    And the upward deflection of C is (1 + 2/pi)*alpha*T*R
