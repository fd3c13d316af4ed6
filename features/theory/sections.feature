Feature: Area, second moment and shear stress
  Shear stress in a beam is VQ/It, where Q is the first moment of the area above the height y and t is
  the width there.

  Source: Internal Strain Energy of Linear Elastic Solids (CE 130L), "Strain Energy due to Shear Forces".

  Scenario Outline: Area and second moments
    Given the section is <shape>
    Then the area of the section is <area>
    And the second moment of area about z is <about z>
    And the second moment of area about y is <about y>

    Examples:
      | shape                                        | area              | about z                 | about y                 |
      | a circle with diameter = d                   | πd²/4             | πd⁴/64                  | πd⁴/64                  |
      | a tube with outer = D and inner = d          | π(D² - d²)/4      | π(D⁴ - d⁴)/64           | π(D⁴ - d⁴)/64           |
      | a rectangle with width = b and depth = h     | bh                | bh³/12                  | hb³/12                  |
      | a square tube with side = a and thickness = t | 4t(a - t)        | (a⁴ - (a - 2t)⁴)/12     | (a⁴ - (a - 2t)⁴)/12     |
      | an ellipse with width = 2a and depth = 2b    | πab               | πab³/4                  | πba³/4                  |
      | an equilateral triangle with side = a        | sqrt(3)*a²/4      | a⁴/(32*sqrt(3))         | a⁴/(32*sqrt(3))         |

  Scenario: Shear stress in a rectangle is a parabola
    Given the section is a rectangle with width = b and depth = d
    And I = b*d^3/12
    Then the first moment above y = y is b*(d^2/8 - y^2/2), as published
    And the shear stress from V at y = y is V*(d^2/4 - y^2)/(2*I), as published
    And the shear stress from V at y = d/2 is 0, as published
    And the shear stress from V at y = -d/2 is 0, as published
    And the shear stress from V at y = 0 is 3V/2bd

  Scenario: Shear stress in a circle peaks at four thirds of the mean
    Given the section is a circle with diameter = 2r
    Then the first moment above y = 0 is 2r³/3
    And the shear stress from V at y = 0 is 4V/3πr²

  Scenario: The web of an I-section carries nearly all the shear
    A flange has the first moment 100 × 10 × 95 mm³, and half the web 6 × 90 × 45 mm³.

    Given the section is an I section with width = 100 mm, depth = 200 mm, flange = 10 mm and web = 6 mm
    Then the area of the section is 3080.0 mm^2
    And the second moment of area about z is 20982667 mm^4
    And the first moment above y = 90 mm is 95000 mm^3
    And the first moment above y = 0 is 119300 mm^3
    And the shear stress from 50 kN at y = 0 is 47.38 MPa
    And the shear stress from 50 kN at y = 90 mm is 37.73 MPa
    And the shear stress from 50 kN at y = 95 mm is 1.162 MPa

  Scenario: A bore wider than its tube is refused
    Given the section is a tube with outer = D and inner = d
    And D = 20 mm and d = 30 mm
    Then asking for the area of the section is refused with "inner diameter"
