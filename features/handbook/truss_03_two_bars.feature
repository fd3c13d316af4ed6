Feature: Load hung from two bars
  Each bar has length L and leans at theta to the vertical.

  Caution: As theta nears 90°, the forces grow without limit and the sag changes the angle. The
  formulas then fail.

  Source: Checked without energy, by integrating the elastic curve numerically, in
  tests/proof/test_handbook.py.

  Scenario: Standard results
    Given the nodes
      | node | x             | y             |
      | A    | -L*sin(theta) | 0             |
      | B    | L*sin(theta)  | 0             |
      | C    | 0             | -L*cos(theta) |
    And the bars
      | from | to | E | A |
      | A    | C  | E | A |
      | B    | C  | E | A |
    And A and B are pinned
    And a force P acts downward at C
    Then the downward deflection of C is P*L/(2*E*A*cos(theta)^2)
    And the axial force in AC is P/(2*cos(theta))
