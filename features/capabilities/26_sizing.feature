Feature: Sizing
  One symbol is left without a value, and is found from an allowable stress or deflection. The forces,
  and the place where the stress is greatest, may both change with it.

  Scenario: A square joist, for bending and for shear
    Given a node A at (0, 0)
    And a node B at (7.5 m, 0)
    And a beam from A to B with E = E and section = rectangle with width = a and depth = a
    And AB is simply supported
    And a distributed load 1.5 kN/m acts downward on AB
    Then the least a such that the maximum bending stress is 32 MPa is 125.5187 mm
    And the least a such that the maximum transverse shear stress is 0.875 MPa is 98.19805 mm

  Scenario: A thicker wire draws more of the load
    The beam's tip has a stiffness of 600 N/mm, and the wire's is 100 N/mm for each mm² of its area A.
    Its stress is therefore 2000 N/(A + 6 mm²).

    Given a node A at (0, 0)
    And a node B at (1 m, 0)
    And a node C at (1 m, 2 m)
    And a beam from A to B with E = 200 GPa and I = 1e6 mm^4
    And a wire from B to C with E = 200 GPa and A = A
    And A is fixed
    And C is pinned
    And a force 2 kN acts downward at B
    Then the least A such that the stress in BC is 100 MPa is 14.000 mm^2

  Scenario: A load that moves the greatest stress
    With P = 0.8 kN the left reaction is 2.6 kN, and the moment peaks 1.8 m along, at 2.42 kN m. A load
    of more than 4 kN would bring the peak under itself.

    Given a node A at (0, 0)
    And a node B at (4 m, 0)
    And a node C at (1 m, 0)
    And a beam from A to B with E = 10 GPa, I = 2e7 mm^4 and Z = 2e5 mm^3
    And AB is simply supported
    And a distributed load 1 kN/m acts downward on AB
    And a force P acts downward at C
    Then the greatest P such that the maximum bending stress is 12.1 MPa is 0.8000 kN
    And the greatest P such that the maximum bending stress is 45 MPa is 10.000 kN

  Scenario: A stiffness that moves the greatest deflection
    A beam on a soft prop sinks most at the prop. Here the prop takes wL/4, so it sinks by
    2.5 kN/(500 kN/m) = 5 mm, and then EI must be 2000/3 kN m² for the beam's tip to follow it.

    Given a node A at (0, 0)
    And a node B at (2 m, 0)
    And a beam from A to B with E = 200 GPa and I = I
    And A is fixed
    And B has an elastic support of stiffness 500 kN/m in y
    And a distributed load 5 kN/m acts downward on AB
    Then the least I such that the maximum deflection is 5 mm is 3.3333e6 mm^4
    And the least I such that the greatest downward deflection along AB is 5 mm is 3.3333e6 mm^4
