Feature: Ring standing under its own weight
  The ring weighs w per unit length and is held at its lowest point A.

  Caution: The ring rests on one point. A cradle spreads the reaction, and lowers the moment there.

  Source: Checked without energy, by integrating the elastic curve numerically, in
  tests/proof/test_handbook.py.

  Scenario: Standard results
    Given the nodes
      | node | x  | y  |
      | A    | 0  | -R |
      | B    | R  | 0  |
      | C    | 0  | R  |
      | D    | -R | 0  |
    And the arcs
      | from | to | center | E | I |
      | A    | B  | (0, 0) | E | I |
      | B    | C  | (0, 0) | E | I |
      | C    | D  | (0, 0) | E | I |
      | D    | A  | (0, 0) | E | I |
    And A is fixed
    And a distributed load w acts downward on all members
    Then the downward deflection of C is (pi^2/4 - 2)*w*R^4/(E*I)
    And the bending moment in AB at A is -3wR²/2
    And the bending moment in BC at C is -wR²/2
