Feature: A load on five wires
  A weight hangs from five bars that meet at one joint, all in one plane. How many redundants are
  there?

  Note: There are five bars, six joints and ten reactions. Or more simply: five forces meet at a
  joint that has two equations.

  Background:
    Given the nodes
      | node | x    | y |
      | A    | -2*a | h |
      | B    | -a   | h |
      | C    | 0    | h |
      | D    | a    | h |
      | F    | 2*a  | h |
      | O    | 0    | 0 |
    And a bar from A to O with E = E and A = A
    And a bar from B to O with E = E and A = A
    And a bar from C to O with E = E and A = A
    And a bar from D to O with E = E and A = A
    And a bar from F to O with E = E and A = A
    And A, B, C, D and F are pinned
    And a force P acts downward at O

  Scenario: Answer
    Then the degree of redundancy is 3
