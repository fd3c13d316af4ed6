Feature: Ring under outside pressure
  A uniform pressure, p per unit length, compresses the ring and does not bend it.

  Caution: Here p is the pressure times the ring's width. A thin ring buckles into an oval long
  before it is crushed.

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
      | from | to | center | E | I | A |
      | A    | B  | (0, 0) | E | I | A |
      | B    | C  | (0, 0) | E | I | A |
      | C    | D  | (0, 0) | E | I | A |
      | D    | A  | (0, 0) | E | I | A |
    And a pressure p acts normal to all members
    Then the axial force in AB is -pR
    And the separation of A and C is -2pR²/EA
    And the bending moment in AB is 0
