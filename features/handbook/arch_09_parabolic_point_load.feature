Feature: Two-hinged parabolic arch with a point load
  The span is L and the rise h. The load stands at a distance a from A, on plan.

  Caution: The second moment is I0 sec θ, where θ is the slope, and the arch is taken not to
  shorten. With a constant I and a rise of L/5, the thrust under a load at the crown is 0.7 % less.

  Source: Checked without energy, by integrating the elastic curve numerically, in
  tests/proof/test_handbook.py.

  Scenario: Standard results
    Given a node A at (0, 0)
    And a node B at (L, 0)
    And a curved beam from A to B with x = t, y = 4*h*t*(L - t)/L^2, over = (t, 0, L), E = E, I = I0*sqrt(1 + (dy/dx)^2)
    And a node C at (a, 4*h*a*(L - a)/L^2)
    And we assume that a < L
    And A and B are pinned
    And a force P acts downward at C
    Then the rightward reaction at A is 5*P*a*(L - a)*(L^2 + a*L - a^2)/(8*h*L^3)
    And the upward reaction at B is P*a/L

  Scenario: At the crown
    Given a node A at (0, 0)
    And a node B at (L, 0)
    And a curved beam from A to B with x = t, y = 4*h*t*(L - t)/L^2, over = (t, 0, L), E = E, I = I0*sqrt(1 + (dy/dx)^2)
    And a node C at (L/2, h)
    And A and B are pinned
    And a force P acts downward at C
    Then the rightward reaction at A is 25*P*L/(128*h)
    And the bending moment in AC at C is 7*P*L/128
    And the downward deflection of C is P*L^3/(2048*E*I0)
