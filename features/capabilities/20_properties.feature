Feature: Properties and own weight
  A rigidity may be given whole, and Poisson's ratio gives G from E. A member may keep its own
  coefficient of expansion, and carry its own weight.

  Scenario: Rigidities given whole
    Given a cantilever AB of length L with EI = B, EA = S and GJ = C
    And a force P acts downward at B
    And a force Q acts to the right at B
    And a moment T acts about x at B
    Then the downward deflection of B is P*L^3/(3*B)
    And the elongation of AB is Q*L/S
    And the rotation of B about x is T*L/C

  Scenario: Poisson's ratio gives the shear modulus
    Given a cantilever AB of length L with E = E, nu = nu and J = J
    And a moment T acts about x at B
    Then the rotation of B about x is 2*(1 + nu)*T*L/(E*J)

  Scenario: A coefficient of expansion serves a later change of temperature
    Given a node A at (0, 0)
    And a node B at (L, 0)
    And a bar from A to B with EA = EA and alpha = alpha
    And A and B are pinned
    And AB is heated by T
    Then the axial force in AB is -EA*alpha*T

  Scenario: A beam under its own weight
    Given a simply supported beam AB of span 6 m
    And AB is 100 mm wide and 200 mm deep
    And E = 200 GPa
    And AB carries its own weight, with density 7850 kg/m^3
    Then the upward reaction at A is 4618.93 N
    And the downward deflection at mid-span is 1.94861 mm

  Scenario: A rigidity may not be given twice
    Given a node A at (0, 0)
    And a node B at (L, 0)
    And a beam from A to B with E = 2, I = 3 and EI = 7
    Then the model is refused with "AB has EI as well as E and I"
