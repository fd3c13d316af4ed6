Feature: Fixed parabolic arch with a point load
  The span is L and the rise h. The load stands at a distance a from A, on plan.

  Caution: The second moment is I0 sec θ, where θ is the slope, and the arch is taken not to
  shorten. A fixed arch is far more sensitive than a pinned one to any spread of its abutments.

  Source: Checked without energy, by integrating the elastic curve numerically, in
  tests/proof/test_handbook.py.

  Scenario: Standard results
    Given a node A at (0, 0)
    And a node B at (L, 0)
    And a curved beam from A to B with x = t, y = 4*h*t*(L - t)/L^2, over = (t, 0, L), E = E, I = I0*sqrt(1 + (dy/dx)^2)
    And a node C at (a, 4*h*a*(L - a)/L^2)
    And we assume that a < L
    And A and B are fixed
    And a force P acts downward at C
    Then the rightward reaction at A is 15*P*a^2*(L - a)^2/(4*h*L^3)
    And the upward reaction at A is P*(L - a)^2*(L + 2*a)/L^3
    And the anticlockwise reaction moment at A is P*a*(L - a)^2*(2*L - 5*a)/(2*L^3)
