Feature: The slope at the tip of a cantilever
  A cantilever of length L carries a uniformly distributed load w. Find the slope of its tip.

  Note: A slope needs a dummy couple. It adds the same moment to every section.

  Background:
    Given the nodes
      | node | x | y |
      | A    | 0 | 0 |
      | B    | L | 0 |
    And a beam from A to B with E = E and I = I
    And A is fixed
    And a distributed load w acts downward on AB

  Scenario: Answer
    Then the clockwise rotation of B is w*L^3/(6*E*I)
