Feature: Cantilever with a uniform load
  A beam of length L is built in at A and carries a uniformly distributed load (UDL) of w per unit
  length.

  Caution: Here w is the load on a unit of length. A table that uses the whole load W = wL has one
  power of L less.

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
    And a distributed load w acts downward on AB
    Then the downward deflection of B is wL⁴/8EI
    And the clockwise rotation of B is wL³/6EI
    And the anticlockwise reaction moment at A is wL²/2
    And the downward deflection along AB is ws²(6L² - 4Ls + s²)/24EI
