Feature: Fixed beam with a load at any point
  Both ends are built in, and P stands at a distance a from one and b from the other.

  Caution: The span is a + b. The reactions are not those of the lever rule: the nearer end takes
  more.

  Source: Checked without energy, by integrating the elastic curve numerically, in
  tests/proof/test_handbook.py.

  Scenario: Standard results
    Given the nodes
      | node | x   | y |
      | A    | 0   | 0 |
      | C    | a   | 0 |
      | B    | a+b | 0 |
    And the beams
      | from | to | E | I |
      | A    | C  | E | I |
      | C    | B  | E | I |
    And A and B are fixed
    And a force P acts downward at C
    Then the downward deflection of C is P*a^3*b^3/(3*E*I*(a + b)^3)
    And the anticlockwise reaction moment at A is P*a*b^2/(a + b)^2
    And the clockwise reaction moment at B is P*a^2*b/(a + b)^2
    And the upward reaction at A is P*b^2*(3*a + b)/(a + b)^3
