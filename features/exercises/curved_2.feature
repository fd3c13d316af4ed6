Feature: A quarter circle with an end couple
  A couple C acts at the free end of a quarter-circle cantilever of radius R. Find the rotation of
  that end, and how far it sinks.

  Note: The real moment is the same at every section. The deflection needs a dummy force.

  Background:
    Given the nodes
      | node | x | y |
      | A    | R | 0 |
      | B    | 0 | R |
    And an arc from B to A with center = (0, 0), E = E and I = I
    And A is fixed
    And a moment C acts anticlockwise at B

  Scenario: Answer
    Then the anticlockwise rotation of B is pi*C*R/(2*E*I)
    And the downward deflection of B is C*R^2/(E*I)
