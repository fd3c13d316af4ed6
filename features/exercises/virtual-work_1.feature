@unit-load
Feature: A couple at one end of a simple span
  A couple C acts at the end A of a simply supported beam. Use the table to find the slope at each
  end.

  Note: The real moment is a triangle that peaks at A. A unit couple at A gives a triangle of the
  same hand, and one at B a triangle of the other.

  Background:
    Given the nodes
      | node | x | y |
      | A    | 0 | 0 |
      | B    | L | 0 |
    And a beam from A to B with E = E and I = I
    And A and B are simply supported
    And a moment C acts clockwise at A

  Scenario: On the way
    Then the bending moment in AB is C*(1 - s/L)

  Scenario: Answer
    Then the clockwise rotation of A is C*L/(3*E*I)
    And the anticlockwise rotation of B is C*L/(6*E*I)
