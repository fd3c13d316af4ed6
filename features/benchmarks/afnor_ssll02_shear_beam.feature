Feature: Short beam with shear deformation
  A simple span of 1.44 m is so short that shear gives a fifth of its deflection under a uniform
  load.

  Source: AFNOR, Guide de validation des progiciels de calcul de structures (1990), SSLL02;
  second-hand, through the SCIA Engineer 26.0 Validation Manual.
  Note: The manual's description has E = 210 GPa and its table of materials 200 GPa. Only the second
  gives the published answer.

  Scenario: Deflection at the middle
    Given the nodes
      | node | x (m) | y (m) |
      | A    | 0     | 0     |
      | C    | 0.72  | 0     |
      | B    | 1.44  | 0     |
    And the beams
      | from | to | E       | G          | I           | A          | shear factor |
      | A    | C  | 200 GPa | 76.923 GPa | 2.81e-5 m^4 | 0.0031 m^2 | 2.42         |
      | C    | B  | 200 GPa | 76.923 GPa | 2.81e-5 m^4 | 0.0031 m^2 | 2.42         |
    And A is pinned
    And B is on a roller
    And a distributed load 100 kN/m acts downward on AC and CB
    When only bending and shear are counted
    Then the downward deflection of C is 0.0012593 m within 0.01 %
