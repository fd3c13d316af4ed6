Feature: Hinges that trip solvers
  A hinge has one deflection but two rotations, a load may stand right on it, and one too many makes
  a mechanism.

  Scenario: A load on a hinge
    Given the nodes
      | node | x | y |
      | A    | 0 | 0 |
      | B    | 2 | 0 |
      | H    | 4 | 0 |
      | C    | 6 | 0 |
    And the beams
      | from | to | E | I |
      | A    | B  | E | I |
      | B    | H  | E | I |
      | H    | C  | E | I |
    And A is pinned
    And B and C are on rollers
    And there is a hinge at H
    And a force F acts downward at H
    Then the upward reaction at A is -F
    And the upward reaction at B is 2*F
    And the upward reaction at C is 0

  Scenario: The movement of a hinge
    Given the nodes
      | node | x  | y |
      | A    | 0  | 0 |
      | H    | 5  | 0 |
      | B    | 10 | 0 |
    And the beams
      | from | to | E    | I |
      | A    | H  | 8000 | 1 |
      | H    | B  | 8000 | 1 |
    And A and B are fixed
    And there is a hinge at H
    And a distributed load 9 acts downward on AH and HB
    Then the downward deflection of H is 0.087890625
    And the clockwise rotation of H in AH is 0.0234375
    And the anticlockwise rotation of H in HB is 0.0234375
    And asking for the rotation of H is refused with "hinged" and "AH" and "HB"

  Scenario: A hinge that makes a mechanism
    Given the nodes
      | node | x  | y |
      | A    | 0  | 0 |
      | H    | 4  | 0 |
      | B    | 10 | 0 |
    And the beams
      | from | to | E | I |
      | A    | H  | E | I |
      | H    | B  | E | I |
    And A is pinned
    And B is on a roller
    And there is a hinge at H
    And a force P acts downward at H
    Then the model is refused with "mechanism" and "node H moves along y"
