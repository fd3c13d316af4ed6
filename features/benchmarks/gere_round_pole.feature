Feature: A round pole sized for bending and for shear
  A timber pole carries 450 lb sideways at its top. It may be stressed to 1900 psi in bending and to
  120 psi in transverse shear.

  Source: Gere, Mechanics of Materials, solutions manual, problem 5.9-1; cited second-hand.
  Note: The diameter for bending is the cube root of the 173.7 in³ that is printed.

  Scenario: The two diameters
    Given a node A at (0, 0)
    And a node B at (0, 72 in)
    And a beam from A to B with E = E and section = circle with diameter = d
    And A is fixed
    And a force 450 lb acts rightward at B
    Then the least d such that the maximum bending stress is 1900 psi is 5.580 in
    And the least d such that the maximum transverse shear stress is 120 psi is 2.52 in
