@unit-load
Feature: A wall bracket of two bars
  A level strut BC of length 4a is held by a tie AC of length 5a. Both have the rigidity EA. A load
  P hangs from C. Find both components of the movement of C.

  Note: Resolve at C for the real load, and again for a unit load in each direction. A level unit
  load strains only the strut.

  Background:
    Given the nodes
      | node | x   | y   |
      | A    | 0   | 3*a |
      | B    | 0   | 0   |
      | C    | 4*a | 0   |
    And a bar from A to C with E = E and A = A
    And a bar from B to C with E = E and A = A
    And A and B are pinned
    And a force P acts downward at C

  Scenario: On the way
    Then the axial force in AC is 5*P/3
    And the axial force in BC is -4*P/3

  Scenario: Answer
    Then the downward deflection of C is 21*P*a/(E*A)
    And the leftward deflection of C is 16*P*a/(3*E*A)
