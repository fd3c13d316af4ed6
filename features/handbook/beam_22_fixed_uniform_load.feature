Feature: Fixed beam with a uniform load
  Both ends are built in, and the beam carries a uniformly distributed load (UDL) of w per unit
  length.

  Caution: The greatest moment is at the ends, where it hogs. Ends that turn a little move moment to
  the middle, and the deflection can grow up to fivefold.

  Source: Checked without energy, by integrating the elastic curve numerically, in
  tests/proof/test_handbook.py.

  Scenario: Standard results
    Given the nodes
      | node | x | y |
      | A    | 0 | 0 |
      | B    | L | 0 |
    And the beams
      | from | to | E | I |
      | A    | B  | E | I |
    And A is fixed
    And B is fixed
    And a distributed load w acts downward on AB
    Then the anticlockwise reaction moment at A is wL²/12
    And the bending moment in AB at s = L/2 is wL²/24
    And the greatest downward deflection along AB is wL⁴/384EI
