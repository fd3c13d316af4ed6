Feature: Quarter circle loaded out of its plane
  The bar lies level and is built in at A. The load at B bends and twists it.

  Caution: J is the torsion constant, and I is for bending out of the plane of the arc. The warping
  of an open section is left out.

  Source: Checked without energy, by integrating the elastic curve numerically, in
  tests/proof/test_handbook.py.

  Scenario: Standard results
    Given the nodes
      | node | x | y | z |
      | A    | R | 0 | 0 |
      | B    | 0 | 0 | R |
    And the arcs
      | from | to | center    | E | I | G | J |
      | A    | B  | (0, 0, 0) | E | I | G | J |
    And A is fixed
    And a force P acts downward at B
    Then the downward deflection of B is pi*P*R^3/(4*E*I) + (3*pi/4 - 2)*P*R^3/(G*J)
