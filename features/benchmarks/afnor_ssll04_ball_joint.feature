Feature: Space frame with a ball joint and elastic supports
  Three legs run along y, z and x. The middle one has a ball joint, which frees torsion as well as
  bending. Each end is held rigidly in three freedoms and by springs in the other three.

  Source: AFNOR, Guide de validation des progiciels de calcul de structures (1990), SSLL04;
  second-hand, through the SCIA Engineer 26.0 Validation Manual.
  Note: The stiffnesses of the springs are second-hand from the Code_Aster test SSLL04A.

  Scenario: Movements of the support A and of the loaded corner
    Given the nodes
      | node | x (m) | y (m) | z (m) |
      | A    | 0     | 2     | 2     |
      | D    | 0     | 0     | 2     |
      | H    | 0     | 0     | 1     |
      | C    | 0     | 0     | 0     |
      | B    | 2     | 0     | 0     |
    And the beams
      | from | to | E       | G         | I        | J        |
      | A    | D  | 210 GPa | 78.75 GPa | 1e-6 m^4 | 2e-6 m^4 |
      | D    | H  | 210 GPa | 78.75 GPa | 1e-6 m^4 | 2e-6 m^4 |
      | H    | C  | 210 GPa | 78.75 GPa | 1e-6 m^4 | 2e-6 m^4 |
      | C    | B  | 210 GPa | 78.75 GPa | 1e-6 m^4 | 2e-6 m^4 |
    And there is a hinge at H
    And A is held in x, z and ry
    And A has an elastic support of stiffness 52500 N/m in y
    And A has an elastic support of stiffness 52500 N m in rx
    And A has an elastic support of stiffness 52500 N m in rz
    And B is held in y, z and rx
    And B has an elastic support of stiffness 52500 N/m in x
    And B has an elastic support of stiffness 52500 N m in ry
    And B has an elastic support of stiffness 52500 N m in rz
    And a force 10 kN acts along -z at D
    When only bending and torsion are counted
    Then the displacement of A along y is -0.029762 m within 0.01 %
    And the rotation of A about x is 0.16071 rad within 0.01 %
    And the displacement of D along z is -0.37004 m within 0.01 %
