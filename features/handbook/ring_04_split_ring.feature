Feature: Split ring, pulled open
  The ring is cut at one point. One face, A, is held, and the other, C, is pulled away along the
  tangent.

  Caution: R is the radius of the centre line. If the load is reversed, the formula holds only until
  the gap closes.

  Source: Checked without energy, by integrating the elastic curve numerically, in
  tests/proof/test_handbook.py.

  Scenario: Standard results
    Given the nodes
      | node | x  | y |
      | A    | R  | 0 |
      | B    | -R | 0 |
      | C    | R  | 0 |
    And the arcs
      | from | to | center | angle   | E | I |
      | A    | B  | (0, 0) | 180 deg | E | I |
      | B    | C  | (0, 0) | 180 deg | E | I |
    And A is fixed
    And a force P acts downward at C
    Then the downward deflection of C is 3πPR³/EI
    And the clockwise rotation of C is 2πPR²/EI
