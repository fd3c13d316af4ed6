Feature: Errata of the notes on internal strain energy
  The fit for a round tube's form factor has its ratio upside down, and three lines of the derivations have
  slips that do not reach their results.

  Source: Internal Strain Energy of Linear Elastic Solids (CE 130L, 2009).

  Scenario: The tube's ratio is upside down
    Given the section is a tube with outer = 2*r_o and inner = 2*r_i
    And r_o = 1 and r_i = 0.5
    Then the form factor is 1.3176
    And the formula 1.13 + 1.221*(r_o/r_i)^2 - 0.71*(r_o/r_i)^3 is 0.334
    And the formula 1.13 + 1.221*(r_i/r_o)^2 - 0.71*(r_i/r_o)^3 is 1.3465

  Scenario: The round tube's fit is 9 per cent high for a thin wall
    Given the section is a tube with outer = 1 and inner = q
    And q = 0.99999
    Then the form factor is 1.5000
    And the formula (1.13 + 1.221*q^2 - 0.71*q^3)/1.5 is 1.094

  Scenario: The square tube's fit is 7 per cent high for a solid bar
    Given the section is a square tube with side = d and thickness = t
    And d = 1 and t = 0.5
    Then the form factor is 1.2000
    And the formula (2.05 - 11.15*(t/d)^2 + 16.16*(t/d)^3)/1.2 is 1.069

  Scenario: The torsion density needs its square
    Given a material with E = 2*G*(1 + nu) and nu = nu
    And the stress tensor
      | x   | y   | z |
      | 0   | tau | 0 |
      | tau | 0   | 0 |
      | 0   | 0   | 0 |
    Then the energy density is tau^2/(2*G), as published
    But the energy density is not tau/(2*G), as published

  Scenario: The shear derivation drops a factor of the area
    For a rectangle, Q/t is h²/8 - y²/2. The first integral is the line as it should be, and the second as printed.

    Given A = b*h and I = b*h^3/12
    Then the integral of V^2*A/(2*G*A*I^2)*(h^2/8 - y^2/2)^2*b over y from -h/2 to h/2 is (6/5)*V^2/(2*G*A)
    But the integral of V^2/(2*G*A*I^2)*(h^2/8 - y^2/2)^2*b over y from -h/2 to h/2 is (6/5)*V^2/(2*G*A^2)

  Scenario: A zero product of area does not locate the neutral axis
    The origin is at the middle of a rectangle's lower edge, which is not on its neutral axis.

    Then the integral of y*z over y from 0 to h and z from -b/2 to b/2 is 0
    But the integral of y over y from 0 to h and z from -b/2 to b/2 is bh²/2

  Scenario: Axes through the centroid need not be principal
    The section is a right triangle with legs b and h, and the origin is at its centroid.

    Then the integral of y over y from -h/3 to h/3 - h*z/b and z from -b/3 to 2*b/3 is 0
    And the integral of z over y from -h/3 to h/3 - h*z/b and z from -b/3 to 2*b/3 is 0
    But the integral of y*z over y from -h/3 to h/3 - h*z/b and z from -b/3 to 2*b/3 is -b²h²/72
