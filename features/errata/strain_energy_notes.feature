Feature: Errata of the strain energy notes
  Equation (19) is the energy of the bent bar with a dummy load Q at its tip. Its first bracket is the square
  of P cos θ + Q sin θ, but the cross term has lost its factor of two.

  Source: Mechanics of Solids: Strain Energy Methods Notes, section 6.

  Background:
    Given the values
      | symbol | value     |
      | P      | 16 kN     |
      | L      | 0.75 m    |
      | theta  | 55 deg    |
      | E      | 225 GPa   |
      | d      | 40 mm     |
      | I      | pi*d^4/64 |
    And Q is a dummy load

  Scenario: Equation (19) as printed gives the printed deflection
    Given an energy written as L^3/(6*E*I)*(P^2*cos(theta)^2 + Q^2*sin(theta)^2 + P*Q*cos(theta)*sin(theta)) + L^3/(2*E*I)*(P^2/3 - P^2*cos(theta) + P^2*cos(theta)^2 - P*Q*sin(theta) + Q^2*sin(theta)^2 + 2*P*Q*cos(theta)*sin(theta))
    Then the derivative of the energy with respect to Q is 33.083 mm
    And the derivative of the energy with respect to Q is 33.09 mm within 0.01 mm

  Scenario: With the factor of two restored
    Given an energy written as L^3/(6*E*I)*(P^2*cos(theta)^2 + Q^2*sin(theta)^2 + 2*P*Q*cos(theta)*sin(theta)) + L^3/(2*E*I)*(P^2/3 - P^2*cos(theta) + P^2*cos(theta)^2 - P*Q*sin(theta) + Q^2*sin(theta)^2 + 2*P*Q*cos(theta)*sin(theta))
    Then the derivative of the energy with respect to Q is 51.78 mm

  Scenario: From the bending moments
    Given the internal forces along x
      | part | effect  | force                                   | rigidity | from | to |
      | AB   | bending | (P*cos(theta) + Q*sin(theta))*x         | E*I      | 0    | L  |
      | BC   | bending | P*(x - L*cos(theta)) - Q*L*sin(theta)   | E*I      | 0    | L  |
    Then the derivative of the energy with respect to Q is P*L^3*(8*cos(theta) - 3)*sin(theta)/(6*E*I)
    And the derivative of the energy with respect to Q is 51.7777 mm
    But the derivative of the energy with respect to Q is not within 1 % of 33.09 mm

  Scenario: The two printed vertical deflections differ only by rounding
    Given the internal forces along x
      | part | effect  | force                                   | rigidity | from | to |
      | AB   | bending | (P*cos(theta) + Q*sin(theta))*x         | E*I      | 0    | L  |
      | BC   | bending | P*(x - L*cos(theta)) - Q*L*sin(theta)   | E*I      | 0    | L  |
    Then the derivative of the energy with respect to P is 47.3669 mm
    And the derivative of the energy with respect to P is 47.36 mm within 0.01 mm
    And the derivative of the energy with respect to P is 47.38 mm within 0.02 mm
