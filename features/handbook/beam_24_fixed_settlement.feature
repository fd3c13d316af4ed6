Feature: Fixed beam with a sunken end
  Both ends are built in, and B sinks by d without turning.

  Caution: These forces grow with EI, so a stiffer beam suffers more from the same settlement. They
  add to those of any load.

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
    And B settles by d
    Then the upward reaction at A is 12EId/L³
    And the anticlockwise reaction moment at A is 6EId/L²
