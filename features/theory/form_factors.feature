Feature: The shear form factor
  The form factor α = (A/I²)∬(Q/t)² dA depends only on the shape, and exceeds one. A beam shears as if a
  uniform stress covered the effective area A/α.

  Source: Internal Strain Energy of Linear Elastic Solids (CE 130L), "Strain Energy due to Shear Forces".
  Note: The text gives its values in a figure that our copy lacks. These come from its integral.

  Scenario Outline: Solid sections
    Given the section is <shape>
    Then the form factor is <alpha>
    And the effective shear area is <effective>

    Examples:
      | shape                                     | alpha | effective |
      | a rectangle with width = b and depth = h  | 6/5   | 5bh/6     |
      | a circle with diameter = 2r               | 10/9  | 9πr²/10   |
      | an ellipse with width = 2a and depth = 2b | 10/9  | 9πab/10   |

  Scenario: A triangle has a different factor for each direction
    Given the section is an equilateral triangle with side = a
    Then the form factor along y is 6/5
    And the form factor along z is 31/30

  Scenario Outline: Round tubes
    Given the section is a tube with outer = 1 and inner = <ratio>
    Then the form factor is <alpha>

    Examples:
      | ratio   | alpha  |
      | 0.2     | 1.1462 |
      | 0.5     | 1.3176 |
      | 0.8     | 1.4694 |
      | 0.99999 | 1.5000 |

  Scenario Outline: Square tubes
    Given the section is a square tube with side = 1 and thickness = <ratio>
    Then the form factor is <alpha>

    Examples:
      | ratio | alpha  |
      | 0.05  | 1.9603 |
      | 0.2   | 1.6671 |
      | 0.5   | 6/5    |

  Scenario: Shear flow round a thin tube gives a factor of two
    The integral counts only the stress parallel to the load. The whole stress along the wall stores more.

    Given A = 2*pi*R*t
    Then the integral of (V*cos(phi)/(pi*R*t))^2/(2*G)*t*R over phi from 0 to 2*pi is 2*V^2/(2*G*A)

  Scenario: A member may override its section's factor
    Given a node A at (0, 0)
    And a node B at (L, 0)
    And the beams
      | from | to | E | G | section                           | shear factor |
      | A    | B  | E | G | tube with outer = D and inner = d | 2            |
    And A is fixed
    And a force P acts downward at B
    When only shear is counted
    Then the downward deflection of B is 2*P*L/(G*pi*(D^2 - d^2)/4)
