Feature: Fixed portal with a uniform load
  The beam carries a uniformly distributed load (UDL) of w per unit length. The moment at a foot is
  half that at a corner.

  Caution: The footings must resist both the thrust and the moment. If they turn, use the pinned
  portal as the other bound.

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
    And a distributed load w acts downward on BC
    Then the rightward reaction at A is w*L^3*I1/(4*h*(I2*h + 2*I1*L))
    And the clockwise reaction moment at A is w*L^3*I1/(12*(I2*h + 2*I1*L))
    And the bending moment in BC at B is -w*L^3*I1/(6*(I2*h + 2*I1*L))
