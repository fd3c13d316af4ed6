Feature: Cantilever with an end couple
  The bending moment is the same everywhere, so the curvature is too.

  Caution: The formulas follow a parabola, and the true curve is a circle. They agree only while the
  tip's rotation is small.

  Source: Checked without energy, by integrating the elastic curve numerically, in
  tests/proof/test_handbook.py.

  Scenario: Standard results
    Given the nodes
      | node | x | y |
      | A    | 0 | 0 |
      | B    | L | 0 |
    And the beams
      | from | to | E | I |
      | A    | B  | E | I |
    And A is fixed
    And a moment M acts clockwise at B
    Then the downward deflection of B is ML²/2EI
    And the clockwise rotation of B is ML/EI
    And the strain energy is M²L/2EI
