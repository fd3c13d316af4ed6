Feature: Two-hinged parabolic arch, heated
  The pins stop the span from growing by αTL.

  Caution: The second moment is I0 sec θ, where θ is the slope, and the arch is taken not to
  shorten. The thrust grows with the stiffness, so a deeper rib does not lower the stress.

  Source: Checked without energy, by integrating the elastic curve numerically, in
  tests/proof/test_handbook.py.

  Scenario: Standard results
    Given a node A at (0, 0)
    And a node B at (L, 0)
    And a curved beam from A to B with x = t, y = 4*h*t*(L - t)/L^2, over = (t, 0, L), E = E, I = I0*sqrt(1 + (dy/dx)^2)
    And A and B are pinned
    And AB is heated by T with alpha = alpha
    Then the rightward reaction at A is 15*E*I0*alpha*T/(8*h^2)
