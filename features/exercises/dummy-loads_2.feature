Feature: The sway of a post with an arm
  A post of height h is fixed at its foot, and has a level arm of length b. A load P hangs from the
  arm's end. How far does that end move sideways? Count bending only.

  Note: Put a level dummy force at C. It has no lever arm in BC, so only the post contributes.

  Background:
    Given the nodes
      | node | x | y |
      | A    | 0 | 0 |
      | B    | 0 | h |
      | C    | b | h |
    And a beam from A to B with E = E and I = I
    And a beam from B to C with E = E and I = I
    And A is fixed
    And a force P acts downward at C

  Scenario: Answer
    Then the rightward deflection of C is P*b*h^2/(2*E*I)
