Feature: Fixed portal with a side load
  Columns of height h and second moment I1 are built in. The beam has span L and second moment I2.

  Caution: Footings that turn increase the sway towards that of the pinned portal, which is more
  than four times as great.

  Source: Checked without energy, by integrating the elastic curve numerically, in
  tests/proof/test_handbook.py.

  Scenario: Standard results
    Given the nodes
      | node | x | y |
      | A    | 0 | 0 |
      | B    | 0 | h |
      | C    | L | h |
      | D    | L | 0 |
    And the beams
      | from | to | E | I  |
      | A    | B  | E | I1 |
      | B    | C  | E | I2 |
      | C    | D  | E | I1 |
    And A and D are fixed
    And a force P acts rightward at B
    Then the rightward deflection of B is P*h^3*(3*I2*h + 2*I1*L)/(12*E*I1*(6*I2*h + I1*L))
    And the anticlockwise reaction moment at A is P*h*(3*I2*h + I1*L)/(2*(6*I2*h + I1*L))
