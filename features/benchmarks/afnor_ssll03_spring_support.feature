Feature: Two spans on an elastic support
  A beam of 12 m rests on a spring at its middle, and carries 42 kN at each quarter point.

  Source: AFNOR, Guide de validation des progiciels de calcul de structures (1990), SSLL03;
  second-hand, through the SCIA Engineer 26.0 Validation Manual.

  Scenario: Movement and force of the spring
    Given the nodes
      | node | x (m) | y (m) |
      | A    | 0     | 0     |
      | D    | 3     | 0     |
      | B    | 6     | 0     |
      | F    | 9     | 0     |
      | C    | 12    | 0     |
    And the beams
      | from | to | E       | I          |
      | A    | D  | 210 GPa | 6.3e-4 m^4 |
      | D    | B  | 210 GPa | 6.3e-4 m^4 |
      | B    | F  | 210 GPa | 6.3e-4 m^4 |
      | F    | C  | 210 GPa | 6.3e-4 m^4 |
    And A is pinned
    And C is on a roller
    And B has an elastic support of stiffness 2100 kN/m in y
    And a force 42 kN acts downward at D and F
    When only bending is counted
    Then the downward deflection of B is 0.01 m within 0.0001 %
    And the upward reaction at B is 21000 N within 0.0001 %
