Feature: Simply supported beam with a central load
  A beam of span L rests on a pin and a roller, and carries P at its middle.

  Caution: Shear is four times as great a share of this deflection as it is in a cantilever of the
  same length.

  Source: Castigliano Theorem: Energy Method (machine design slides), Table 4.1, case 1. Checked
  without energy, by integrating the elastic curve numerically, in tests/proof/test_handbook.py.

  Scenario: Standard results
    Given the nodes
      | node | x   | y |
      | A    | 0   | 0 |
      | C    | L/2 | 0 |
      | B    | L   | 0 |
    And the beams
      | from | to | E | I |
      | A    | C  | E | I |
      | C    | B  | E | I |
    And A is pinned
    And B is on a roller
    And a force P acts downward at C
    Then the downward deflection of C is PL³/48EI
    And the clockwise rotation of A is PL²/16EI
    And the bending moment in AC at C is PL/4
