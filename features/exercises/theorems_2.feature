Feature: An overhanging beam
  A beam spans L between supports, and overhangs one of them by a. Find the deflection of a load P
  at the end of the overhang.

  Note: The span bends too, under a moment that grows evenly from the far support. Count the energy
  of both parts.

  Background:
    Given the nodes
      | node | x     | y |
      | A    | 0     | 0 |
      | B    | L     | 0 |
      | C    | L + a | 0 |
    And a beam from A to B with E = E and I = I
    And a beam from B to C with E = E and I = I
    And A and B are simply supported
    And a force P acts downward at C

  Scenario: On the way
    Then the strain energy in AB is P^2*a^2*L/(6*E*I)
    And the strain energy in BC is P^2*a^3/(6*E*I)

  Scenario: Answer
    Then the downward deflection of C is P*a^2*(L + a)/(3*E*I)
