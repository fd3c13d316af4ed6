Feature: Weight falling on a cantilever
  A weight W drops through h on to the tip of a cantilever whose section modulus is Z.

  Caution: The beam is taken as much lighter than the weight, and its support as rigid. Any give in
  the support lowers the factor.

  Source: Checked without energy, by integrating the weight's motion in time, in
  tests/proof/test_handbook_stresses.py.

  Scenario: Standard results
    Given a node A at (0, 0)
    And a node B at (L, 0)
    And a beam from A to B with E = E, I = I and Z = Z
    And A is fixed
    And a weight of W falls h onto B
    Then the impact factor is 1 + sqrt(1 + 6*E*I*h/(W*L^3))
    And the downward deflection of B is W*L^3/(3*E*I)*(1 + sqrt(1 + 6*E*I*h/(W*L^3)))
    And the maximum bending stress is W*L/Z*(1 + sqrt(1 + 6*E*I*h/(W*L^3)))
