Feature: A parabola for a cantilever
  A cantilever of length L carries P at its tip. Estimate the tip's deflection a from the trial
  shape ax²/L², with x from the wall.

  Note: The curvature is constant. The energy below is the total potential energy. The estimate is a
  quarter short, because the true moment is far from constant.

  Background:
    Given the internal forces along x
      | part | effect  | force        | rigidity | from | to |
      | beam | bending | -2*E*I*a/L^2 | E*I      | 0    | L  |
    And an energy written as -P*a

  Scenario: On the way
    Then the energy is 2*E*I*a^2/L^3 - P*a

  Scenario: Answer
    Then the value of a that makes the derivative of the energy with respect to a equal 0 is P*L^3/(4*E*I)
