Feature: Simply supported beam with an end couple
  A beam of span L rests on supports at A and B. A couple M_0 at A makes it sag. Where is the
  deflection greatest, and how great is it?

  Source: Castigliano Theorem: Energy Method (machine design slides), Table 4.1, case 4.
  Note: The table's 0.422L is 0.42265L cut short.

  Background:
    Given the nodes
      | node | x | y |
      | A    | 0 | 0 |
      | B    | L | 0 |
    And A is pinned
    And B is on a roller
    And a couple M_0 acts clockwise at A

  Scenario: Forces, deflected shape and end slopes
    Given a beam from A to B with E = E and I = I
    Then the upward reaction at A is -M₀/L, as published
    And the upward reaction at B is M₀/L, as published
    And the shear force in AB is -M₀/L, as published
    And the bending moment in AB is M₀ - M₀s/L, as published
    And the greatest bending moment in AB is M₀, as published
    And the clockwise slope at A is M₀L/3EI, as published
    And the anticlockwise slope at B is M₀L/6EI, as published
    And the downward deflection along AB is M₀(s³/L + 2Ls - 3s²)/6EI, as published
    And the place of the greatest downward deflection along AB is (1 - 1/√3)L
    And the place of the greatest downward deflection along AB is 0.422L within 0.001L, as published
    And the greatest downward deflection along AB is M₀L²/(9√3 EI)
    And the greatest downward deflection along AB is 0.0642M₀L²/EI within 0.08 %, as published

  Scenario: The slope at the middle
    Given a node C at (L/2, 0)
    And the beams
      | from | to | E | I |
      | A    | C  | E | I |
      | C    | B  | E | I |
    Then the clockwise slope at C is -M₀L/24EI, as published
