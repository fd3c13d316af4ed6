Feature: Nonlinear springs
  With a nonlinear law the strain energy and the complementary energy differ, and only the second
  gives displacements. This is the theorem of Crotti and Engesser.

  Scenario: A stiffening spring in a row with a linear one
    Given the nodes
      | node | x | y |
      | A    | 0 | 0 |
      | B    | 1 | 0 |
      | C    | 2 | 0 |
    And the springs
      | from | to | extension   | k |
      | A    | B  | (F/c)^(1/3) |   |
      | B    | C  |             | k |
    And A is pinned
    And a force P acts rightward at C
    Then the rightward deflection of C is (P/c)^(1/3) + P/k
    And the strain energy in AB is P*(P/c)^(1/3)/4
    And the complementary energy in AB is 3*P*(P/c)^(1/3)/4

  Scenario: A redundant spring in compression
    The cantilever resists with 3δ and the spring with δ³. They sum to 14 when δ is 2.

    Given the nodes
      | node | x | y  |
      | A    | 0 | 0  |
      | B    | 1 | 0  |
      | C    | 1 | -1 |
    And the beams
      | from | to | E | I |
      | A    | B  | 1 | 1 |
    And the springs
      | from | to | extension |
      | B    | C  | F^(1/3)   |
    And A is fixed
    And C is pinned
    And a force 14 acts downward at B
    Then the downward deflection of B is 2.000000000
    And the axial force in BC is -8.000000000

  Scenario: A redundant spring needs numbers
    Given the nodes
      | node | x | y |
      | A    | 0 | 0 |
      | B    | 1 | 0 |
      | C    | 2 | 0 |
    And the springs
      | from | to | extension   | k |
      | A    | B  | (F/c)^(1/3) |   |
      | B    | C  |             | k |
    And A and C are pinned
    And a force P acts rightward at B
    Then the model is refused with "nonlinear" and "values"
