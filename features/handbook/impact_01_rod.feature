Feature: Weight falling on a rod
  A weight W drops through h on to a flange at the foot of a hanging rod.

  Caution: The rod is taken as much lighter than the weight, and no energy as lost. A notch or a
  thread holds little energy but has the greatest stress, so it weakens the rod far more than it
  would under a steady load.

  Source: Checked without energy, by integrating the weight's motion in time, in
  tests/proof/test_handbook_stresses.py.

  Scenario: Standard results
    Given a node A at (0, 0)
    And a node B at (0, -L)
    And a bar from A to B with E = E and A = A
    And A is pinned
    And a weight of W falls h onto B
    Then the impact factor is 1 + sqrt(1 + 2*E*A*h/(W*L))
    And the elongation of AB is W*L/(E*A)*(1 + sqrt(1 + 2*E*A*h/(W*L)))
    And the stress in AB is W/A*(1 + sqrt(1 + 2*E*A*h/(W*L)))
