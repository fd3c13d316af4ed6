Feature: Simply supported beam with a triangular load
  The load rises from nothing at A to w per unit length at B.

  Caution: The moment and the deflection are greatest at different places, and neither at the
  middle. Here w is the greatest intensity.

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
    And a load varying from 0 to w acts downward on AB
    Then the clockwise rotation of A is 7wL³/360EI
    And the anticlockwise rotation of B is wL³/45EI
    And the downward deflection along AB at s = L/2 is 5wL⁴/768EI
    And the greatest bending moment in AB is w*L^2/(9*sqrt(3))
    And the place of the greatest downward deflection along AB is L*sqrt(1 - sqrt(8/15))
