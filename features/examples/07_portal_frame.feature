Feature: Portal frame on a roller
  A portal has legs of height h and a beam of span L. The foot D is pinned. The foot A stands on a
  roller and is pushed sideways by P. How far does it slide?

  Source: MM2MS3 Mechanics of Solids 3, Exercise Sheet 6: Strain Energy Methods Solutions, question 6.
  Note: The supports are rebuilt from the solution's bending moments.

  Background:
    Given the nodes
      | node | x | y |
      | A    | 0 | 0 |
      | B    | 0 | h |
      | C    | L | h |
      | D    | L | 0 |
    And the beams
      | from | to | E | I   |
      | A    | B  | E | I_1 |
      | B    | C  | E | I_2 |
      | C    | D  | E | I_1 |
    And A is on a roller
    And D is pinned
    And a force P acts leftward at A

  Scenario: Movement of the roller
    When only bending is counted
    Then the bending moment in AB is Ps, as published
    And the bending moment in BC is Ph, as published
    And the bending moment in CD is P(h - s), as published
    And the strain energy in AB is P²h³/6EI₁, as published
    And the strain energy in BC is P²h²L/2EI₂, as published
    And the strain energy in CD is P²h³/6EI₁, as published
    And the strain energy is P²h²(h/3I₁ + L/2I₂)/E, as published
    And the leftward deflection of A is Ph²(2h/3I₁ + L/I₂)/E, as published
