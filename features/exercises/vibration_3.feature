Feature: A heavy cantilever with a mass at its tip
  A cantilever of length L has the mass μ per unit length, and a mass M at its tip. Estimate its
  lowest angular frequency ω from the shape that a load at the tip would give.

  Note: Let the tip's amplitude be a. The integral below is the beam's own kinetic energy; add that
  of the mass. The sum must equal the strain energy.

  Background:
    Given the internal forces along x
      | part | effect  | force                | rigidity | from | to |
      | beam | bending | -3*E*I*a*(L - x)/L^3 | E*I      | 0    | L  |
    And an energy written as -(M + 33*mu*L/140)*omega^2*a^2/2

  Scenario: On the way
    Then the integral of mu*(omega*a*x^2*(3*L - x)/(2*L^3))^2/2 over x from 0 to L is 33*mu*L*omega^2*a^2/280
    And the energy of beam is 3*E*I*a^2/(2*L^3)

  Scenario: Answer
    Then the value of omega that makes the energy equal 0 is sqrt(3*E*I/((M + 33*mu*L/140)*L^3))
