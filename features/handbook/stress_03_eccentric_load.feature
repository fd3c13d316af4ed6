Feature: Eccentric thrust on a short block
  A thrust P acts along a block of width b and depth h, a distance a above its axis.

  Caution: The block is taken as too short to buckle. Its bottom face is in tension once a exceeds h/6,
  which masonry cannot bear.

  Source: Checked by a search of the stresses over the whole section, in
  tests/proof/test_handbook_stresses.py.

  Scenario: Standard results
    Given a node A at (0, 0)
    And a node B at (L, 0)
    And a node C at (L, a)
    And a beam from A to B with E = E and section = rectangle with width = b and depth = h
    And a rigid bar from B to C
    And A is fixed
    And a force P acts leftward at C
    Then the normal stress at the top fibre in AB is -P*(h + 6*a)/(b*h^2)
    And the normal stress at the bottom fibre in AB is -P*(h - 6*a)/(b*h^2)
