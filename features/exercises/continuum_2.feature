Feature: A plate in plane stress
  A steel plate has a tension of 80 MPa along x, a compression of 40 MPa along y, and a shear stress
  of 30 MPa. Its modulus is 200 GPa, and its Poisson's ratio 0.3. Find the energy density.

  Note: Find the strains from Hooke's law. The tensor's shear strain is half of the change of angle,
  and counts twice.

  Background:
    Given a material with E = E and nu = 0.3
    And the stress tensor
      | x       | y        | z |
      | sigma_1 | tau      | 0 |
      | tau     | -sigma_2 | 0 |
      | 0       | 0        | 0 |
    And sigma_1 = 80 MPa, sigma_2 = 40 MPa, tau = 30 MPa and E = 200 GPa

  Scenario: On the way
    Then the xx strain is 0.000460
    And the yy strain is -0.000320
    And the xy strain is 0.000195

  Scenario: Answer
    Then the energy density is 30.65 kJ/m^3
