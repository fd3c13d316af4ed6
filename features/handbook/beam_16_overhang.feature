Feature: Overhanging beam with a tip load
  The beam runs on for a distance a past the roller. The load there lifts the span.

  Caution: The support at A pulls down, so the beam must be anchored there or be heavy enough.

  Source: Checked without energy, by integrating the elastic curve numerically, in
  tests/proof/test_handbook.py.

  Scenario: Standard results
    Given the nodes
      | node | x   | y |
      | A    | 0   | 0 |
      | B    | L   | 0 |
      | C    | L+a | 0 |
    And the beams
      | from | to | E | I |
      | A    | B  | E | I |
      | B    | C  | E | I |
    And A is pinned
    And B is on a roller
    And a force P acts downward at C
    Then the downward deflection of C is Pa²(L + a)/3EI
    And the clockwise rotation of C is Pa(2L + 3a)/6EI
    And the downward reaction at A is P*a/L
    And the greatest upward deflection along AB is P*a*L^2/(9*sqrt(3)*E*I)
