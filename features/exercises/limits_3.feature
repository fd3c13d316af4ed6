Feature: A beam at half of its buckling load
  A simply supported beam of span L carries P at its middle, and an axial compression of half its
  Euler load. Estimate its central deflection a from half a sine wave.

  Note: The energy below is the bending energy less the work of the compression. The result is twice
  what the same shape gives with no compression.

  Background:
    Given the internal forces along x
      | part | effect  | force                      | rigidity | from | to |
      | beam | bending | E*I*a*(pi/L)^2*sin(pi*x/L) | E*I      | 0    | L  |
    And an energy written as -N*pi^2*a^2/(4*L)
    And N = pi^2*E*I/(2*L^2)

  Scenario: On the way
    Then the energy is pi^4*E*I*a^2/(8*L^3)

  Scenario: Answer
    Then the value of a that makes the derivative of the energy with respect to a equal P is 4*P*L^3/(pi^4*E*I)
