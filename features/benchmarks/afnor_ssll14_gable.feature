Feature: Gable frame on pinned feet
  A frame of 20 m span carries a load on one rafter, a force at the ridge, and a force and a couple
  at one eave.

  Source: AFNOR, Guide de validation des progiciels de calcul de structures (1990), SSLL14;
  second-hand, through the SCIA Engineer 26.0 Validation Manual.

  Scenario: Deflection of the ridge and reactions
    Given the nodes
      | node | x (m) | y (m) |
      | A    | 0     | 0     |
      | D    | 0     | 8     |
      | C    | 10    | 12    |
      | F    | 20    | 8     |
      | B    | 20    | 0     |
    And the beams
      | from | to | E       | I          |
      | A    | D  | 210 GPa | 5e-4 m^4   |
      | B    | F  | 210 GPa | 5e-4 m^4   |
      | D    | C  | 210 GPa | 2.5e-4 m^4 |
      | C    | F  | 210 GPa | 2.5e-4 m^4 |
    And A and B are pinned
    And a force 20 kN acts downward at C
    And a force 10 kN acts leftward at D
    And a moment 100 kN m acts clockwise at D
    And a distributed load 3 kN/m acts downward on DC on plan
    When only bending is counted
    Then the downward deflection of C is 0.03072 m within 0.02 %
    And the upward reaction at A is 31500 N within 0.0001 %
    And the rightward reaction at A is 20240 N within 0.03 %
