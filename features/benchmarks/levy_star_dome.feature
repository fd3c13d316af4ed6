Feature: Star dome of 24 bars
  A shallow dome stands on six pins and is loaded at its crown. The published figure is that of
  linear analysis.

  Source: Levy and Spillers, Analysis of Geometrically Nonlinear Structures, 2nd edition, section
  2.4.2; second-hand, through the tests of pystran.

  Scenario: Deflection of the crown
    Given the nodes
      | node | x (in)   | y (in)  | z (in) |
      | A    | 0        | 0       | 3.2346 |
      | B    | 4.92125  | 8.5239  | 2.4472 |
      | C    | -4.92125 | 8.5239  | 2.4472 |
      | D    | -9.8425  | 0       | 2.4472 |
      | F    | -4.92125 | -8.5239 | 2.4472 |
      | G    | 4.92125  | -8.5239 | 2.4472 |
      | H    | 9.8425   | 0       | 2.4472 |
      | K    | 0        | 19.685  | 0      |
      | L    | -17.0472 | 9.8425  | 0      |
      | M    | -17.0472 | -9.8425 | 0      |
      | N    | 0        | -19.685 | 0      |
      | P    | 17.0472  | -9.8425 | 0      |
      | Q    | 17.0472  | 9.8425  | 0      |
    And the bars
      | from | to | E        | A           |
      | A    | B  | 30e6 psi | 0.0155 in^2 |
      | A    | C  | 30e6 psi | 0.0155 in^2 |
      | A    | D  | 30e6 psi | 0.0155 in^2 |
      | A    | F  | 30e6 psi | 0.0155 in^2 |
      | A    | G  | 30e6 psi | 0.0155 in^2 |
      | A    | H  | 30e6 psi | 0.0155 in^2 |
      | B    | C  | 30e6 psi | 0.0155 in^2 |
      | C    | D  | 30e6 psi | 0.0155 in^2 |
      | D    | F  | 30e6 psi | 0.0155 in^2 |
      | F    | G  | 30e6 psi | 0.0155 in^2 |
      | G    | H  | 30e6 psi | 0.0155 in^2 |
      | H    | B  | 30e6 psi | 0.0155 in^2 |
      | G    | P  | 30e6 psi | 0.0155 in^2 |
      | H    | P  | 30e6 psi | 0.0155 in^2 |
      | H    | Q  | 30e6 psi | 0.0155 in^2 |
      | B    | Q  | 30e6 psi | 0.0155 in^2 |
      | B    | K  | 30e6 psi | 0.0155 in^2 |
      | C    | K  | 30e6 psi | 0.0155 in^2 |
      | C    | L  | 30e6 psi | 0.0155 in^2 |
      | D    | L  | 30e6 psi | 0.0155 in^2 |
      | D    | M  | 30e6 psi | 0.0155 in^2 |
      | F    | M  | 30e6 psi | 0.0155 in^2 |
      | F    | N  | 30e6 psi | 0.0155 in^2 |
      | G    | N  | 30e6 psi | 0.0155 in^2 |
    And K, L, M, N, P and Q are pinned
    And a force 220.46 lb acts along -z at A
    Then the displacement of A along z is -0.20641184 in within 0.001 %
