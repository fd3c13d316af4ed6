Feature: Symbols and numbers that trip solvers
  Symbolic beam solvers have dropped loads at symbolic places, stalled on undeclared symbols, failed
  on decimals and taken E for Euler's number. Each case here has its right answer.

  Scenario: A load at a symbolic position
    Given the nodes
      | node | x | y |
      | A    | 0 | 0 |
      | D    | d | 0 |
      | B    | L | 0 |
    And the beams
      | from | to | E | I |
      | A    | D  | E | I |
      | D    | B  | E | I |
    And A is fixed
    And a force F1 acts downward at B
    And a force F2 acts downward at D
    And we assume that d < L
    Then the upward reaction at A is F1 + F2
    And the anticlockwise reaction moment at A is F1*L + F2*d
    And the downward deflection of B is F1*L^3/(3*E*I) + F2*d^2*(3*L - d)/(6*E*I)

  Scenario: Symbols need no declaration
    Given the nodes
      | node | x   | y |
      | A    | 0   | 0 |
      | C    | L/4 | 0 |
      | B    | L   | 0 |
    And the beams
      | from | to | E | I |
      | A    | C  | E | I |
      | C    | B  | E | I |
    And A is pinned
    And B is on a roller
    And a force P acts downward at C
    Then the upward reaction at A is 3P/4
    And the upward reaction at B is P/4

  Scenario: Decimal numbers of very different sizes
    Given the nodes
      | node | x       | y |
      | A    | 0.0     | 0 |
      | D    | 4000.0  | 0 |
      | B    | 5000.0  | 0 |
      | C    | 7000.0  | 0 |
      | F    | 10000.0 | 0 |
    And the beams
      | from | to | E        | I          |
      | A    | D  | 210000.0 | 73808551.0 |
      | D    | B  | 210000.0 | 73808551.0 |
      | B    | C  | 210000.0 | 73808551.0 |
      | C    | F  | 210000.0 | 73808551.0 |
    And A is pinned
    And B and C are on rollers
    And a force 32000.0 acts downward at D
    Then the upward reaction at A is 21760/7
    And the upward reaction at B is 37120.000
    And the upward reaction at C is -57600/7
    And the downward deflection of D is 0.928061

  Scenario: Letters that algebra systems reserve
    Given the nodes
      | node | x      | y |
      | A    | 0      | 0 |
      | B    | lambda | 0 |
    And the beams
      | from | to | E | I | A |
      | A    | B  | E | I | S |
    And A is fixed
    And a force Q acts downward at B
    And a force N acts rightward at B
    And a moment O acts clockwise at B
    And a distributed load gamma acts downward on AB
    Then the rightward deflection of B is N*lambda/(E*S)
    And the downward deflection of B is (Q*lambda^3/3 + O*lambda^2/2 + gamma*lambda^4/8)/(E*I)
