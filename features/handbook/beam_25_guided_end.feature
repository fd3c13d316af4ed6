Feature: Beam with a guided end
  A is built in. B can slide across the beam but cannot turn, like the top of a column under a stiff
  floor.

  Caution: In a column, the axial load acts through the sway and increases it. That is left out
  here.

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
    And B is held in rz
    And a force P acts downward at B
    Then the downward deflection of B is PL³/12EI
    And the anticlockwise reaction moment at A is PL/2
