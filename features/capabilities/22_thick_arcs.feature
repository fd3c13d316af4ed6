Feature: Thick arcs
  In a sharply curved bar the neutral axis lies inside the centroid, and bending is coupled with
  axial force. A thick arc follows Winkler's theory. The bottom of its section faces the centre.

  Scenario: A half ring as deep as its radius
    The coupling takes energy away. With the wrong sign it would give 0.135 mm.

    Given a node A at (0, -40 mm)
    And a node B at (0, 40 mm)
    And a thick arc from A to B with through = (-40 mm, 0), section = rectangle with width = 10 mm and depth = 40 mm
    And E = 200 GPa and G = 80 GPa
    And A is fixed
    And a force of 10 kN acts upward at B
    Then the upward deflection of B is 0.103207 mm
    And the bending part of the upward deflection of B is 0.08749904 mm
    And the axial part of the upward deflection of B is 0.007853982 mm
    And the coupling part of the upward deflection of B is -0.01570796 mm
    And the shear part of the upward deflection of B is 0.02356194 mm

  Scenario: The same ring, taken as slender
    Given a node A at (0, -40 mm)
    And a node B at (0, 40 mm)
    And an arc from A to B with through = (-40 mm, 0), section = rectangle with width = 10 mm and depth = 40 mm
    And E = 200 GPa
    And A is fixed
    And a force of 10 kN acts upward at B
    When only bending is counted
    Then the upward deflection of B is 0.09424778 mm

  Scenario: A hook of trapezoidal section
    Its radii are 50 mm and 170 mm, so its centroid lies at 100 mm.

    Given a node A at (0, 100 mm)
    And a node B at (0, -100 mm)
    And a node C at (100 mm, 0)
    And a thick arc from A to B with through = (100 mm, 0), section = trapezoid with bottom = 90 mm, top = 30 mm and depth = 120 mm
    And A is fixed
    And a force of 20 kN acts downward at B
    Then the normal stress at the inner fibre in AB at C is 22.89856 MPa
    And the normal stress at the outer fibre in AB at C is -9.428818 MPa

  Scenario: A section may not reach the centre
    Given a node A at (0, -40 mm)
    And a node B at (0, 40 mm)
    And a thick arc from A to B with through = (-40 mm, 0), section = circle with diameter = 80 mm
    And A is fixed
    Then the model is refused with "AB" and "centre of curvature"
