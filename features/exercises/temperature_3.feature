@unit-load
Feature: A tie that was made too long
  The tie AC of an unloaded wall bracket was made too long by e. How much too low is the joint C,
  and what force is in the tie?

  Note: The bracket is statically determinate, so it moves freely. A unit load at C gives the tie a
  tension, which works through the excess.

  Background:
    Given the nodes
      | node | x   | y   |
      | A    | 0   | 3*a |
      | B    | 0   | 0   |
      | C    | 4*a | 0   |
    And a bar from A to C with E = E and A = A
    And a bar from B to C with E = E and A = A
    And A and B are pinned
    And AC is made e too long

  Scenario: Answer
    Then the downward deflection of C is 5*e/3
    And the axial force in AC is 0
