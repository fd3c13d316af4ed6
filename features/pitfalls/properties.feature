Feature: Properties that trip solvers
  Statics needs no properties at all, while the forces in a redundant beam depend on how its
  stiffness varies.

  Scenario: Forces with no properties
    Given the nodes
      | node | x   | y |
      | A    | 0   | 0 |
      | C    | a   | 0 |
      | B    | a+b | 0 |
    And a beam from A to C
    And a beam from C to B
    And A is pinned
    And B is on a roller
    And a force P acts downward at C
    Then the upward reaction at A is P*b/(a + b)
    And the bending moment in AC is P*b*s/(a + b)
    And the shear force in CB is -P*a/(a + b)

  Scenario: Stepped and redundant
    Given the nodes
      | node | x | y |
      | A    | 0 | 0 |
      | C    | 1 | 0 |
      | B    | 2 | 0 |
    And the beams
      | from | to | E | I   |
      | A    | C  | E | 2*I |
      | C    | B  | E | I   |
    And A is fixed
    And B is on a roller
    And a distributed load 1 acts downward on AC and CB
    Then the upward reaction at B is 17/24

  Scenario: Tapered and redundant
    Given the nodes
      | node | x | y |
      | A    | 0 | 0 |
      | B    | 1 | 0 |
    And the beams
      | from | to | E | I         |
      | A    | B  | E | I*(2 - s) |
    And A is fixed
    And B is on a roller
    And a distributed load 1 acts downward on AB
    Then the upward reaction at B is 0.362900

  Scenario: Fixed ends and no area
    Given the nodes
      | node | x   | y |
      | A    | 0   | 0 |
      | C    | L/2 | 0 |
      | B    | L   | 0 |
    And the beams
      | from | to | E | I |
      | A    | C  | E | I |
      | C    | B  | E | I |
    And A and B are fixed
    And a force P acts downward at C
    Then the downward deflection of C is PL³/192EI
    And the rightward reaction at A is 0
