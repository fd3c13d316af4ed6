Feature: Internal forces and deflected shapes
  Along each member these are formulas in s, the distance from its first node. Each has a value at
  any place, and a greatest value.

  Scenario: A propped cantilever
    Given the nodes
      | node | x | y |
      | A    | 0 | 0 |
      | B    | L | 0 |
    And the beams
      | from | to | E | I |
      | A    | B  | E | I |
    And A is fixed
    And B is on a roller
    And a distributed load w acts downward on AB
    Then the shear force in AB is w(5L - 8s)/8
    And the bending moment in AB is w(L - s)(4s - L)/8
    And the downward deflection along AB is ws²(L - s)(3L - 2s)/48EI
    And the greatest bending moment in AB is -wL²/8

  Scenario: The greatest deflection is not under the load
    Given the nodes
      | node | x    | y |
      | A    | 0    | 0 |
      | C    | 3L/4 | 0 |
      | B    | L    | 0 |
    And the beams
      | from | to | E | I |
      | A    | C  | E | I |
      | C    | B  | E | I |
    And A is pinned
    And B is on a roller
    And a force P acts downward at C
    Then the place of the greatest downward deflection along AC is sqrt(5)*L/4
    And the greatest downward deflection along AC is 5*sqrt(5)*P*L^3/(768*E*I)

  Scenario: Bending and torque along an arc
    Given the nodes
      | node | x | y |
      | A    | R | 0 |
      | B    | 0 | R |
    And the arcs
      | from | to | center | E | I | G | J |
      | A    | B  | (0, 0) | E | I | G | J |
    And A is fixed
    And a force P acts along z at B
    Then the torque in AB is P*R*(1 - sin(s/R))
    And the internal moment My in AB is -P*R*cos(s/R)

  Scenario: A place must lie on the member
    Given the nodes
      | node | x | y |
      | A    | 0 | 0 |
      | B    | L | 0 |
    And the beams
      | from | to | E | I |
      | A    | B  | E | I |
    And A is fixed
    And a force P acts downward at B
    Then asking for the bending moment in AB at s = 2*L is refused with "not on member AB"
