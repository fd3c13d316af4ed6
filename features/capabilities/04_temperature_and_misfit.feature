Feature: Temperature and misfit
  Heat and lack of fit strain a member without any force. A determinate structure just moves, and a
  redundant one is stressed.

  Scenario: A bar heated between walls
    Given the nodes
      | node | x | y |
      | A    | 0 | 0 |
      | B    | L | 0 |
    And the bars
      | from | to | E | A |
      | A    | B  | E | A |
    And A and B are pinned
    And AB is heated by T with alpha = alpha
    Then the axial force in AB is -E*A*alpha*T

  Scenario: A cantilever that is warmer on top
    The top is warmer than the bottom by T, over a depth h.

    Given the nodes
      | node | x | y |
      | A    | 0 | 0 |
      | B    | L | 0 |
    And the beams
      | from | to | E | I |
      | A    | B  | E | I |
    And A is fixed
    And AB has a temperature gradient of T/h with alpha = alpha
    Then the downward deflection of B is alpha*T*L^2/(2*h)
    And the bending moment in AB is 0

  Scenario: The same with a prop
    Given the nodes
      | node | x | y |
      | A    | 0 | 0 |
      | B    | L | 0 |
    And the beams
      | from | to | E | I |
      | A    | B  | E | I |
    And A is fixed
    And B is on a roller
    And AB has a temperature gradient of T/h with alpha = alpha
    Then the upward reaction at B is 3*E*I*alpha*T/(2*h*L)

  Scenario: A diagonal made too short
    Given the nodes
      | node | x | y |
      | A    | 0 | 0 |
      | B    | L | 0 |
      | C    | L | L |
      | D    | 0 | L |
    And the bars
      | from | to | E | A |
      | A    | B  | E | A |
      | B    | C  | E | A |
      | C    | D  | E | A |
      | D    | A  | E | A |
      | A    | C  | E | A |
      | B    | D  | E | A |
    And A is pinned
    And B is on a roller
    And AC is made e too short
    Then the axial force in AC is E*A*e/(2*(1 + sqrt(2))*L)
    And the axial force in AB is -E*A*e/(2*(2 + sqrt(2))*L)

  Scenario: A heated beam between walls needs its area
    Given the nodes
      | node | x | y |
      | A    | 0 | 0 |
      | B    | L | 0 |
    And the beams
      | from | to | E | I |
      | A    | B  | E | I |
    And A is fixed
    And B is fixed
    And AB is heated by T with alpha = alpha
    Then asking for the rightward reaction at A is refused with "AB" and "area"
