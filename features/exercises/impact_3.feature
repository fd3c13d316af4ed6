Feature: A load let go on a cantilever
  A load P is held just touching the tip of a cantilever, and let go. Find the peak deflection, and
  the peak moment at the wall.

  Note: There is no drop, so the factor does not depend on the beam. Multiply the static results by
  it.

  Background:
    Given the nodes
      | node | x | y |
      | A    | 0 | 0 |
      | B    | L | 0 |
    And a beam from A to B with E = E and I = I
    And A is fixed
    And a load P is suddenly applied at B

  Scenario: On the way
    Then the impact factor is 2.000

  Scenario: Answer
    Then the downward deflection of B is 2*P*L^3/(3*E*I)
    And the bending moment in AB at A is -2*P*L
