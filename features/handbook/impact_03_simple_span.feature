Feature: Weight falling on a simple span
  A weight W drops through h on to the middle of a simply supported beam whose section modulus is Z.

  Caution: The beam is taken as much lighter than the weight. Add the stress of its own weight
  afterwards, and do not multiply that by the factor.

  Source: Checked without energy, by integrating the weight's motion in time, in
  tests/proof/test_handbook_stresses.py.

  Scenario: Standard results
    Given a node A at (0, 0)
    And a node B at (L, 0)
    And a node C at (L/2, 0)
    And a beam from A to B with E = E, I = I and Z = Z
    And AB is simply supported
    And a weight of W falls h onto C
    Then the impact factor is 1 + sqrt(1 + 96*E*I*h/(W*L^3))
    And the downward deflection of C is W*L^3/(48*E*I)*(1 + sqrt(1 + 96*E*I*h/(W*L^3)))
    And the maximum bending stress is W*L/(4*Z)*(1 + sqrt(1 + 96*E*I*h/(W*L^3)))
