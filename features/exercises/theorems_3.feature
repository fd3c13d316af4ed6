Feature: A post with an arm
  A post of height h is fixed at its foot, and has a level arm of length b. A load P hangs from the
  arm's end. How far does it sink? Count bending only.

  Note: The arm is a cantilever. The post carries the same moment at every height.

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

  Scenario: On the way
    Then the strain energy in BC is P^2*b^3/(6*E*I)
    And the strain energy in AB is P^2*b^2*h/(2*E*I)

  Scenario: Answer
    Then the downward deflection of C is P*b^2*(b + 3*h)/(3*E*I)
