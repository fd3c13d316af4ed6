Feature: A flagpole
  A column of height L is fixed at its foot and free at its top. Estimate its buckling load N from
  the trial shape ax², with x from the foot.

  Note: The integral below is how far the top comes down, and the energy is the total potential
  energy. Euler's value is a quarter of that of a pin-ended column, so this estimate is about a
  fifth too high.

  Background:
    Given the internal forces along x
      | part   | effect  | force    | rigidity | from | to |
      | column | bending | -2*E*I*a | E*I      | 0    | L  |
    And an energy written as -N*2*a^2*L^3/3

  Scenario: On the way
    Then the integral of (2*a*x)^2/2 over x from 0 to L is 2*a^2*L^3/3
    And the energy is 2*E*I*a^2*L - 2*N*a^2*L^3/3

  Scenario: Answer
    Then the value of N that makes the energy equal 0 is 3*E*I/L^2
