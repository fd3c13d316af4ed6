Feature: Shaft held at both ends
  The torque acts at a distance a from one end and b from the other. The nearer end takes more.

  Caution: The two parts have the same GJ. If they differ, the torque divides in proportion to GJ
  over length.

  Source: Checked without energy, by integrating the elastic curve numerically, in
  tests/proof/test_handbook.py.

  Scenario: Standard results
    Given the nodes
      | node | x   | y |
      | A    | 0   | 0 |
      | C    | a   | 0 |
      | B    | a+b | 0 |
    And the beams
      | from | to | G | J |
      | A    | C  | G | J |
      | C    | B  | G | J |
    And A and B are fixed
    And a torque T acts about x at C
    Then the rotation of C about x is T*a*b/(G*J*(a + b))
    And the reaction moment at A about x is -T*b/(a + b)
