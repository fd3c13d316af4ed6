Feature: Steel under pressure
  A steel block is squeezed by 100 MPa from every side. Its modulus is 200 GPa, and its Poisson's
  ratio 0.3. Find the energy density.

  Note: Each strain is less than that of the same stress alone, because the other two stresses
  resist it.

  Background:
    Given a material with E = E and nu = nu
    And the stress tensor
      | x  | y  | z  |
      | -p | 0  | 0  |
      | 0  | -p | 0  |
      | 0  | 0  | -p |
    And p = 100 MPa, E = 200 GPa and nu = 0.3

  Scenario: On the way
    Then the xx strain is -p*(1 - 2*nu)/E

  Scenario: Answer
    Then the energy density is 3*(1 - 2*nu)*p^2/(2*E)
    And the energy density is 30.0 kJ/m^3
