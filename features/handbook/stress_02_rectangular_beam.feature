Feature: Stresses in a rectangular beam
  A simply supported beam of width b and depth h carries a uniform load w.

  Caution: The two stresses are at different points: bending at the faces at mid-span, and shear on
  the neutral axis at the supports. Do not combine them.

  Source: Checked by a search of the stresses over the whole section, in
  tests/proof/test_handbook_stresses.py.

  Scenario: Standard results
    Given a node A at (0, 0)
    And a node B at (L, 0)
    And a beam from A to B with E = E and section = rectangle with width = b and depth = h
    And AB is simply supported
    And a distributed load w acts downward on AB
    Then the maximum bending stress is 3*w*L^2/(4*b*h^2)
    And the maximum transverse shear stress is 3*w*L/(4*b*h)
