Feature: Stepped cantilever
  The half next to the wall is twice as stiff as the half next to the load.

  Caution: The coefficients belong to this ratio of stiffness, and to a step at the middle. The step
  also concentrates stress, which beam theory does not show.

  Source: Checked without energy, by integrating the elastic curve numerically, in
  tests/proof/test_handbook.py.

  Scenario: Standard results
    Given the nodes
      | node | x   | y |
      | A    | 0   | 0 |
      | C    | L/2 | 0 |
      | B    | L   | 0 |
    And the beams
      | from | to | E | I   |
      | A    | C  | E | 2*I |
      | C    | B  | E | I   |
    And A is fixed
    And a force P acts downward at B
    Then the downward deflection of B is 3PL³/16EI
    And the clockwise rotation of B is 5PL²/16EI
