Feature: Other questions
  A solution also gives relative movements, flexibilities, influence lines, the share of each member
  and effect, and the size that meets a target.

  Scenario: The gap of a clamp
    Nothing supports the clamp, since its loads balance.

    Given the nodes
      | node | x | y |
      | A    | a | 0 |
      | B    | 0 | 0 |
      | C    | 0 | h |
      | D    | a | h |
    And the beams
      | from | to | E | I |
      | A    | B  | E | I |
      | B    | C  | E | I |
      | C    | D  | E | I |
    And a force P acts downward at A
    And a force P acts upward at D
    Then the separation of A and D is Pa²(2a + 3h)/3EI
    And the part of the separation of A and D from BC is Pa²h/EI

  Scenario: Flexibilities are reciprocal
    Given the nodes
      | node | x   | y |
      | A    | 0   | 0 |
      | C    | L/2 | 0 |
      | B    | L   | 0 |
    And the beams
      | from | to | E | I |
      | A    | C  | E | I |
      | C    | B  | E | I |
    And A is fixed
    Then the flexibility of B in y is L³/3EI
    And the flexibility of B in y to a load at C in rz is 3L²/8EI
    And the flexibility of C in rz to a load at B in y is 3L²/8EI

  Scenario: An influence line
    A unit load at a symbolic place gives the prop's reaction for every place at once.

    Given the nodes
      | node | x | y |
      | A    | 0 | 0 |
      | C    | x | 0 |
      | B    | L | 0 |
    And the beams
      | from | to | E | I |
      | A    | C  | E | I |
      | C    | B  | E | I |
    And we assume that x < L
    And A is fixed
    And B is on a roller
    And a force 1 acts downward at C
    Then the upward reaction at B is x²(3L - x)/2L³

  Scenario: The diameter for a given deflection
    Given the nodes
      | node | x | y |
      | A    | 0 | 0 |
      | B    | L | 0 |
    And the beams
      | from | to | E | I |
      | A    | B  | E | I |
    And A is fixed
    And a force P acts downward at B
    And the values
      | symbol | value     |
      | P      | 2 kN      |
      | L      | 2 m       |
      | E      | 200 GPa   |
      | d      | 50 mm     |
      | I      | pi*d^4/64 |
    Then the value of d that makes the downward deflection of B equal 10 mm is 85.852 mm

  Scenario: A target that cannot be met
    Given the nodes
      | node | x | y |
      | A    | 0 | 0 |
      | B    | L | 0 |
    And the beams
      | from | to | E | I |
      | A    | B  | E | I |
    And A is fixed
    And a force P acts downward at B
    And P = 2 kN, L = 2 m, E = 200 GPa and I = 8e6 mm^4
    Then asking for the value of I that makes the downward deflection of B equal -10 mm is refused with "No positive I"
