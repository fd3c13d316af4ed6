Feature: A portal frame with a central load
  A portal of height h and span L has pinned feet, and one rigidity throughout. It carries P at the
  middle of its beam. Find the thrust at the feet.

  Note: Each foot carries half of the load. Take the thrust as the redundant, and integrate over one
  column and half of the beam.

  Background:
    Given the nodes
      | node | x   | y |
      | A    | 0   | 0 |
      | B    | 0   | h |
      | C    | L/2 | h |
      | D    | L   | h |
      | F    | L   | 0 |
    And a beam from A to B with E = E and I = I
    And a beam from B to C with E = E and I = I
    And a beam from C to D with E = E and I = I
    And a beam from D to F with E = E and I = I
    And A and F are pinned
    And a force P acts downward at C

  Scenario: On the way
    Then the upward reaction at A is P/2

  Scenario: Answer
    Then the rightward reaction at A is 3*P*L^2/(8*h*(2*h + 3*L))
