Feature: A column with fixed ends
  A column of length L is held against turning at both ends. Estimate its buckling load N from the
  trial shape a(1 − cos(2πx/L)).

  Note: The integral below is how far the ends approach, and the energy is the total potential
  energy. This happens to be the true shape, so the result is exact.

  Background:
    Given the internal forces along x
      | part   | effect  | force                           | rigidity | from | to |
      | column | bending | -E*I*a*(2*pi/L)^2*cos(2*pi*x/L) | E*I      | 0    | L  |
    And an energy written as -N*pi^2*a^2/L

  Scenario: On the way
    Then the integral of (2*pi*a/L*sin(2*pi*x/L))^2/2 over x from 0 to L is pi^2*a^2/L
    And the energy is 4*pi^4*E*I*a^2/L^3 - N*pi^2*a^2/L

  Scenario: Answer
    Then the value of N that makes the energy equal 0 is 4*pi^2*E*I/L^2
