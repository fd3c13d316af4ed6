Feature: Four-point bending
  Two loads P stand at a distance a from each support. Between them the moment is constant.

  Caution: Each load is P. Standards for this test often call their sum P, which halves every
  formula.

  Source: Checked without energy, by integrating the elastic curve numerically, in
  tests/proof/test_handbook.py.

  Scenario: Standard results
    Given the nodes
      | node | x   | y |
      | A    | 0   | 0 |
      | C    | a   | 0 |
      | D    | L-a | 0 |
      | B    | L   | 0 |
    And the beams
      | from | to | E | I |
      | A    | C  | E | I |
      | C    | D  | E | I |
      | D    | B  | E | I |
    And we assume that 2*a < L
    And A is pinned
    And B is on a roller
    And a force P acts downward at C and D
    Then the downward deflection of C is Pa²(3L - 4a)/6EI
    And the greatest downward deflection along CD is Pa(3L² - 4a²)/24EI
    And the clockwise rotation of A is Pa(L - a)/2EI
    And the bending moment in CD is P*a
