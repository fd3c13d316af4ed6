Feature: Stress, strain and energy density
  A unit volume of a linear solid stores half the sum of each stress times its strain. A stress
  tensor maps a normal to a traction. A displacement gradient splits into a strain and a rotation,
  and only the strain stores energy.

  Source: Internal Strain Energy of Linear Elastic Solids (CE 130L); Castigliano Theorem: Energy Method; Mechanics and Design, chapter 3: Energy Methods.

  Scenario: Three normal stresses
    Given the stress tensor
      | x       | y       | z       |
      | sigma_x | 0       | 0       |
      | 0       | sigma_y | 0       |
      | 0       | 0       | sigma_z |
    And the strain tensor
      | x   | y   | z   |
      | e_x | 0   | 0   |
      | 0   | e_y | 0   |
      | 0   | 0   | e_z |
    Then the energy density is sigma_x*e_x/2 + sigma_y*e_y/2 + sigma_z*e_z/2, as published

  Scenario: All six stresses, with engineering shear strains g
    Given the stress tensor
      | x    | y    | z    |
      | S_xx | t_xy | t_xz |
      | t_xy | S_yy | t_yz |
      | t_xz | t_yz | S_zz |
    And the strain tensor
      | x      | y      | z      |
      | e_xx   | g_xy/2 | g_xz/2 |
      | g_xy/2 | e_yy   | g_yz/2 |
      | g_xz/2 | g_yz/2 | e_zz   |
    Then the energy density is (S_xx*e_xx + S_yy*e_yy + S_zz*e_zz + t_xy*g_xy + t_xz*g_xz + t_yz*g_yz)/2, as published

  Scenario: Hooke's law in a slender member
    Given a material with E = E and nu = nu
    And G = E/(2*(1 + nu))
    And the stress tensor
      | x     | y   | z |
      | sigma | tau | 0 |
      | tau   | 0   | 0 |
      | 0     | 0   | 0 |
    Then the shear modulus is G
    And the xx strain is sigma/E, as published
    And the yy strain is -nu*sigma/E
    And the xy strain is tau/(2*G)
    And the energy density is sigma^2/(2*E) + tau^2/(2*G)

  Scenario: A steel block that may not contract sideways
    Given a material with E = E and nu = 0.25
    And E = 200 GPa
    And the strain tensor
      | x     | y | z |
      | 0.001 | 0 | 0 |
      | 0     | 0 | 0 |
      | 0     | 0 | 0 |
    Then the xx stress is 240.00 MPa
    And the yy stress is 80.00 MPa
    And the energy density is 120.00 kPa

  Scenario: A tensor maps a vector to a vector
    Given the stress tensor
      | x    | y    | z    |
      | T_11 | T_12 | T_13 |
      | T_12 | T_22 | T_23 |
      | T_13 | T_23 | T_33 |
    Then the x traction on the plane normal to (1, 2, 2) is (T_11 + 2*T_12 + 2*T_13)/3
    And the z traction on the plane normal to (0, 1, 0) is T_23

  Scenario: The symmetric and skew parts of a displacement gradient
    Given the displacement gradient
      | x | y |
      | a | b |
      | c | d |
    Then the xx strain is a
    And the xy strain is (b + c)/2
    And the yx strain is the xy strain
    And the xy rotation is (b - c)/2
    And the yx rotation is -(b - c)/2
    And the xx rotation is 0

  Scenario: A rigid rotation stores nothing
    Given a material with E = E and nu = nu
    And the displacement gradient
      | x     | y      | z |
      | 0     | -omega | 0 |
      | omega | 0      | 0 |
      | 0     | 0      | 0 |
    Then the yx rotation is omega
    And the xy stress is 0
    And the energy density is 0

  Scenario: A stress that is out of balance is refused
    Given the stress tensor
      | x | y   |
      | 0 | tau |
      | 0 | 0   |
    Then asking for the x traction on the plane normal to (1, 0) is refused with "not symmetric"
