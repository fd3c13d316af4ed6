@by-hand
Feature: The slope at the tip, for a load anywhere
  A load P stands on a cantilever at the distance a from the wall. Find the slope of the tip by
  reciprocity.

  Note: A unit couple at the tip bends the beam into a parabola. Its ordinate at B is the slope of
  the tip per unit load at B.

  Background:
    Given the nodes
      | node | x     | y |
      | A    | 0     | 0 |
      | B    | a     | 0 |
      | C    | a + b | 0 |
    And a beam from A to B with E = E and I = I
    And a beam from B to C with E = E and I = I
    And A is fixed
    And a force P acts downward at B

  Scenario: On the way
    Then the flexibility of B in y to a load at C in rz is a^2/(2*E*I)

  Scenario: Answer
    Then the clockwise rotation of C is P*a^2/(2*E*I)
