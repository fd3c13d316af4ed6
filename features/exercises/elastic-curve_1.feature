@by-hand
Feature: A cantilever with an end couple
  A couple C acts at the tip of a cantilever of length L. Find the elastic curve, and the deflection
  of the tip.

  Note: The moment is constant. Integrate it twice from the wall, where the slope and the deflection
  are both zero.

  Background:
    Given the nodes
      | node | x | y |
      | A    | 0 | 0 |
      | B    | L | 0 |
    And a beam from A to B with E = E and I = I
    And A is fixed
    And a moment C acts clockwise at B

  Scenario: On the way
    Then the bending moment in AB is -C
    And the integral of C/(E*I) over s from 0 to x is C*x/(E*I)

  Scenario: Answer
    Then the downward deflection along AB is C*s^2/(2*E*I)
    And the downward deflection of B is C*L^2/(2*E*I)
