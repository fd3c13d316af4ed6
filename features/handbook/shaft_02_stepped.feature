Feature: Stepped shaft
  Two round lengths in a row carry the same torque, and their twists add.

  Caution: The shoulder concentrates stress, and twists a little more than the formula allows.

  Source: Checked without energy, by integrating the elastic curve numerically, in
  tests/proof/test_handbook.py.

  Scenario: Standard results
    Given the nodes
      | node | x   | y |
      | A    | 0   | 0 |
      | C    | a   | 0 |
      | B    | a+b | 0 |
    And the beams
      | from | to | G | section                  |
      | A    | C  | G | circle with diameter = D |
      | C    | B  | G | circle with diameter = d |
    And A is fixed
    And a torque T acts about x at B
    Then the rotation of B about x is 32*T*(a/D^4 + b/d^4)/(pi*G)
