Feature: A point on a shaft
  A point of a steel shaft has a bending stress of 120 MPa and a shear stress of 50 MPa. The modulus
  is 200 GPa, and Poisson's ratio 0.3. Find the distortion energy density, and the von Mises stress.

  Note: The mean stress is a third of the bending stress. Take its energy from the whole, and ask
  what simple tension would distort as much.

  Background:
    Given a material with E = E and nu = 0.3
    And the stress tensor
      | x     | y   | z |
      | sigma | tau | 0 |
      | tau   | 0   | 0 |
      | 0     | 0   | 0 |
    And sigma = 120 MPa, tau = 50 MPa and E = 200 GPa

  Scenario: On the way
    Then the energy density is 52.25 kJ/m^3
    And the volumetric energy density is 4.80 kJ/m^3

  Scenario: Answer
    Then the distortion energy density is 47.45 kJ/m^3
    And the von Mises stress is 148.0 MPa
