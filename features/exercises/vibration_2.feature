Feature: A parabola for a simple span
  A simply supported beam of span L has the mass μ per unit length. Estimate its lowest angular
  frequency ω from the trial shape ax(L − x).

  Note: The integral below is the greatest kinetic energy. The energy is the greatest strain energy
  less that, and must be zero. The estimate is about a tenth too high.

  Background:
    Given the internal forces along x
      | part | effect  | force   | rigidity | from | to |
      | beam | bending | 2*E*I*a | E*I      | 0    | L  |
    And an energy written as -mu*omega^2*a^2*L^5/60

  Scenario: On the way
    Then the integral of mu*(omega*a*x*(L - x))^2/2 over x from 0 to L is mu*omega^2*a^2*L^5/60
    And the energy of beam is 2*E*I*a^2*L

  Scenario: Answer
    Then the value of omega that makes the energy equal 0 is sqrt(120*E*I/(mu*L^4))
