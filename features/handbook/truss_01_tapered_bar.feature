Feature: Tapered bar in tension
  The diameter changes evenly from D to d.

  Caution: The taper must be gentle. A uniform bar of the mean diameter stretches less.

  Source: Checked without energy, by integrating the elastic curve numerically, in
  tests/proof/test_handbook.py.

  Scenario: Standard results
    Given the nodes
      | node | x | y |
      | A    | 0 | 0 |
      | B    | L | 0 |
    And the bars
      | from | to | E | section                                |
      | A    | B  | E | circle with diameter = D + (d - D)*s/L |
    And A is pinned
    And B is on a roller
    And a force P acts rightward at B
    Then the rightward deflection of B is 4*P*L/(pi*E*D*d)
