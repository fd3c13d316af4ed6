Feature: Semicircular bow girder
  A level half circle is built in at both ends and carries P at its middle. The moment there does
  not depend on the section.

  Caution: The ends must resist twisting as well as bending. J is the torsion constant, and the
  warping of an open section is left out.

  Source: Checked without energy, by integrating the elastic curve numerically, in
  tests/proof/test_handbook.py.

  Scenario: Standard results
    Given the nodes
      | node | x  | y | z |
      | A    | -R | 0 | 0 |
      | C    | 0  | 0 | R |
      | B    | R  | 0 | 0 |
    And the arcs
      | from | to | center    | E | I | G | J |
      | A    | C  | (0, 0, 0) | E | I | G | J |
      | C    | B  | (0, 0, 0) | E | I | G | J |
    And A and B are fixed
    And a force P acts downward at C
    Then the downward deflection of C is P*R^3*((pi/8 - 1/(2*pi))/(E*I) + (3*pi/8 - 1 - 1/(2*pi))/(G*J))
    And the reaction moment at A about x is -PR/2
    And the reaction moment at A about z is (1/2 - 1/pi)*P*R
