Feature: A sine wave under a UDL
  A simply supported beam of span L carries w per unit length. Estimate its central deflection a
  from half a sine wave.

  Note: The load's work is its intensity times the area under the shape. The energy below is the
  total potential energy. The estimate is slightly too great, since only the work is bounded.

  Background:
    Given the internal forces along x
      | part | effect  | force                      | rigidity | from | to |
      | beam | bending | E*I*a*(pi/L)^2*sin(pi*x/L) | E*I      | 0    | L  |
    And an energy written as -2*w*a*L/pi

  Scenario: On the way
    Then the integral of w*a*sin(pi*x/L) over x from 0 to L is 2*w*a*L/pi
    And the energy is pi^4*E*I*a^2/(4*L^3) - 2*w*a*L/pi

  Scenario: Answer
    Then the value of a that makes the derivative of the energy with respect to a equal 0 is 4*w*L^4/(pi^5*E*I)
