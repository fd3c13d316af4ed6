Feature: Mechanisms
  A structure may be free to move. It is refused only when the loads or the question act on that
  motion, and the refusal names the nodes and how they move.

  Scenario: A motion that nothing acts on
    Given the nodes
      | node | x   | y |
      | A    | 0   | 0 |
      | C    | L/2 | 0 |
      | B    | L   | 0 |
    And the beams
      | from | to | E | I |
      | A    | C  | E | I |
      | C    | B  | E | I |
    And A and B are on rollers
    And a force P acts downward at C
    Then the downward deflection of C is PL³/48EI
    And asking for the rightward deflection of C is refused with "mechanism" and "moves along x"

  Scenario: A square with no diagonal
    Given the nodes
      | node | x | y |
      | A    | 0 | 0 |
      | B    | 0 | L |
      | C    | L | L |
      | D    | L | 0 |
    And the bars
      | from | to | E | A |
      | A    | B  | E | A |
      | B    | C  | E | A |
      | C    | D  | E | A |
    And A and D are pinned
    And a force P acts rightward at B
    Then the model is refused with "node B moves along x" and "node C moves along x"

  Scenario: Three hinges in a line
    The bars resist only once B has moved, which is beyond a linear analysis.

    Given the nodes
      | node | x  | y |
      | A    | 0  | 0 |
      | B    | L  | 0 |
      | C    | 2L | 0 |
    And the bars
      | from | to | E | A |
      | A    | B  | E | A |
      | B    | C  | E | A |
    And A and C are pinned
    And a force P acts downward at B
    Then the model is refused with "mechanism" and "node B moves along y"

  Scenario: A line hidden by an identity
    Given the nodes
      | node | x              | y                  |
      | A    | 0              | 0                  |
      | B    | a*sin(2*theta) | a*(1-cos(2*theta)) |
      | C    | 3*a*cos(theta) | 3*a*sin(theta)     |
    And the bars
      | from | to | E | A |
      | A    | B  | E | A |
      | B    | C  | E | A |
    And A and C are pinned
    And a force P acts downward at B
    Then the model is refused with "mechanism" and "node B"

  Scenario: Reactions that meet at a point
    Given the nodes
      | node | x | y |
      | A    | 0 | 0 |
      | B    | L | 0 |
    And the beams
      | from | to | E | I |
      | A    | B  | E | I |
    And A is pinned
    And B is held in x
    And a force P acts downward at B
    Then the model is refused with "mechanism" and "turns about z"
