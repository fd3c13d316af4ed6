Feature: A motor on a beam
  A motor of 200 kg stands at the middle of a light simply supported beam, 2 m long. The beam's
  second moment of area is 1 million mm⁴, and its modulus 200 GPa. Find the natural angular
  frequency ω, in rad/s.

  Note: Work in metres, newtons and kilograms. The beam is a spring, whose rate is that of a central
  load. Swing the motor through the amplitude a. The energy below is the greatest strain energy less
  the greatest kinetic energy, and must be zero.

  Background:
    Given the internal forces along x
      | part | effect  | force                | rigidity | from | to  |
      | beam | bending | 24*E*I*a*x/L^3       | E*I      | 0    | L/2 |
      | beam | bending | 24*E*I*a*(L - x)/L^3 | E*I      | L/2  | L   |
    And an energy written as -M*omega^2*a^2/2
    And M = 200, L = 2, E = 200e9 and I = 1e-6

  Scenario: On the way
    Then the energy is 48*E*I/L^3*a^2/2 - M*omega^2*a^2/2

  Scenario: Answer
    Then the value of omega that makes the energy equal 0 is sqrt(48*E*I/(M*L^3))
    And the value of omega that makes the energy equal 0 is 77.46
