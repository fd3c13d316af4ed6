Feature: U-shaped spring clip
  Two straight legs of length L are joined by a semicircle of radius R. Nothing supports the clip,
  and forces P pull its ends A and D apart. How long must the legs be for a stiffness of 100 kg/m?

  Source: MM2MS3 Mechanics of Solids 3, Exercise Sheet 6: Strain Energy Methods Solutions, question 5.
  Note: The sheet's 210 mm is a round figure, which gives 104 kg/m. Exactly 100 kg/m needs 213.10 mm.

  Background:
    Given the nodes
      | node | x     | y  |
      | A    | 0     | R  |
      | B    | L     | R  |
      | E    | L + R | 0  |
      | C    | L     | -R |
      | D    | 0     | -R |
    And the beams
      | from | to | E | I |
      | A    | B  | E | I |
      | C    | D  | E | I |
    And the arcs
      | from | to | center | angle   | E | I |
      | B    | E  | (L, 0) | -90 deg | E | I |
      | E    | C  | (L, 0) | -90 deg | E | I |
    And a force P acts upward at A
    And a force P acts downward at D
    And the values
      | symbol | value     |
      | L      | 210 mm    |
      | R      | 40 mm     |
      | E      | 210 GPa   |
      | d      | 6 mm      |
      | I      | pi*d^4/64 |

  Scenario: How far the ends part
    Then the bending moment in AB is Ps, as published
    And the bending moment in BE is P(L + R sin(s/R)), as published
    And the strain energy in AB is P²L³/6EI, as published
    And the strain energy in BE is P²R(πL²/2 + πR²/4 + 2LR)/2EI, as published
    And the strain energy is P²(L³/3 + πL²R/2 + πR³/4 + 2LR²)/EI, as published
    And the separation of A and D is 2P(L³/3 + πL²R/2 + πR³/4 + 2LR²)/EI, as published

  Scenario: The length for a given stiffness
    Then the value of I is 63.62 mm⁴, as published
    And the stiffness P over the separation of A and D is 1.02 N/mm, as published
    And the stiffness P over the separation of A and D is 104 kg/m, as published
    And the stiffness P over the separation of A and D is 1.01515 N/mm
    And the stiffness P over the separation of A and D is 103.52 kgf/m
    And the value of L that makes the stiffness P over the separation of A and D equal 100 kgf/m is 213.10 mm
    And the value of L that makes the stiffness P over the separation of A and D equal 100 kgf/m is 210 mm within 5 mm, as published
