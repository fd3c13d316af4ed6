@by-hand
Feature: A triangular load on a simple span
  The load on a simply supported beam grows evenly from nothing at A to w at B. Find the slope at A,
  and the deflection at mid-span.

  Note: A third of the load goes to A. The slope there is the constant that makes the deflection
  zero at B.

  Background:
    Given the nodes
      | node | x | y |
      | A    | 0 | 0 |
      | B    | L | 0 |
    And a beam from A to B with E = E and I = I
    And A and B are simply supported
    And a load varying from 0 to w acts downward on AB

  Scenario: On the way
    Then the bending moment in AB is w*L*s/6 - w*s^3/(6*L)
    And the downward deflection along AB is w*s*(7*L^4 - 10*L^2*s^2 + 3*s^4)/(360*L*E*I)

  Scenario: Answer
    Then the clockwise rotation of A is 7*w*L^3/(360*E*I)
    And the downward deflection along AB at s = L/2 is 5*w*L^4/(768*E*I)
