Feature: Cranked rod
  A round rod with three legs of length a is built in at A. A load P at D acts at right angles to
  the plane of the rod. Find how far D moves, and how far it twists about CD.

  Source: MM2MS3 Mechanics of Solids 3, Exercise Sheet 6: Strain Energy Methods Solutions, question 7.
  Note: The solution's two derivatives each keep a stray term in the square of the dummy torque.
  It vanishes with that torque, so the answers stand.

  Background:
    Given the nodes
      | node | x   | y | z |
      | A    | 0   | 0 | 0 |
      | B    | a   | 0 | 0 |
      | C    | a   | 0 | a |
      | D    | 2*a | 0 | a |
    And the beams
      | from | to | E | G | I | J |
      | A    | B  | E | G | I | J |
      | B    | C  | E | G | I | J |
      | C    | D  | E | G | I | J |
    And A is fixed
    And a force P acts downward at D

  Scenario: Deflection and twist of the end
    Then the downward deflection of D is 3Pa³/EI + 2Pa³/GJ, as published
    And the twist of D about x is Pa²/2EI + Pa²/GJ, as published
    When J = 2*I
    Then the downward deflection of D is Pa³(3 + E/G)/EI, as published
    And the twist of D about x is Pa²(1 + E/G)/2EI, as published

  Scenario: The energy of each leg, with the torque T_D in place
    Given a torque T_D acts about x at D
    Then the strain energy in CD is P²a³/6EI + T_D²a/2GJ, as published
    And the strain energy in BC is (P²a³/3 + P a² T_D + T_D²a)/2EI + P²a³/2GJ, as published
    And the strain energy in AB is 7P²a³/6EI + (T_D²a + 2 T_D P a² + P²a³)/2GJ, as published
