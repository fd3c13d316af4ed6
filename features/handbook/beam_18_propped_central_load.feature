Feature: Propped cantilever with a central load
  The beam is built in at A, rests on a roller at B, and carries P at its middle.

  Caution: The greatest deflection is not under the load, but between it and the prop. The greatest
  moment is at the wall.

  Source: Checked without energy, by integrating the elastic curve numerically, in
  tests/proof/test_handbook.py.

  Scenario: Standard results
    Given the nodes
      | node | x   | y |
      | A    | 0   | 0 |
      | C    | L/2 | 0 |
      | B    | L   | 0 |
    And the beams
      | from | to | E | I |
      | A    | C  | E | I |
      | C    | B  | E | I |
    And A is fixed
    And B is on a roller
    And a force P acts downward at C
    Then the upward reaction at B is 5P/16
    And the anticlockwise reaction moment at A is 3PL/16
    And the downward deflection of C is 7PL³/768EI
    And the greatest downward deflection along CB is P*L^3/(48*sqrt(5)*E*I)
