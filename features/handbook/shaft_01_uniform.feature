Feature: Shaft with an end torque
  A shaft of length L and torsion constant J is held at A.

  Caution: J equals the polar moment only for a round shaft or tube. The angle is in radians.

  Source: Castigliano Theorem: Energy Method (machine design slides), the angle of twist and the
  energy of torsion. Checked without energy, by integrating the elastic curve numerically, in
  tests/proof/test_handbook.py.

  Scenario: Standard results
    Given the nodes
      | node | x | y |
      | A    | 0 | 0 |
      | B    | L | 0 |
    And the beams
      | from | to | G | J |
      | A    | B  | G | J |
    And A is fixed
    And a torque T acts about x at B
    Then the rotation of B about x is TL/GJ
    And the strain energy is T²L/2GJ
