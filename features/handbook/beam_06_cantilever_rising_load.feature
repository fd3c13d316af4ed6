Feature: Cantilever with a load that rises towards the tip
  The load is nothing at the wall and w per unit length at the tip.

  Caution: Here w is the greatest intensity, so the whole load is wL/2.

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
    And a load varying from 0 to w acts downward on AB
    Then the downward deflection of B is 11wL⁴/120EI
    And the clockwise rotation of B is wL³/8EI
    And the anticlockwise reaction moment at A is wL²/3
