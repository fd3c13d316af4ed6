Feature: Three-hinged semicircular arch
  The arch is pinned at its feet and hinged at the loaded crown.

  Caution: The feet must take the thrust, which is as great as their upward reaction. The crown
  kinks, so the two halves have different slopes there.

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
    And there is a hinge at C
    And a force P acts downward at C
    Then the rightward reaction at A is P/2
    And the downward deflection of C is (pi - 3)*P*R^3/(2*E*I)
