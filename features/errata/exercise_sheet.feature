Feature: Errata of the exercise sheet
  In the solution to question 7, each derivative keeps a term in the square of the dummy torque T_D. The
  energy is quadratic, so its derivatives must be linear.

  Source: MM2MS3 Mechanics of Solids 3, Exercise Sheet 6, solution 7.

  Background:
    Given the internal forces along x
      | part | effect  | force     | rigidity | from | to |
      | CD   | bending | P*x       | E*I      | 0    | a  |
      | CD   | torsion | T_D       | G*J      | 0    | a  |
      | BC   | bending | P*x + T_D | E*I      | 0    | a  |
      | BC   | torsion | P*a       | G*J      | 0    | a  |
      | AB   | bending | P*(x + a) | E*I      | 0    | a  |
      | AB   | torsion | T_D + P*a | G*J      | 0    | a  |

  Scenario: The stray term in the deflection
    Then the derivative of the energy with respect to P is P*a^3/(3*E*I) + (2*P*a^3/3 + a^2*T_D)/(2*E*I) + P*a^3/(G*J) + 7*P*a^3/(3*E*I) + (T_D*a^2 + P*a^3)/(G*J)
    But the derivative of the energy with respect to P is not P*a^3/(3*E*I) + (2*P*a^3/3 + a^2*T_D + T_D^2*a)/(2*E*I) + P*a^3/(G*J) + 7*P*a^3/(3*E*I) + (T_D*a^2 + P*a^3)/(G*J), as published

  Scenario: The stray term in the twist
    Then the derivative of the energy with respect to T_D is T_D*a/(G*J) + (P*a^2 + 2*T_D*a)/(2*E*I) + (T_D*a + P*a^2)/(G*J)
    But the derivative of the energy with respect to T_D is not T_D^2*a/(2*G*J) + (P*a^2 + 2*T_D*a)/(2*E*I) + (T_D*a + P*a^2)/(G*J), as published

  Scenario: Both vanish with the dummy torque
    Given T_D is a dummy load
    Then the derivative of the energy with respect to P is 3Pa³/EI + 2Pa³/GJ, as published
    And the derivative of the energy with respect to T_D is Pa²/2EI + Pa²/GJ, as published
