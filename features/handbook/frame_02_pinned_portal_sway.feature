Feature: Pinned portal with a side load
  Columns of height h and second moment I1 carry a beam of span L and second moment I2.

  Caution: The two feet share the side load equally only because the beam is taken not to shorten.
  Weight on the columns increases the sway.

  Source: Checked without energy, by integrating the elastic curve numerically, in
  tests/proof/test_handbook.py.

  Scenario: Standard results
    Given the nodes
      | node | x | y |
      | A    | 0 | 0 |
      | B    | 0 | h |
      | C    | L | h |
      | D    | L | 0 |
    And the beams
      | from | to | E | I  |
      | A    | B  | E | I1 |
      | B    | C  | E | I2 |
      | C    | D  | E | I1 |
    And A and D are pinned
    And a force P acts rightward at B
    Then the rightward deflection of B is P*h^3/(6*E*I1) + P*h^2*L/(12*E*I2)
    And the leftward reaction at A is P/2
    And the bending moment in BC at B is P*h/2
