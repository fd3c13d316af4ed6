Feature: The resilience of spring steel
  A spring steel yields at 1200 MPa, and its modulus is 200 GPa. Find its modulus of resilience, and
  compare it with the mild steel of the worked example.

  Note: This is the energy density in simple tension at the yield stress. It grows with the square
  of the strength, so it is 23 times that of mild steel.

  Background:
    Given a material with E = E and nu = 0.3
    And the stress tensor
      | x       | y | z |
      | sigma_Y | 0 | 0 |
      | 0       | 0 | 0 |
      | 0       | 0 | 0 |
    And sigma_Y = 1200 MPa and E = 200 GPa

  Scenario: On the way
    Then the xx strain is 0.00600

  Scenario: Answer
    Then the energy density is sigma_Y^2/(2*E)
    And the energy density is 3600 kJ/m^3
