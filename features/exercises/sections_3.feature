Feature: Shear stress in a joist
  A joist is 50 mm wide and 200 mm deep, and carries a shear force of 20 kN. Find the shear stress
  at the neutral axis, and half way from there to the top.

  Note: Find the first moment of the area above each level. The stress follows a parabola, so half
  way up it has lost only a quarter.

  Background:
    Given the section is a rectangle with width = b and depth = h
    And V = 20 kN, b = 50 mm and h = 200 mm

  Scenario: On the way
    Then the first moment above y = 0 is b*h^2/8
    And the first moment above y = h/4 is 3*b*h^2/32

  Scenario: Answer
    Then the shear stress from V at y = 0 is 3.00 MPa
    And the shear stress from V at y = h/4 is 2.25 MPa
