Feature: A collar falls on to the flange of a rod
  A collar of 150 lb slides 2 in down a steel rod and is stopped by the flange at its foot. The rod is
  so stiff that the peak force is over a hundred times the weight.

  Source: Gere and Goodno, Mechanics of Materials, solutions manual, problem 2.8-1; cited second-hand.

  Scenario: The peak
    Given a node A at (0, 0)
    And a node B at (0, -48 in)
    And a bar from A to B with E = 30e6 psi and A = 0.75 in^2
    And A is pinned
    And a weight of 150 lb falls 2 in onto B
    Then the downward deflection of B is 0.0361 in
    And the stress in AB is 22.6 ksi
    And the impact factor is 113
