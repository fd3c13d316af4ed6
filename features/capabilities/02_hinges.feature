Feature: Hinges
  A hinge passes force and no moment. It may free every member at a node, or only one.

  Scenario: A span that rests on a cantilever
    Given the nodes
      | node | x   | y |
      | A    | 0   | 0 |
      | H    | a   | 0 |
      | B    | a+b | 0 |
    And the beams
      | from | to | E | I |
      | A    | H  | E | I |
      | H    | B  | E | I |
    And A is fixed
    And B is on a roller
    And there is a hinge at H
    And a distributed load w acts downward on HB
    Then the anticlockwise reaction moment at A is wab/2
    And the downward deflection of H is wa³b/6EI
    And the anticlockwise rotation of H in HB is w*(4*a^3 - b^3)/(24*E*I)

  Scenario: A post hinged beneath a continuous beam
    The beam runs on over the post, which props it and takes no moment.

    Given the nodes
      | node | x  | y  |
      | A    | 0  | 0  |
      | B    | L  | 0  |
      | C    | 2L | 0  |
      | D    | L  | -h |
    And the beams
      | from | to | E | I |
      | A    | B  | E | I |
      | B    | C  | E | I |
      | D    | B  | E | I |
    And A is pinned
    And C is on a roller
    And D is fixed
    And DB is hinged at B
    And a distributed load w acts downward on AB
    Then the bending moment in AB at B is -wL²/16
    And the bending moment in DB is 0
    And the upward reaction at D is 5wL/8

  Scenario: A couple on a hinge has nothing to turn
    Given the nodes
      | node | x  | y |
      | A    | 0  | 0 |
      | H    | L  | 0 |
      | B    | 2L | 0 |
    And the beams
      | from | to | E | I |
      | A    | H  | E | I |
      | H    | B  | E | I |
    And A and B are fixed
    And there is a hinge at H
    And a moment M acts clockwise at H
    Then the model is refused with "node H turns about z"
