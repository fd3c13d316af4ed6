Feature: Arcs
  An arc is integrated along its true curve. It may sweep any angle, a symbolic one too, and be
  loaded in its plane or across it.

  Scenario: Any sweep, loaded in its plane
    Given the nodes
      | node | x            | y            |
      | A    | R            | 0            |
      | B    | R*cos(theta) | R*sin(theta) |
    And the arcs
      | from | to | center | angle | E | I |
      | A    | B  | (0, 0) | theta | E | I |
    And A is fixed
    And a force P acts downward at B
    Then the downward deflection of B is P*R^3*(theta*(1 + 2*cos(theta)^2) - 3*sin(theta)*cos(theta))/(2*E*I)

  Scenario: Any sweep, loaded across its plane
    Given the nodes
      | node | x            | y            |
      | A    | R            | 0            |
      | B    | R*cos(theta) | R*sin(theta) |
    And the arcs
      | from | to | center | angle | E | I | G | J |
      | A    | B  | (0, 0) | theta | E | I | G | J |
    And A is fixed
    And a distributed load w acts along z on AB
    Then the bending part of the displacement of B along z is w*R^4*(1 - cos(theta))^2/(2*E*I)
    And the torsion part of the displacement of B along z is w*R^4*(theta - sin(theta))^2/(2*G*J)

  Scenario: The long way round
    Given the nodes
      | node | x | y  |
      | A    | R | 0  |
      | B    | 0 | -R |
    And the arcs
      | from | to | through | E | I |
      | A    | B  | (-R, 0) | E | I |
    And A is fixed
    And a force P acts downward at B
    Then the downward deflection of B is 3πPR³/4EI

  Scenario: An arch under pressure does not bend
    Given the nodes
      | node | x  | y |
      | A    | -R | 0 |
      | B    | R  | 0 |
    And the arcs
      | from | to | through | E | I |
      | A    | B  | (0, R)  | E | I |
    And A and B are pinned
    And a pressure -p acts normal to AB
    Then the axial force in AB is -pR
    And the bending moment in AB is 0

  Scenario: A half circle needs more than its centre
    Given the nodes
      | node | x  | y |
      | A    | -R | 0 |
      | B    | R  | 0 |
    And the arcs
      | from | to | center | E | I |
      | A    | B  | (0, 0) | E | I |
    And A is fixed
    Then the model is refused with "AB" and "either way"
