Feature: Cantilever with a load that falls towards the tip
  The load is w per unit length at the wall and nothing at the tip, as water loads a dam.

  Caution: Here w is the greatest intensity, so the whole load is wL/2. The same load turned end for
  end deflects the tip 2.75 times as far.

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
    And a load varying from w to 0 acts downward on AB
    Then the downward deflection of B is wL⁴/30EI
    And the clockwise rotation of B is wL³/24EI
    And the anticlockwise reaction moment at A is wL²/6
