Feature: Wall bracket
  A level strut of length L and a tie at 45° meet under the load.

  Caution: The level bar is in compression, so check it for buckling. Both bars have the same EA.

  Source: Checked without energy, by integrating the elastic curve numerically, in
  tests/proof/test_handbook.py.

  Scenario: Standard results
    Given the nodes
      | node | x | y |
      | A    | 0 | 0 |
      | B    | 0 | L |
      | C    | L | 0 |
    And the bars
      | from | to | E | A |
      | A    | C  | E | A |
      | B    | C  | E | A |
    And A and B are pinned
    And a force P acts downward at C
    Then the downward deflection of C is (1 + 2*sqrt(2))*P*L/(E*A)
    And the leftward deflection of C is PL/EA
    And the axial force in BC is sqrt(2)*P
