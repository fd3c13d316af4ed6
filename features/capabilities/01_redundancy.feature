Feature: Redundant structures
  When statics leaves forces open, least work finds them. The redundants may be reactions or lie
  inside a closed loop, and nobody has to choose them.

  Scenario: A continuous beam
    Four equal spans have three supports more than statics needs.

    Given the nodes
      | node | x  | y |
      | A    | 0  | 0 |
      | B    | L  | 0 |
      | C    | 2L | 0 |
      | D    | 3L | 0 |
      | F    | 4L | 0 |
    And the beams
      | from | to | E | I |
      | A    | B  | E | I |
      | B    | C  | E | I |
      | C    | D  | E | I |
      | D    | F  | E | I |
    And A is pinned
    And B, C, D and F are on rollers
    And a distributed load w acts downward on all members
    Then the degree of redundancy is 3
    And the bending moment in AB at B is -3wL²/28
    And the bending moment in BC at C is -wL²/14

  Scenario: A closed frame
    The reactions are determinate, but the loop holds three redundants. By antisymmetry every corner
    has a moment of one size.

    Given the nodes
      | node | x | y |
      | A    | 0 | 0 |
      | B    | L | 0 |
      | C    | L | L |
      | D    | 0 | L |
    And the beams
      | from | to | E | I |
      | A    | B  | E | I |
      | B    | C  | E | I |
      | D    | C  | E | I |
      | A    | D  | E | I |
    And A is pinned
    And B is on a roller
    And a force P acts rightward at D
    Then the degree of redundancy is 3
    And the bending moment in DC at D is PL/4
    And the rightward deflection of D is PL³/12EI

  Scenario: A beam hung from a bar
    The tip of the cantilever and the end of the bar must move together.

    Given the nodes
      | node | x | y |
      | A    | 0 | 0 |
      | B    | L | 0 |
      | C    | L | h |
    And the beams
      | from | to | E | I |
      | A    | B  | E | I |
    And the bars
      | from | to | E | A |
      | B    | C  | E | A |
    And A is fixed
    And C is pinned
    And a force P acts downward at B
    Then the axial force in BC is P*A*L^3/(A*L^3 + 3*I*h)

  Scenario: A grillage
    Two cantilevers meet at a right angle. Each is twisted by the slope of the other.

    Given the nodes
      | node | x | y | z |
      | A    | 0 | 0 | 0 |
      | B    | L | 0 | 0 |
      | C    | L | 0 | L |
    And the beams
      | from | to | E | I | G | J |
      | A    | B  | E | I | G | J |
      | B    | C  | E | I | G | J |
    And A and C are fixed
    And a force P acts downward at B
    Then the degree of redundancy is 6
    And the downward deflection of B is P*L^3*(4*E*I + G*J)/(24*E*I*(E*I + G*J))

  Scenario: A space truss
    A pyramid has one leg more than it needs.

    Given the nodes
      | node | x  | y | z  |
      | A    | a  | 0 | 0  |
      | B    | 0  | 0 | a  |
      | C    | -a | 0 | 0  |
      | D    | 0  | 0 | -a |
      | O    | 0  | a | 0  |
    And the bars
      | from | to | E | A |
      | A    | O  | E | A |
      | B    | O  | E | A |
      | C    | O  | E | A |
      | D    | O  | E | A |
    And A, B, C and D are pinned
    And a force P acts downward at O
    Then the degree of redundancy is 1
    And the downward deflection of O is sqrt(2)*P*a/(2*E*A)

  Scenario: The forces depend on a stiffness that is not given
    Given the nodes
      | node | x   | y |
      | A    | 0   | 0 |
      | B    | a   | 0 |
      | C    | a+b | 0 |
    And a beam from A to B with E = E and I = I
    And a beam from B to C with E = E
    And A is pinned
    And B and C are on rollers
    And a distributed load w acts downward on AB
    Then asking for the upward reaction at B is refused with "BC" and "I"
