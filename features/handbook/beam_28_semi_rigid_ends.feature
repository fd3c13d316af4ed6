Feature: Beam with semi-rigid ends
  Each end is joined to its wall by a rotational spring of stiffness k. As k grows, the beam passes
  from a simple span to a fixed one.

  Caution: A real connection is linear only up to some moment. With k = 2EI/L, it takes half of
  the fixed-end moment.

  Source: Checked without energy, by integrating the elastic curve numerically, in
  tests/proof/test_handbook.py.

  Scenario: Standard results
    Given a node A at (0, 0)
    And a node C at (L/2, 0)
    And a node B at (L, 0)
    And a beam from A to B with E = E and I = I
    And A and B are fixed
    And there is a hinge at A with stiffness k
    And there is a hinge at B with stiffness k
    And a distributed load w acts downward on AB
    Then the anticlockwise reaction moment at A is w*k*L^3/(12*(k*L + 2*E*I))
    And the downward deflection of C is w*L^4*(k*L + 10*E*I)/(384*E*I*(k*L + 2*E*I))
