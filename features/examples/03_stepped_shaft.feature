Feature: Stepped shaft in torsion
  A round shaft steps down from 50 mm to 30 mm in diameter and carries a torque of 500 N·m.
  How much energy does it store?

  Source: MM2MS3 Mechanics of Solids 3, Exercise Sheet 6: Strain Energy Methods Solutions, question 2.
  Note: The lengths, 200 mm and 150 mm, are inferred: they are the only round lengths that give
  the printed energy.

  Background:
    Given the nodes
      | node | x         | y |
      | A    | 0         | 0 |
      | B    | L_a       | 0 |
      | C    | L_a + L_b | 0 |
    And the beams
      | from | to | G | J   |
      | A    | B  | G | J_a |
      | B    | C  | G | J_b |
    And A is fixed
    And a torque T acts about x at C
    And the values
      | symbol | value       |
      | T      | 500 Nm      |
      | G      | 70 GPa      |
      | L_a    | 200 mm      |
      | L_b    | 150 mm      |
      | d_a    | 50 mm       |
      | d_b    | 30 mm       |
      | J_a    | pi*d_a^4/32 |
      | J_b    | pi*d_b^4/32 |

  Scenario: Energy of torsion
    Then the value of J_a is 613,592.32 mm⁴, as published
    And the value of J_b is 79,521.56 mm⁴, as published
    And the strain energy in AB is T^2*L_a/(2*G*J_a), as published
    And the strain energy in BC is T^2*L_b/(2*G*J_b), as published
    And the strain energy is 3.95 J, as published
    And the strain energy is 3950.41 Nmm, as published
    And the strain energy is 3.950411 J
