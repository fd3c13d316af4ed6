Feature: Exact and floating solutions
  A model with symbols is solved exactly, and one without in floating point. Either can be asked
  for, and both give the same answers and the same refusals.

  Background:
    Given the nodes
      | node | x | y |
      | A    | 0 | 0 |
      | B    | 3 | 4 |
      | C    | 6 | 0 |
    And the bars
      | from | to | E    | A |
      | A    | B  | 1000 | 1 |
      | B    | C  | 1000 | 1 |
    And A is pinned
    And a force 10 acts downward at B

  Scenario: Exactly
    Given C is pinned
    When the structure is solved exactly
    Then the downward deflection of B is 5/128
    And the axial force in AB is -25/4

  Scenario: In floating point
    Given C is pinned
    When the structure is solved in floating point
    Then the downward deflection of B is 0.039062500000
    And the axial force in AB is -6.2500000000

  Scenario: A mechanism, exactly
    Given C is on a roller
    When the structure is solved exactly
    Then the model is refused with "mechanism" and "node C moves along x"

  Scenario: A mechanism, in floating point
    Given C is on a roller
    When the structure is solved in floating point
    Then the model is refused with "mechanism" and "node C moves along x"
