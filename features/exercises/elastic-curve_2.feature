@by-hand
Feature: A cantilever with a UDL
  A cantilever of length L carries w per unit length. Find its elastic curve, with s measured from
  the wall.

  Note: Take moments of the load beyond the cut. Expand before you integrate; both constants are
  then zero.

  Background:
    Given the nodes
      | node | x | y |
      | A    | 0 | 0 |
      | B    | L | 0 |
    And a beam from A to B with E = E and I = I
    And A is fixed
    And a distributed load w acts downward on AB

  Scenario: On the way
    Then the bending moment in AB is -w*(L - s)^2/2
    And the integral of w*(L - s)^2/(2*E*I) over s from 0 to x is w*x*(3*L^2 - 3*L*x + x^2)/(6*E*I)

  Scenario: Answer
    Then the downward deflection along AB is w*s^2*(6*L^2 - 4*L*s + s^2)/(24*E*I)
