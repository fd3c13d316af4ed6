Feature: A column with a stiffened middle
  The middle half of a pin-ended column has twice the rigidity EI of its ends. Estimate its buckling
  load N from half a sine wave of amplitude a.

  Note: Split the bending energy at the steps. The integral below is how far the ends approach,
  which does not depend on the rigidity.

  Background:
    Given the internal forces along x
      | part   | effect  | force                        | rigidity | from  | to    |
      | ends   | bending | E*I*a*(pi/L)^2*sin(pi*x/L)   | E*I      | 0     | L/4   |
      | middle | bending | 2*E*I*a*(pi/L)^2*sin(pi*x/L) | 2*E*I    | L/4   | 3*L/4 |
      | ends   | bending | E*I*a*(pi/L)^2*sin(pi*x/L)   | E*I      | 3*L/4 | L     |
    And an energy written as -N*pi^2*a^2/(4*L)

  Scenario: On the way
    Then the integral of (pi*a/L*cos(pi*x/L))^2/2 over x from 0 to L is pi^2*a^2/(4*L)
    And the energy of ends is (pi - 2)*pi^3*E*I*a^2/(8*L^3)
    And the energy of middle is (pi + 2)*pi^3*E*I*a^2/(4*L^3)

  Scenario: Answer
    Then the value of N that makes the energy equal 0 is (3*pi + 2)*pi*E*I/(2*L^2)
