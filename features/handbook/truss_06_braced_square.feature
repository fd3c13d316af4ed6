Feature: Square with both diagonals
  A square of side L is pulled along the diagonal AC. One bar is redundant.

  Caution: The diagonals cross without a joint. BD is in compression: if it is a wire, it goes slack
  and AC takes the whole load.

  Source: Checked without energy, by integrating the elastic curve numerically, in
  tests/proof/test_handbook.py.

  Scenario: Standard results
    Given the nodes
      | node | x | y |
      | A    | 0 | 0 |
      | B    | L | 0 |
      | C    | L | L |
      | D    | 0 | L |
    And the bars
      | from | to | E | A |
      | A    | B  | E | A |
      | B    | C  | E | A |
      | C    | D  | E | A |
      | D    | A  | E | A |
      | A    | C  | E | A |
      | B    | D  | E | A |
    And A is pinned
    And B is on a roller
    And a force P acts along (1, 1) at C
    Then the separation of A and C is PL/EA
    And the axial force in AC is P/sqrt(2)
    And the axial force in BD is -(1 - 1/sqrt(2))*P
    And the axial force in AB is (sqrt(2) - 1)*P/2
