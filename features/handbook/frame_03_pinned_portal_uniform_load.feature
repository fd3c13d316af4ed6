Feature: Pinned portal with a uniform load
  The beam carries a uniformly distributed load (UDL) of w per unit length. The pins stop the feet
  from spreading.

  Caution: The thrust needs feet that cannot spread. If they do, the corners lose moment and the
  middle of the beam gains it.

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
    And A and D are pinned
    And a distributed load w acts downward on BC
    Then the rightward reaction at A is w*L^3*I1/(4*h*(2*I2*h + 3*I1*L))
    And the bending moment in BC at B is -w*L^3*I1/(4*(2*I2*h + 3*I1*L))
