Feature: Warren truss of two panels
  Seven bars of length L make three equilateral triangles. The load hangs from the middle.

  Caution: The joints are pins, and the bars have the same EA. The top bar and the two outer
  diagonals are in compression, so check them for buckling.

  Source: Checked without energy, by integrating the elastic curve numerically, in
  tests/proof/test_handbook.py.

  Scenario: Standard results
    Given the nodes
      | node | x    | y           |
      | A    | 0    | 0           |
      | C    | L    | 0           |
      | B    | 2L   | 0           |
      | D    | L/2  | sqrt(3)*L/2 |
      | F    | 3L/2 | sqrt(3)*L/2 |
    And the bars
      | from | to | E | A |
      | A    | C  | E | A |
      | C    | B  | E | A |
      | A    | D  | E | A |
      | D    | C  | E | A |
      | C    | F  | E | A |
      | F    | B  | E | A |
      | D    | F  | E | A |
    And A is pinned
    And B is on a roller
    And a force P acts downward at C
    Then the downward deflection of C is 11PL/6EA
    And the axial force in DF is -P/sqrt(3)
