Feature: Thick ring, pulled across a diameter
  A chain link of rectangular section, b wide and h deep along the radius. The moments are those of
  a thin ring, but for the shift e = R − h/ln((2R + h)/(2R − h)) of the neutral axis.

  Caution: The stress is greatest at the inner fibre, and is not M/Z. Close to the loads, no
  theory of bars holds.

  Source: Checked without energy, by integrating the elastic curve numerically, in
  tests/proof/test_handbook.py.

  Scenario: Standard results
    Given the nodes
      | node | x  | y  |
      | A    | 0  | -R |
      | B    | R  | 0  |
      | C    | 0  | R  |
      | D    | -R | 0  |
    And a thick arc from A to B with center = (0, 0), E = E, G = G, section = rectangle with width = b and depth = h
    And a thick arc from B to C with center = (0, 0), E = E, G = G, section = rectangle with width = b and depth = h
    And a thick arc from C to D with center = (0, 0), E = E, G = G, section = rectangle with width = b and depth = h
    And a thick arc from D to A with center = (0, 0), E = E, G = G, section = rectangle with width = b and depth = h
    And we assume that h < 2*R
    And A is fixed
    And a force P acts upward at C
    Then the bending moment in BC at C is P*h/(pi*ln((2*R + h)/(2*R - h)))
    And the bending moment in BC at B is P*h/(pi*ln((2*R + h)/(2*R - h))) - P*R/2
