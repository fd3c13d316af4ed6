@by-hand
Feature: Two springs in series
  Springs of 20 kN/m and 60 kN/m are joined end to end, and pulled with 1.2 kN. Find the energy in
  each, and from their sum the movement of the load.

  Note: Both springs carry the whole load, so the softer one stores more. The load's work is the sum
  of the two energies.

  Background:
    Given the nodes
      | node | x   | y |
      | A    | 0   | 0 |
      | B    | L   | 0 |
      | C    | 2*L | 0 |
    And a spring from A to B with k = k_1
    And a spring from B to C with k = k_2
    And A is pinned
    And a force P acts rightward at C
    And P = 1.2 kN, k_1 = 20 kN/m and k_2 = 60 kN/m

  Scenario: On the way
    Then the strain energy is P^2/(2*k_1) + P^2/(2*k_2)

  Scenario: Answer
    Then the strain energy in AB is 36.0 J
    And the strain energy in BC is 12.0 J
    And the rightward deflection of C is 80.0 mm
