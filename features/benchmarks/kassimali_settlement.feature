Feature: Three spans on settling supports
  A continuous beam carries 2 kip/ft, and three of its four supports sink by different amounts.

  Source: Kassimali, Structural Analysis, 3rd edition, example 13.14; second-hand, through the tests
  of PyNite.
  Note: The book's reaction at A is disputed, and is left out.

  Scenario: Reactions
    Given the nodes
      | node | x (ft) | y (ft) |
      | A    | 0      | 0      |
      | B    | 20     | 0      |
      | C    | 40     | 0      |
      | D    | 60     | 0      |
    And the beams
      | from | to | E         | I         |
      | A    | B  | 29000 ksi | 7800 in^4 |
      | B    | C  | 29000 ksi | 7800 in^4 |
      | C    | D  | 29000 ksi | 7800 in^4 |
    And A is pinned
    And B, C and D are on rollers
    And a distributed load 2 kip/ft acts downward on all members
    And B settles by 0.625 in
    And C settles by 1.5 in
    And D settles by 0.75 in
    When only bending is counted
    Then the upward reaction at B is 122.373 kip within 0.3 %
    And the upward reaction at C is -61.451 kip within 0.3 %
    And the upward reaction at D is 60.176 kip within 0.3 %
