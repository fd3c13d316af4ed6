Feature: Two spans with a uniform load
  A continuous beam covers spans a and b, and carries w per unit length.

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
