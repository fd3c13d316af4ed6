Feature: Members along any curve
  The energy is integrated along the true length of the curve. Where I = I0 sec θ that length
  cancels, and on a helix it is uniform, so both have closed forms. The rest is by quadrature.

  Scenario Outline: A two-hinged parabola with a load at its crown
    Given a two-hinged parabolic arch AB of span 20 m and rise 4 m
    And AB has E = 200 GPa and I = <second moment>
    And I0 = 5e-4 m^4
    And a force of 100 kN acts downward at the crown C
    Then the rightward reaction at A is <thrust>
    And the bending moment in AB at C is <moment>
    And the downward deflection of C is <deflection>

    Examples:
      | second moment | thrust      | moment        | deflection  |
      | I0 sec θ      | 97.65625 kN | 109.3750 kN m | 3.906250 mm |
      | I0            | 97.01514 kN | 111.9394 kN m | 4.154291 mm |

  Scenario Outline: The same arch under other loads
    Given a two-hinged parabolic arch AB of span 20 m and rise 4 m
    And AB has E = 200 GPa and I = <second moment>
    And I0 = 5e-4 m^4
    And <load>
    Then the rightward reaction at A is <thrust>

    Examples:
      | second moment | load                                          | thrust      |
      | I0 sec θ      | a force of 100 kN acts downward at 5 m from A | 69.58008 kN |
      | I0 sec θ      | a UDL of 10 kN/m acts over the whole span     | 125.0000 kN |
      | I0            | a UDL of 10 kN/m acts over the whole span     | 125.0000 kN |
      | I0 sec θ      | a UDL of 10 kN/m acts on the left half        | 62.50000 kN |
      | I0            | a UDL of 10 kN/m acts on the left half        | 62.50000 kN |
      | I0 sec θ      | a UDL of 10 kN/m acts over the first 5 m      | 18.43262 kN |
      | I0 sec θ      | AB is heated by 30 K with alpha = 12e-6/K     | 4.218750 kN |

  Scenario Outline: A spring of ten turns, pulled along its axis
    Rigid arms carry the load from the axis to the wire. A pull winds an open coil up.

    Given a node A at (R, 0, 0)
    And a node B at (R, 0, 20*pi*R*tan(alpha))
    And a node O at (0, 0, 20*pi*R*tan(alpha))
    And a curved beam from A to B with x = R*cos(t), y = R*sin(t), z = R*t*tan(alpha), over = (t, 0, 20*pi), E = 200 GPa, G = 80 GPa, section = circle with diameter = 10 mm
    And a rigid beam from B to O
    And R = 60 mm and alpha = <pitch>
    And A is fixed
    And <load>
    When only bending and torsion are counted
    Then the displacement of O along z is <extension>
    And the rotation of O about z is <winding>

    Examples:
      | pitch  | load                                 | extension   | winding        |
      | 0 deg  | a force of 200 N acts along z at O   | 34.56000 mm | 0              |
      | 0 deg  | a moment of 10 N m acts about z at O | 0           | 0.3840000 rad  |
      | 25 deg | a force of 200 N acts along z at O   | 36.77059 mm | 0.04868562 rad |
      | 25 deg | a moment of 10 N m acts about z at O | 2.434281 mm | 0.4426159 rad  |

  Scenario: A close-coiled spring, with direct shear
    Given a helical spring AB with 10 coils, coil radius 60 mm and wire diameter 10 mm
    And E = 200 GPa and G = 80 GPa
    And A is fixed
    And an axial force of 200 N acts at B
    When shear deformation is included with a shear factor of 1
    Then the elongation of AB is 34.6800 mm

  Scenario: A pull on the end of the wire bends it too
    Given a node A at (60 mm, 0)
    And a node B at (60 mm, 0)
    And a curved beam from A to B with x = R*cos(t), y = R*sin(t), over = (t, 0, 20*pi), E = 200 GPa, G = 80 GPa, section = circle with diameter = 10 mm
    And R = 60 mm
    And A is fixed
    And a force of 200 N acts along z at B
    Then the displacement of B along z is 65.6640 mm

  Scenario: A quarter of an ellipse
    Under a couple alone the end turns by ML/EI, and this quarter is 3.96636 long.

    Given a node A at (3, 0)
    And a node B at (0, 2)
    And a curved beam from A to B with x = 3*cos(t), y = 2*sin(t), over = (t, 0, pi/2), EI = 1
    And A is fixed
    And a couple 1 acts anticlockwise at B
    Then the anticlockwise rotation of B is 3.96636

  Scenario: A curve must meet its nodes
    Given a node A at (3, 0)
    And a node B at (0, 3)
    And a curved beam from A to B with x = 3*cos(t), y = 2*sin(t), over = (t, 0, pi/2), EI = 1
    And A is fixed
    Then the model is refused with "AB misses B" and "(0, 2)"

  Scenario: A cusp needs a node
    Given a node A at (1, -1)
    And a node B at (1, 1)
    And a curved beam from A to B with x = t^2, y = t^3, over = (t, -1, 1), EI = 1
    And A is fixed
    Then the model is refused with "AB has a cusp"
