Feature: Simply supported beam with a uniform load
  A beam of span L rests on a pin and a roller, and carries a uniformly distributed load (UDL) of w
  per unit length.

  Caution: Here w is the load on a unit of length, and should include the beam's own weight. A table
  that uses the whole load W = wL has one power of L less.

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
    And A is pinned
    And B is on a roller
    And a distributed load w acts downward on AB
    Then the greatest downward deflection along AB is 5wL⁴/384EI
    And the clockwise rotation of A is wL³/24EI
    And the greatest bending moment in AB is wL²/8
    And the downward deflection along AB is ws(L³ - 2Ls² + s³)/24EI
