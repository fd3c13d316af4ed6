Feature: Two crossed beams
  Simple spans a and b are joined at their middles, and share the load there by their stiffnesses.

  Caution: The two beams have the same EI. The shorter takes the greater share, by the cube of the
  ratio of the spans.

  Source: Checked without energy, by integrating the elastic curve numerically, in
  tests/proof/test_handbook.py.

  Scenario: Standard results
    Given the nodes
      | node | x    | y | z    |
      | A    | -a/2 | 0 | 0    |
      | B    | a/2  | 0 | 0    |
      | C    | 0    | 0 | -b/2 |
      | D    | 0    | 0 | b/2  |
      | O    | 0    | 0 | 0    |
    And the beams
      | from | to | E | I |
      | A    | O  | E | I |
      | O    | B  | E | I |
      | C    | O  | E | I |
      | O    | D  | E | I |
    And A, B, C and D are on rollers
    And a force P acts downward at O
    Then the downward deflection of O is P*a^3*b^3/(48*E*I*(a^3 + b^3))
    And the upward reaction at A is P*b^3/(2*(a^3 + b^3))
