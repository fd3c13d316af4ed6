Feature: Fixed beam under forces, a couple and a uniform load
  A slender beam, 1 m long, is built in at both ends. It is loaded along its axis as well as across
  it.

  Source: AFNOR, Guide de validation des progiciels de calcul de structures (1990), SSLL01;
  second-hand, through the SCIA Engineer 26.0 Validation Manual.

  Scenario: Deflection at the middle and axial reaction
    Given the nodes
      | node | x (m) | y (m) |
      | A    | 0     | 0     |
      | D    | 0.3   | 0     |
      | G    | 0.5   | 0     |
      | F    | 0.7   | 0     |
      | B    | 1     | 0     |
    And the beams
      | from | to | E       | I          | A             |
      | A    | D  | 210 GPa | 1.7e-8 m^4 | 4.5166e-4 m^2 |
      | D    | G  | 210 GPa | 1.7e-8 m^4 | 4.5166e-4 m^2 |
      | G    | F  | 210 GPa | 1.7e-8 m^4 | 4.5166e-4 m^2 |
      | F    | B  | 210 GPa | 1.7e-8 m^4 | 4.5166e-4 m^2 |
    And A and B are fixed
    And the forces
      | node | x     | y      |
      | D    | 30 kN | 0      |
      | F    | 10 kN | -20 kN |
    And a moment 3 kN m acts clockwise at D
    And a distributed load 24 kN/m acts downward on all members
    When only axial and bending are counted
    Then the downward deflection of G is 0.04902 m within 0.02 %
    And the leftward reaction at A is 24000 N within 0.0001 %
