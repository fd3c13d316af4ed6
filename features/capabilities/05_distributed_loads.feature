Feature: Distributed loads
  A load may be uniform, linear or any formula in s. It is per unit length of the member, unless it
  is said to be on plan or normal to it.

  Scenario: A parabolic load
    Given the nodes
      | node | x | y |
      | A    | 0 | 0 |
      | B    | L | 0 |
    And the beams
      | from | to | E | I |
      | A    | B  | E | I |
    And A is fixed
    And a distributed load w*s^2/L^2 acts downward on AB
    Then the upward reaction at A is wL/3
    And the downward deflection of B is 13wL⁴/180EI

  Scenario: A trapezoidal load
    Given the nodes
      | node | x | y |
      | A    | 0 | 0 |
      | B    | L | 0 |
    And the beams
      | from | to | E | I |
      | A    | B  | E | I |
    And A is pinned
    And B is on a roller
    And a load varying from p to q acts downward on AB
    Then the upward reaction at A is L(2p + q)/6
    And the downward deflection along AB at s = L/2 is 5(p + q)L⁴/768EI

  Scenario: A rafter under its own weight
    Given the nodes
      | node | x | y |
      | A    | 0 | 0 |
      | B    | a | h |
    And the beams
      | from | to | E | I |
      | A    | B  | E | I |
    And A is pinned
    And B is on a roller
    And a distributed load w acts downward on AB
    Then the greatest bending moment in AB is w*a*sqrt(a^2 + h^2)/8

  Scenario: A rafter under snow
    Given the nodes
      | node | x | y |
      | A    | 0 | 0 |
      | B    | a | h |
    And the beams
      | from | to | E | I |
      | A    | B  | E | I |
    And A is pinned
    And B is on a roller
    And a distributed load w acts downward on AB on plan
    Then the greatest bending moment in AB is wa²/8

  Scenario: A rafter under wind
    A positive pressure acts along local y, so one that presses on the roof is negative.

    Given the nodes
      | node | x | y |
      | A    | 0 | 0 |
      | B    | a | h |
    And the beams
      | from | to | E | I |
      | A    | B  | E | I |
    And A is pinned
    And B is on a roller
    And a pressure -p acts normal to AB
    Then the greatest bending moment in AB is p(a² + h²)/8
    And the leftward reaction at A is p*h

  Scenario: A bar cannot carry a load across it
    Given the nodes
      | node | x | y |
      | A    | 0 | 0 |
      | B    | L | 0 |
    And the bars
      | from | to | E | A |
      | A    | B  | E | A |
    And A and B are pinned
    And a distributed load w acts downward on AB
    Then the model is refused with "AB" and "beam"
