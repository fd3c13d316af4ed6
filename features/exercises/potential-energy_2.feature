Feature: A cosine for a cantilever
  A cantilever of length L carries P at its tip. Estimate the tip's deflection a from the trial
  shape a(1 − cos(πx/2L)), with x from the wall.

  Note: The energy below is the total potential energy. This shape has no curvature at the tip, as
  the true one has none, and it comes within two per cent.

  Background:
    Given the internal forces along x
      | part | effect  | force                               | rigidity | from | to |
      | beam | bending | -E*I*a*(pi/(2*L))^2*cos(pi*x/(2*L)) | E*I      | 0    | L  |
    And an energy written as -P*a

  Scenario: On the way
    Then the energy is pi^4*E*I*a^2/(64*L^3) - P*a

  Scenario: Answer
    Then the value of a that makes the derivative of the energy with respect to a equal 0 is 32*P*L^3/(pi^4*E*I)
