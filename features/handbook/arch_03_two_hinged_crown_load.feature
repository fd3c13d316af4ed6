Feature: Two-hinged semicircular arch with a crown load
  Both feet are pinned. Their thrust is the one redundant.

  Caution: The thrust needs feet that cannot spread. A tie that stretches, or a footing that yields,
  lowers it and raises the moment at the crown.

  Source: Checked without energy, by integrating the elastic curve numerically, in
  tests/proof/test_handbook.py.

  Scenario: Standard results
    Given the nodes
      | node | x  | y |
      | A    | -R | 0 |
      | C    | 0  | R |
      | B    | R  | 0 |
    And the arcs
      | from | to | center | E | I |
      | A    | C  | (0, 0) | E | I |
      | C    | B  | (0, 0) | E | I |
    And A and B are pinned
    And a force P acts downward at C
    Then the rightward reaction at A is P/pi
    And the downward deflection of C is (3*pi/8 - 1 - 1/(2*pi))*P*R^3/(E*I)
    And the bending moment in AC at C is (1/2 - 1/pi)*P*R
