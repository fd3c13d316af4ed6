Feature: Simply supported beam with a sinusoidal load
  A half sine wave of load bends the beam into the same wave.

  Caution: Here w is the intensity at the middle, so the whole load is 2wL/π.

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
    And A is pinned
    And B is on a roller
    And a distributed load w*sin(pi*s/L) acts downward on AB
    Then the greatest downward deflection along AB is w*L^4/(pi^4*E*I)
    And the upward reaction at A is w*L/pi
    And the bending moment in AB is w*L^2*sin(pi*s/L)/pi^2
