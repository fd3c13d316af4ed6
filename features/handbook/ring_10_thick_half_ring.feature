Feature: Thick half ring, pulled open
  The section is a rectangle, b wide and h deep along the radius. Its neutral axis lies inside its
  centroid by e = R − h/ln((2R + h)/(2R − h)). The terms are those of bending, of axial force with
  its coupling, and of shear.

  Caution: R is the radius of the centroid. Winkler's theory leaves out the radial stress. At h = R
  it gives about 2 % less than plane elasticity.

  Source: Checked without energy, by integrating the elastic curve numerically, in
  tests/proof/test_handbook.py.

  Scenario: Standard results
    Given a node A at (0, -R)
    And a node B at (0, R)
    And a thick arc from A to B with center = (0, 0), angle = pi, E = E, G = G, section = rectangle with width = b and depth = h
    And we assume that h < 2*R
    And A is fixed
    And a force P acts upward at B
    Then the upward deflection of B is pi*P*R/(2*b*h)*(R/(E*(R - h/ln((2*R + h)/(2*R - h)))) - 1/E + 6/(5*G))
