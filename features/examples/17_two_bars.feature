Feature: Tie and strut
  A sloping tie BD and a level strut CD hold a load of 20 kN at D. How far does D move, downward
  and sideways?

  Source: Mechanics and Design, chapter 3: Energy Methods (B. D. Youn, Seoul National University), Example 2.
  Note: The geometry is rebuilt from the text's spring constants.

  Background:
    Given the nodes
      | node | x | y |
      | B    | 0 | L |
      | C    | 0 | 0 |
      | D    | L | 0 |
    And B and C are pinned
    And a force P acts downward at D

  Scenario: As two bars
    Given the bars
      | from | to | E | A   |
      | B    | D  | E | A_1 |
      | C    | D  | E | A_2 |
    And the values
      | symbol | value     |
      | P      | 20 kN     |
      | L      | 3 m       |
      | E      | 205 GPa   |
      | A_1    | 491 mm^2  |
      | A_2    | 3200 mm^2 |
    Then the ratio of the axial force in BD to the separation of B and D is 23.73 MN/m within 0.01 MN/m, as published
    And the ratio of the axial force in BD to the separation of B and D is 23.7246 MN/m
    And the ratio of the axial force in CD to the separation of C and D is 218.67 MN/m, as published
    And the downward deflection of D is 1.77 mm within 0.01 mm, as published
    And the downward deflection of D is 1.7775 mm
    And the rightward deflection of D is -0.0915 mm, as published
    And the rightward deflection of D is -0.09146 mm

  Scenario: As two springs
    Given the springs
      | from | to | k   |
      | B    | D  | k_1 |
      | C    | D  | k_2 |
    Then the strain energy is P²/k₁ + P²/2k₂, as published
    And the downward deflection of D is 2P(1/k₁ + 1/2k₂), as published
    And the rightward deflection of D is -P/k₂, as published
    When a force Q acts rightward at D
    Then the strain energy is P²/k₁ + (P - Q)²/2k₂, as published
