Feature: Cantilever with a load at any point
  P stands at a distance a from the wall. Beyond it the beam stays straight.

  Caution: The greatest deflection is at the tip B, and not under the load.

  Source: Checked without energy, by integrating the elastic curve numerically, in
  tests/proof/test_handbook.py.

  Scenario: Standard results
    Given the nodes
      | node | x | y |
      | A    | 0 | 0 |
      | C    | a | 0 |
      | B    | L | 0 |
    And the beams
      | from | to | E | I |
      | A    | C  | E | I |
      | C    | B  | E | I |
    And we assume that a < L
    And A is fixed
    And a force P acts downward at C
    Then the downward deflection of B is Pa²(3L - a)/6EI
    And the downward deflection of C is Pa³/3EI
    And the clockwise rotation of B is Pa²/2EI
