Feature: Loads and supports that trip solvers
  The answer must not depend on which way a member is drawn, and a support that slopes or sinks is
  still a support.

  Scenario: A member drawn from its tip to the wall
    Given the nodes
      | node | x  | y |
      | A    | 0  | 0 |
      | B    | 10 | 0 |
    And the beams
      | from | to | E | I |
      | B    | A  | E | I |
    And A is fixed
    And a distributed load 5 acts downward on BA
    Then the upward reaction at A is 50.000
    And the anticlockwise reaction moment at A is 250.000

  Scenario: A load that rises from nothing
    Given the nodes
      | node | x | y |
      | A    | 0 | 0 |
      | B    | 6 | 0 |
    And the beams
      | from | to | E | I |
      | A    | B  | E | I |
    And A is pinned
    And B is on a roller
    And a load varying from 0 to 20 acts downward on AB
    Then the upward reaction at A is 20.000
    And the upward reaction at B is 40.000

  Scenario: A roller on a slope
    Given the nodes
      | node | x  | y |
      | A    | 0  | 0 |
      | B    | 10 | 0 |
    And the beams
      | from | to | E | I |
      | A    | B  | E | I |
    And A is pinned
    And B is on a roller on a slope of 45 deg
    And a distributed load 1 acts downward on AB
    Then the upward reaction at A is 5.000
    And the upward reaction at B is 5.000
    And the rightward reaction at A is 5.000
    And the leftward reaction at B is 5.000

  Scenario: A prop that sinks
    Given the nodes
      | node | x | y |
      | A    | 0 | 0 |
      | B    | L | 0 |
    And the beams
      | from | to | E | I |
      | A    | B  | E | I |
    And A is fixed
    And B is on a roller
    And B settles by d
    Then the downward reaction at B is 3*E*I*d/L^3
