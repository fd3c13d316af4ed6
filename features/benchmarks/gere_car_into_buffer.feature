Feature: A car runs into a buffer
  A car that weighs 3450 lb meets a spring at 7 mph. It moves on the level, so its weight does no work.

  Source: Gere and Goodno, Mechanics of Materials, solutions manual, problem 2.8-11; cited second-hand.
  Note: The spring's length is chosen here, and does not matter.

  Scenario: The travel of the buffer
    Given a node A at (0, 0)
    And a node B at (24 in, 0)
    And a spring from A to B with k = 1120 lb/in
    And A is pinned
    And a weight of 3450 lb strikes node B leftward at a speed of 123.2 in/s
    Then the shortening of AB is 11.0 in
