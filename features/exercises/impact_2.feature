@by-hand
Feature: A wagon runs into a buffer
  A wagon of 1500 kg rolls at 2 m/s into a buffer spring of 600 kN/m. How far is the spring
  squeezed, and what is the peak force?

  Note: The wagon moves level, so its weight does no work. All of its kinetic energy goes into the
  spring.

  Background:
    Given the nodes
      | node | x | y |
      | A    | 0 | 0 |
      | B    | L | 0 |
    And a spring from A to B with k = k
    And A is pinned
    And a mass of M strikes at B leftward at a speed of v
    And M = 1500 kg, v = 2 m/s and k = 600 kN/m

  Scenario: On the way
    Then the strain energy is M*v^2/2
    And the strain energy is 3000 J

  Scenario: Answer
    Then the leftward deflection of B is 100.0 mm
    And the axial force in AB is -60.0 kN
