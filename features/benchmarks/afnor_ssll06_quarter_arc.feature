Feature: Quarter circle loaded in its plane
  A slender quarter circle of radius 3 m is built in at A. Its free end B carries two forces and a
  couple.

  Source: AFNOR, Guide de validation des progiciels de calcul de structures (1990), SSLL06;
  second-hand, through the SCIA Engineer 26.0 Validation Manual.
  Note: The loads are second-hand from the Code_Aster test SSLL06A.

  Scenario: Movements of the free end
    Given the nodes
      | node | x (m) | y (m) |
      | A    | 0     | 3     |
      | B    | 3     | 0     |
    And the arcs
      | from | to | through        | E       | I            |
      | A    | B  | (1.8 m, 2.4 m) | 200 GPa | 4.637e-9 m^4 |
    And A is fixed
    And the forces
      | node | x    | y   |
      | B    | 10 N | 5 N |
    And a moment 8 N m acts anticlockwise at B
    When only bending is counted
    Then the rightward deflection of B is 0.3791 m within 0.03 %
    And the upward deflection of B is 0.2417 m within 0.03 %
    And the anticlockwise rotation of B is 0.1654 rad within 0.03 %
