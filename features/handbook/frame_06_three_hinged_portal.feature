Feature: Three-hinged portal with a uniform load
  A hinge at the middle of the beam makes the frame determinate.

  Caution: The thrust grows without limit as the frame gets lower, and the shortening of the beam
  then matters.

  Source: Checked without energy, by integrating the elastic curve numerically, in
  tests/proof/test_handbook.py.

  Scenario: Standard results
    Given the nodes
      | node | x   | y |
      | A    | 0   | 0 |
      | B    | 0   | h |
      | H    | L/2 | h |
      | C    | L   | h |
      | D    | L   | 0 |
    And the beams
      | from | to | E | I |
      | A    | B  | E | I |
      | B    | H  | E | I |
      | H    | C  | E | I |
      | C    | D  | E | I |
    And A and D are pinned
    And there is a hinge at H
    And a distributed load w acts downward on BH and HC
    Then the rightward reaction at A is wL²/8h
    And the downward deflection of H is wL³(3L + 8h)/384EI
