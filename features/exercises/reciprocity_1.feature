@by-hand
Feature: A couple at the end of a simple span
  A unit force at the middle of a simple span turns each end by L²/16EI. With no new integral, find
  how far the middle sinks under a couple C at one end.

  Note: The deflection at B per unit couple at A equals the rotation at A per unit force at B.

  Background:
    Given the nodes
      | node | x   | y |
      | A    | 0   | 0 |
      | B    | L/2 | 0 |
      | D    | L   | 0 |
    And a beam from A to B with E = E and I = I
    And a beam from B to D with E = E and I = I
    And A and D are simply supported
    And a moment C acts clockwise at A

  Scenario: On the way
    Then the flexibility of A in rz to a load at B in y is L^2/(16*E*I)

  Scenario: Answer
    Then the downward deflection of B is C*L^2/(16*E*I)
