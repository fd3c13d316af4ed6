Feature: Two-hinged parabolic arch with a uniform load
  The load is w per unit of span. Over the whole span it causes no bending at all; over half, the
  arch bends as two simple spans would under half of it.

  Caution: The second moment is I0 sec θ, where θ is the slope, and the arch is taken not to
  shorten. A shallow arch does shorten, and so has less thrust and some bending.

  Source: Checked without energy, by integrating the elastic curve numerically, in
  tests/proof/test_handbook.py.

  Scenario: Standard results
    Given a node A at (0, 0)
    And a node B at (L, 0)
    And a curved beam from A to B with x = t, y = 4*h*t*(L - t)/L^2, over = (t, 0, L), E = E, I = I0*sqrt(1 + (dy/dx)^2)
    And a node C at (L/2, h)
    And A and B are pinned
    And a distributed load w acts downward on AB on plan
    Then the rightward reaction at A is w*L^2/(8*h)
    And the bending moment in AC at C is 0

  Scenario: On half of the span
    Given a node A at (0, 0)
    And a node B at (L, 0)
    And a curved beam from A to B with x = t, y = 4*h*t*(L - t)/L^2, over = (t, 0, L), E = E, I = I0*sqrt(1 + (dy/dx)^2)
    And a node D at (L/4, 3*h/4)
    And a node C at (L/2, h)
    And A and B are pinned
    And a distributed load w acts downward on AC on plan
    Then the rightward reaction at A is w*L^2/(16*h)
    And the bending moment in AD at D is w*L^2/64
