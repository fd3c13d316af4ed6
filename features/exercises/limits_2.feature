Feature: How far may the strip be bent?
  A steel strip 300 mm long, 25 mm wide and 0.8 mm thick is a cantilever. Its modulus is 200 GPa.
  What load at the tip turns the tip by 0.1 rad, about as far as linear theory should be trusted?

  Note: Find the slope of the tip with a dummy couple, and solve for the load.

  Background:
    Given the nodes
      | node | x | y |
      | A    | 0 | 0 |
      | B    | L | 0 |
    And a beam from A to B with E = E and I = b*h^3/12
    And A is fixed
    And a force P acts downward at B
    And L = 300 mm, b = 25 mm, h = 0.8 mm and E = 200 GPa

  Scenario: On the way
    Then the clockwise rotation of B is 6*P*L^2/(E*b*h^3)

  Scenario: Answer
    Then the value of P that makes the clockwise rotation of B equal 0.1 rad is 0.474 N
