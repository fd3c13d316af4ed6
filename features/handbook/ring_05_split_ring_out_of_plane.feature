Feature: Split ring, pushed out of its plane
  One face of the cut, A, is held, and the other, C, is pushed along the ring's axis, as in a spring
  washer.

  Caution: Most of this deflection comes from torsion. J is the torsion constant, which is much less
  than the polar moment for a flat washer.

  Source: Checked without energy, by integrating the elastic curve numerically, in
  tests/proof/test_handbook.py.

  Scenario: Standard results
    Given the nodes
      | node | x  | y |
      | A    | R  | 0 |
      | B    | -R | 0 |
      | C    | R  | 0 |
    And the arcs
      | from | to | center | angle   | E | I | G | J |
      | A    | B  | (0, 0) | 180 deg | E | I | G | J |
      | B    | C  | (0, 0) | 180 deg | E | I | G | J |
    And A is fixed
    And a force P acts along z at C
    Then the displacement of C along z is pi*P*R^3/(E*I) + 3*pi*P*R^3/(G*J)
