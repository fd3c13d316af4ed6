Feature: Closed square frame, pinched
  A square frame of side a is squeezed between the middles of two opposite sides.

  Caution: Lengths are to the centre lines of the sides. Thick corners make a real frame stiffer.

  Source: Checked without energy, by integrating the elastic curve numerically, in
  tests/proof/test_handbook.py.

  Scenario: Standard results
    Given the nodes
      | node | x   | y |
      | A    | 0   | 0 |
      | F    | a/2 | 0 |
      | B    | a   | 0 |
      | C    | a   | a |
      | G    | a/2 | a |
      | D    | 0   | a |
    And the beams
      | from | to | E | I |
      | A    | F  | E | I |
      | F    | B  | E | I |
      | B    | C  | E | I |
      | C    | G  | E | I |
      | D    | G  | E | I |
      | A    | D  | E | I |
    And F is fixed
    And a force P acts downward at G
    Then the downward deflection of G is 5Pa³/192EI
    And the bending moment in DG at G is 3*P*a/16
    And the bending moment in DG at D is -P*a/16
