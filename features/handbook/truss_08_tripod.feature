Feature: Tripod
  Three legs stand evenly on a circle of radius R and meet at the height h.

  Caution: The feet must not slide. The legs are in compression, and a flat tripod may snap through.

  Source: Checked without energy, by integrating the elastic curve numerically, in
  tests/proof/test_handbook.py.

  Scenario: Standard results
    Given the nodes
      | node | x    | y | z            |
      | A    | R    | 0 | 0            |
      | B    | -R/2 | 0 | sqrt(3)*R/2  |
      | C    | -R/2 | 0 | -sqrt(3)*R/2 |
      | D    | 0    | h | 0            |
    And the bars
      | from | to | E | A |
      | A    | D  | E | A |
      | B    | D  | E | A |
      | C    | D  | E | A |
    And A, B and C are pinned
    And a force P acts downward at D
    Then the downward deflection of D is P*(R^2 + h^2)^(3/2)/(3*E*A*h^2)
    And the axial force in AD is -P*sqrt(R^2 + h^2)/(3*h)
