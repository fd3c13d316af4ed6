Feature: A continuous beam
  A beam is fixed at one end, and rests on two rollers. What is its degree of indeterminacy?

  Note: There are two members, three joints and five reactions. Take both rollers away, and a
  cantilever is left.

  Background:
    Given the nodes
      | node | x   | y |
      | A    | 0   | 0 |
      | B    | L   | 0 |
      | C    | 2*L | 0 |
    And a beam from A to B with E = E and I = I
    And a beam from B to C with E = E and I = I
    And A is fixed
    And B and C are on rollers
    And a distributed load w acts downward on AB and BC

  Scenario: Answer
    Then the degree of redundancy is 2
