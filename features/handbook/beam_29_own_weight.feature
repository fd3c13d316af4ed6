Feature: Cantilever of falling width under its own weight
  The depth h is constant, and the width falls in a straight line to half at the tip. The material
  weighs γ per unit volume.

  Caution: γ is a weight. For a density, multiply by g.

  Source: Checked without energy, by integrating the elastic curve numerically, in
  tests/proof/test_handbook.py.

  Scenario: Standard results
    Given a node A at (0, 0)
    And a node B at (L, 0)
    And a beam from A to B with E = E, section = rectangle with width = b*(1 - s/(2*L)) and depth = h
    And A is fixed
    And AB carries its own weight, with specific weight gamma
    Then the upward reaction at A is 3*gamma*b*h*L/4
    And the anticlockwise reaction moment at A is gamma*b*h*L^2/3
    And the downward deflection of B is gamma*L^4*(23/6 - 4*ln(2))/(E*h^2)
