Feature: Tapered shaft
  The diameter changes evenly from D at the held end to d at the other.

  Caution: The taper must be gentle. A uniform shaft of the mean diameter twists less, so it is not
  a safe stand-in.

  Source: Checked without energy, by integrating the elastic curve numerically, in
  tests/proof/test_handbook.py.

  Scenario: Standard results
    Given the nodes
      | node | x | y |
      | A    | 0 | 0 |
      | B    | L | 0 |
    And the beams
      | from | to | G | section                                |
      | A    | B  | G | circle with diameter = D + (d - D)*s/L |
    And A is fixed
    And a torque T acts about x at B
    Then the rotation of B about x is 32*T*L*(D^2 + D*d + d^2)/(3*pi*G*D^3*d^3)
