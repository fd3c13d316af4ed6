Feature: Right-angle frame with a tip load
  A post of height h is built in at A. Its arm, of length b, carries P at the end.

  Caution: The corner B is rigid. The load also moves the tip sideways, which lengthens its lever
  arm in a flexible frame.

  Source: Checked without energy, by integrating the elastic curve numerically, in
  tests/proof/test_handbook.py.

  Scenario: Standard results
    Given the nodes
      | node | x | y |
      | A    | 0 | 0 |
      | B    | 0 | h |
      | C    | b | h |
    And the beams
      | from | to | E | I |
      | A    | B  | E | I |
      | B    | C  | E | I |
    And A is fixed
    And a force P acts downward at C
    Then the downward deflection of C is Pb²(b + 3h)/3EI
    And the rightward deflection of C is Pbh²/2EI
    And the clockwise rotation of C is Pb(b + 2h)/2EI
