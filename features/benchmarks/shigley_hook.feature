Feature: Crane hook of rectangular section
  The hook is as deep as its mean radius, so the stress does not vary linearly across it. The pull
  acts through the centre of curvature, and the worst section is level with that centre.

  Source: Shigley's Mechanical Engineering Design, 9th edition, example 3-15; second-hand, from a
  collection of its data and printed answers.

  Scenario: Stresses at the inner and the outer fibre
    Given a node A at (0, 4 in)
    And a node B at (0, -4 in)
    And a node C at (4 in, 0)
    And a thick arc from A to B with through = (4 in, 0), section = rectangle with width = 0.75 in and depth = 4 in
    And A is fixed
    And a force of 5000 lb acts downward at B
    Then the normal stress at the inner fibre in AB at C is 16.9 ksi, as published
    And the normal stress at the outer fibre in AB at C is -5.63 ksi, as published
    And the normal stress at the inner fibre in AB at C is 16.90121 ksi
    And the normal stress at the outer fibre in AB at C is -5.633736 ksi
