Feature: Three beams meeting at right angles
  One beam lies along each axis, built in at its far end. Their joint carries a force and a couple.

  Source: Logan, A First Course in the Finite Element Method, 4th edition, example 5.8; second-hand,
  through the examples of PyNite.

  Scenario: The six movements of the joint
    Given the nodes
      | node | x (in) | y (in) | z (in) |
      | A    | 0      | 0      | 0      |
      | B    | -100   | 0      | 0      |
      | C    | 0      | 0      | -100   |
      | D    | 0      | -100   | 0      |
    And the beams
      | from | to | E         | G         | I        | J       | A       |
      | B    | A  | 30000 ksi | 10000 ksi | 100 in^4 | 50 in^4 | 10 in^2 |
      | C    | A  | 30000 ksi | 10000 ksi | 100 in^4 | 50 in^4 | 10 in^2 |
      | D    | A  | 30000 ksi | 10000 ksi | 100 in^4 | 50 in^4 | 10 in^2 |
    And B, C and D are fixed
    And a force 50 kip acts downward at A
    And a moment 1000 kip in acts about -x at A
    When only axial, bending and torsion are counted
    Then the displacement of A along x is 7.098e-5 in within 0.05 %
    And the displacement of A along y is -0.014 in within 0.1 %
    And the displacement of A along z is -0.002352 in within 0.05 %
    And the rotation of A about x is -0.003996 rad within 0.05 %
    And the rotation of A about y is 1.78e-5 rad within 0.3 %
    And the rotation of A about z is -0.0001033 rad within 0.05 %
