Feature: Fixed beam with a triangular load
  Both ends are built in. The load rises from nothing at A to w per unit length at B.

  Caution: The greater moment is at B, where the load is heavier. Here w is the greatest intensity.

  Source: Checked without energy, by integrating the elastic curve numerically, in
  tests/proof/test_handbook.py.

  Scenario: Standard results
    Given the nodes
      | node | x | y |
      | A    | 0 | 0 |
      | B    | L | 0 |
    And the beams
      | from | to | E | I |
      | A    | B  | E | I |
    And A is fixed
    And B is fixed
    And a load varying from 0 to w acts downward on AB
    Then the anticlockwise reaction moment at A is wL²/30
    And the clockwise reaction moment at B is wL²/20
    And the upward reaction at A is 3wL/20
    And the upward reaction at B is 7wL/20
