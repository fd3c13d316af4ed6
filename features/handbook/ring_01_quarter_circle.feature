Feature: Quarter circle with a tip load
  The bar rises upright from A and curves over to a level tip B, which carries P.

  Caution: R is the radius of the centre line. A load along the tangent at the tip has other
  coefficients.

  Source: Checked without energy, by integrating the elastic curve numerically, in
  tests/proof/test_handbook.py.

  Scenario: Standard results
    Given the nodes
      | node | x  | y |
      | A    | -R | 0 |
      | B    | 0  | R |
    And the arcs
      | from | to | center | E | I |
      | A    | B  | (0, 0) | E | I |
    And A is fixed
    And a force P acts downward at B
    Then the downward deflection of B is πPR³/4EI
    And the rightward deflection of B is PR³/2EI
    And the clockwise rotation of B is PR²/EI
