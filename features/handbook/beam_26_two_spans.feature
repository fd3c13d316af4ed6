Feature: Continuous beam of two spans with a uniform load
  A continuous beam covers spans a and b, and carries a uniformly distributed load (UDL) of w per
  unit length.

  Caution: The supports must stay level. If b is more than about 2.3 times a, the reaction at A is
  negative, and that end lifts unless it is held down.

  Source: Checked without energy, by integrating the elastic curve numerically, in
  tests/proof/test_handbook.py.

  Scenario: Standard results
    Given the nodes
      | node | x   | y |
      | A    | 0   | 0 |
      | B    | a   | 0 |
      | C    | a+b | 0 |
    And the beams
      | from | to | E | I |
      | A    | B  | E | I |
      | B    | C  | E | I |
    And A is pinned
    And B and C are on rollers
    And a distributed load w acts downward on AB and BC
    Then the bending moment in AB at B is -w(a² - ab + b²)/8
    And the upward reaction at A is w(3a² + ab - b²)/8a
