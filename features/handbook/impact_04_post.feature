Feature: Mass striking a post
  A mass m, moving on the level at a speed v, strikes the top of a post whose section modulus is Z.

  Caution: The post is taken as much lighter than the mass. The stress rests on the volume that is
  strained, so a shorter post is the more highly stressed.

  Source: Checked without energy, by integrating the mass's motion in time, in
  tests/proof/test_handbook_stresses.py.

  Scenario: Standard results
    Given a node A at (0, 0)
    And a node B at (0, L)
    And a beam from A to B with E = E, I = I and Z = Z
    And A is fixed
    And a mass of m strikes node B rightward at a speed of v
    Then the rightward deflection of B is v*sqrt(m*L^3/(3*E*I))
    And the maximum bending stress is v*sqrt(3*m*E*I/L)/Z
