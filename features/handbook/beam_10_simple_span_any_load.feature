Feature: Simply supported beam with a load at any point
  P stands at a distance a from the pin.

  Caution: Unless a is L/2, the greatest deflection is not under the load. It lies in the longer
  part, near the middle of the span.

  Source: Checked without energy, by integrating the elastic curve numerically, in
  tests/proof/test_handbook.py.

  Scenario: Standard results
    Given the nodes
      | node | x | y |
      | A    | 0 | 0 |
      | C    | a | 0 |
      | B    | L | 0 |
    And the beams
      | from | to | E | I |
      | A    | C  | E | I |
      | C    | B  | E | I |
    And we assume that a < L
    And A is pinned
    And B is on a roller
    And a force P acts downward at C
    Then the downward deflection of C is Pa²(L - a)²/3EIL
    And the clockwise rotation of A is Pa(L - a)(2L - a)/6EIL
    And the anticlockwise rotation of B is Pa(L² - a²)/6EIL
    And the bending moment in AC at C is Pa(L - a)/L
