Feature: Continuous beam of three spans with a uniform load
  A continuous beam covers three equal spans L, and carries a uniformly distributed load (UDL) of w
  per unit length.

  Caution: All the spans are loaded here. Loading only some of them can give greater moments, both
  in the spans and over the supports.

  Source: Checked without energy, by integrating the elastic curve numerically, in
  tests/proof/test_handbook.py.

  Scenario: Standard results
    Given the nodes
      | node | x  | y |
      | A    | 0  | 0 |
      | B    | L  | 0 |
      | C    | 2L | 0 |
      | D    | 3L | 0 |
    And the beams
      | from | to | E | I |
      | A    | B  | E | I |
      | B    | C  | E | I |
      | C    | D  | E | I |
    And A is pinned
    And B, C and D are on rollers
    And a distributed load w acts downward on all members
    Then the upward reaction at A is 2wL/5
    And the upward reaction at B is 11wL/10
    And the bending moment in AB at B is -wL²/10
    And the downward deflection along BC at s = L/2 is wL⁴/1920EI
