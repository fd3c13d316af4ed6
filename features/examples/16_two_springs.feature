Feature: Two springs in a row
  Two springs are joined end to end. One load acts where they meet and another at the free end.
  How far does each load move?

  Source: Mechanics and Design, chapter 3: Energy Methods (B. D. Youn, Seoul National University), Example 1.

  Background:
    Given the nodes
      | node | x   | y |
      | A    | 0   | 0 |
      | B    | L   | 0 |
      | C    | 2*L | 0 |
    And the springs
      | from | to | k   |
      | A    | B  | k_1 |
      | B    | C  | k_2 |
    And A is pinned
    And a force P_1 acts rightward at B
    And a force P_2 acts rightward at C

  Scenario: Deflection under each load
    Then the axial force in AB is P₁ + P₂, as published
    And the axial force in BC is P₂, as published
    And the strain energy is (P₁ + P₂)²/2k₁ + P₂²/2k₂, as published
    And the rightward deflection of B is (P₁ + P₂)/k₁, as published
    And the rightward deflection of C is (P₁ + P₂)/k₁ + P₂/k₂, as published
