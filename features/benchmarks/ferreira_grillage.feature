Feature: Grillage of two beams
  Two beams are built in at A and C and meet at B, where a load acts across their plane.

  Source: Ferreira, MATLAB Codes for Finite Element Analysis, section 9.2; second-hand, through the
  tests of SharpFE.
  Note: The displacements are published to two figures only.

  Scenario: Movement of the joint and reactions
    Given the nodes
      | node | x (m) | y (m) | z (m) |
      | A    | -3    | 0     | 0     |
      | B    | 0     | 4     | 0     |
      | C    | 3     | 0     | 0     |
    And the beams
      | from | to | E       | G      | I        | J        |
      | A    | B  | 210 GPa | 84 GPa | 2e-4 m^4 | 5e-5 m^4 |
      | B    | C  | 210 GPa | 84 GPa | 2e-4 m^4 | 5e-5 m^4 |
    And A and C are fixed
    And a force 10 kN acts along -z at B
    When only bending and torsion are counted
    Then the displacement of B along z is -0.0048 m within 1.1 %
    And the rotation of B about x is -0.0018 rad within 2.8 %
    And the reaction at A along z is 5000 N within 0.01 %
    And the reaction moment at A about x is 20000 N m within 0.01 %
    And the reaction moment at A about y is -13890 N m within 0.01 %
    And the reaction moment at C about y is 13890 N m within 0.01 %
