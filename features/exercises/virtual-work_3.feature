@unit-load
Feature: A stepped cantilever
  The half of a cantilever that is next to the wall has twice the rigidity of the other half. Find
  the deflection under a load P at the tip.

  Note: Split the beam at the step. The outer half has two triangles. The inner has two trapezia,
  and its own rigidity.

  Background:
    Given the nodes
      | node | x   | y |
      | A    | 0   | 0 |
      | B    | L/2 | 0 |
      | C    | L   | 0 |
    And a beam from A to B with E = E and I = 2*I
    And a beam from B to C with E = E and I = I
    And A is fixed
    And a force P acts downward at C

  Scenario: On the way
    Then the part of the downward deflection of C from BC is P*L^3/(24*E*I)
    And the part of the downward deflection of C from AB is 7*P*L^3/(48*E*I)

  Scenario: Answer
    Then the downward deflection of C is 3*P*L^3/(16*E*I)
