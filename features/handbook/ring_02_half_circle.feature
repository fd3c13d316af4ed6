Feature: Half circle with a tip load
  The bar is built in at A. Its other end B is pulled down, along the tangent there.

  Caution: R is the radius of the centre line. The tip moves sideways as well, by 42 % of its
  movement along the load.

  Source: Checked without energy, by integrating the elastic curve numerically, in
  tests/proof/test_handbook.py.

  Scenario: Standard results
    Given the nodes
      | node | x  | y |
      | A    | -R | 0 |
      | B    | R  | 0 |
    And the arcs
      | from | to | center | angle    | E | I |
      | A    | B  | (0, 0) | -180 deg | E | I |
    And A is fixed
    And a force P acts downward at B
    Then the downward deflection of B is 3πPR³/2EI
    And the leftward deflection of B is 2PR³/EI
    And the clockwise rotation of B is πPR²/EI
