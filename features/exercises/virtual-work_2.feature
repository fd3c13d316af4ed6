@unit-load
Feature: An overhang that lifts
  A beam carries a UDL w on its span L, and nothing on its overhang a. How far does the end of the
  overhang rise?

  Note: In the span, a parabolic hump meets the rising triangle of a unit load at C. The overhang
  has no real moment.

  Background:
    Given the nodes
      | node | x     | y |
      | A    | 0     | 0 |
      | B    | L     | 0 |
      | C    | L + a | 0 |
    And a beam from A to B with E = E and I = I
    And a beam from B to C with E = E and I = I
    And A and B are simply supported
    And a distributed load w acts downward on AB

  Scenario: On the way
    Then the bending moment in AB at s = L/2 is w*L^2/8

  Scenario: Answer
    Then the upward deflection of C is w*L^3*a/(24*E*I)
