Feature: A frame of two bays with a hinge
  A frame of two bays stands on three pinned feet, and has a hinge at the top of its left column.
  What is its degree of indeterminacy?

  Note: There are five members, six joints, six reactions and one hinge.

  Background:
    Given the nodes
      | node | x   | y |
      | A    | 0   | 0 |
      | B    | 0   | h |
      | C    | L   | h |
      | D    | L   | 0 |
      | F    | 2*L | h |
      | G    | 2*L | 0 |
    And a beam from A to B with E = E and I = I
    And a beam from B to C with E = E and I = I
    And a beam from C to D with E = E and I = I
    And a beam from C to F with E = E and I = I
    And a beam from F to G with E = E and I = I
    And A, D and G are pinned
    And there is a hinge at B
    And a force P acts rightward at B

  Scenario: Answer
    Then the degree of redundancy is 2
