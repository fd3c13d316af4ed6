Feature: Load hung from three bars
  The middle bar has length L, and the outer two lean at theta to it. One bar is redundant.

  Caution: The bars have the same EA, and must fit without strain. One that is made too long or too
  short changes every force.

  Source: Checked without energy, by integrating the elastic curve numerically, in
  tests/proof/test_handbook.py.

  Scenario: Standard results
    Given the nodes
      | node | x             | y  |
      | A    | -L*tan(theta) | 0  |
      | B    | 0             | 0  |
      | C    | L*tan(theta)  | 0  |
      | D    | 0             | -L |
    And the bars
      | from | to | E | A |
      | A    | D  | E | A |
      | B    | D  | E | A |
      | C    | D  | E | A |
    And A, B and C are pinned
    And a force P acts downward at D
    Then the downward deflection of D is P*L/(E*A*(1 + 2*cos(theta)^3))
    And the axial force in BD is P/(1 + 2*cos(theta)^3)
    And the axial force in AD is P*cos(theta)^2/(1 + 2*cos(theta)^3)
