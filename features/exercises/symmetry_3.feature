Feature: The sway of a portal frame
  A portal of height h and span L has pinned feet, and one rigidity throughout. A level force P acts
  at the top of one column. How far does it sway? Count bending only.

  Note: Move half of the load to the other column, which only squeezes the beam. The load is now
  antisymmetric, so the middle of the beam has no moment, and statics can finish.

  Background:
    Given the nodes
      | node | x | y |
      | A    | 0 | 0 |
      | B    | 0 | h |
      | C    | L | h |
      | D    | L | 0 |
    And a beam from A to B with E = E and I = I
    And a beam from B to C with E = E and I = I
    And a beam from C to D with E = E and I = I
    And A and D are pinned
    And a force P acts rightward at B

  Scenario: On the way
    Then the leftward reaction at A is P/2
    And the bending moment in BC at s = L/2 is 0

  Scenario: Answer
    Then the rightward deflection of B is P*h^2*(2*h + L)/(12*E*I)
