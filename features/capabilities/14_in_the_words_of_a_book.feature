Feature: In the words of a book
  A problem may be stated by lengths and nouns, with no coordinates. Where the words leave a
  choice, the usual one is taken and a note says so.

  Scenario: A simple span under two loads
    By superposition, δ = Pa(3L² − 4a²)/48EI + 5wL⁴/384EI = 6.389 mm + 5.625 mm.

    Given a simply supported beam AB of span 6 m
    And EI = 12000 kNm2
    And a point load of 20 kN acts at 2 m from A
    And a UDL of 4 kN/m acts over the whole span
    Then the downward deflection at mid-span is 12.01 mm
    And the reaction at A is 25.33 kN and at B is 18.67 kN

  Scenario: A cantilever that is stiffer near the wall
    The unit-load integral of Px² is PL³/24EI over the outer half, and 7PL³/48EI over the inner.

    Given a cantilever ACB of length L is fixed at A, and C is its midpoint
    And the moment of inertia is 2I for portion AC and I for portion CB
    And a load P is applied at the free end
    Then the deflection at B is 3PL³/16EI downward

  Scenario: A fixed beam under a total load
    Given a uniform beam of span L and flexural rigidity EI is built in at both ends
    And it carries a total load W spread uniformly along the span
    Then the fixing moment at each end is WL/12 hogging
    And the deflection at the centre is WL³/384EI

  Scenario: A rigid beam on two wires
    The beam turns about A, so the outer wire stretches twice as much: T + 2·2T = 3P.

    Given a rigid horizontal beam ABCD is pinned at A, with AB = a, BC = a and CD = a
    And it is suspended at B and C by two identical vertical wires, each of length h
    And a load P acts downward at D
    Then the force in the wire at B is 3P/5 tension
    And the force in the wire at C is 6P/5 tension
    And the deflection of D is 9Ph/5EA downward

  Scenario: A bracket in a horizontal plane
    Each leg bends as a cantilever, and AB also twists under the torque Pb.

    Given a bracket ABC lies in a horizontal plane and is bent through a right angle at B
    And AB = a and BC = b
    And it is built in at A and carries a vertical load P at C
    And the flexural rigidity is EI and the torsional rigidity is GJ
    Then the vertical deflection of C is P(a³ + b³)/3EI + Pab²/GJ downward

  Scenario: A tapered bar
    With d(s) linear in s, the integral of 4P/πEd(s)² is 4PL/πEDd.

    Given a bar AB of length L is fixed at A
    And its diameter varies linearly from D at A to d at B
    And it is subjected to an axial pull P
    Then the elongation of the bar is 4PL/(πEDd)

  Scenario: A shaft sized by the tighter of two limits
    The stress asks for d³ = 16T/πτ, or 50.3 mm. The twist asks for d⁴ = 32TL/πGθ, or 57.5 mm.

    Given a solid shaft AB of length 2 m is fixed at A
    And a torque of 1.5 kNm acts at B
    And G = 80 GPa
    And the shear stress must not exceed 60 MPa
    And the angle of twist must not exceed 2°
    Then the required diameter is 57.5 mm

  Scenario: A ring between two forces
    Given a thin ring has mean radius R and flexural rigidity EI
    And it is pulled by equal and opposite forces P at the ends of a diameter
    Then the increase in the loaded diameter is (π/4 - 2/π)PR³/EI
    And the maximum bending moment is PR/π

  Scenario: A rod inside a tube
    They shorten alike, so each takes the load in proportion to its EA: 80 MN and 60 MN.

    Given a steel rod of area 400 mm² and length 500 mm is enclosed in a brass tube of area 600 mm²
    And E for steel is 200 GPa and E for brass is 100 GPa
    And an axial compressive load of 70 kN is applied
    Then the stress in the steel is 100 MPa compressive
    And the stress in the brass is 50 MPa compressive

  Scenario: A prop that sinks
    The prop's force falls from 3wL/8 by 3EIδ/L³.

    Given a propped cantilever AB of span L carries a UDL of w
    And the prop sinks by δ
    Then the prop reaction is 3wL/8 - 3EIδ/L³ upward
