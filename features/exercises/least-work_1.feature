Feature: A propped cantilever with a central load
  A beam is fixed at A and propped at C, and carries P at mid-span. Find the force in the prop, and
  the moment at the wall.

  Note: Take the prop's force as the redundant, and measure from the prop. The load enters the
  moment only in the half next to the wall.

  Background:
    Given the nodes
      | node | x   | y |
      | A    | 0   | 0 |
      | B    | L/2 | 0 |
      | C    | L   | 0 |
    And a beam from A to B with E = E and I = I
    And a beam from B to C with E = E and I = I
    And A is fixed
    And C is on a roller
    And a force P acts downward at B

  Scenario: Answer
    Then the upward reaction at C is 5*P/16
    And the bending moment in AB at A is -3*P*L/16
