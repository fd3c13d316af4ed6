Feature: Ring squeezed across a diameter
  The loaded diameter AC shortens, and the diameter BD across it grows by a little less.

  Caution: For a length of pipe, the wall cannot contract sideways: use E/(1 − ν²) in the place of
  E.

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
    And a force P acts downward at C
    And a force P acts upward at A
    Then the separation of A and C is -(pi/4 - 2/pi)*P*R^3/(E*I)
    And the separation of B and D is (2/pi - 1/2)*P*R^3/(E*I)
    And the bending moment in AB at A is -P*R/pi
    And the bending moment in AB at B is (1/2 - 1/pi)*P*R
