Feature: Simply supported beam with an end couple
  A couple M at A makes the beam sag. The near end turns twice as far as the other.

  Caution: The far end must be held down or up against the force M/L, whichever way the couple acts.

  Source: Castigliano Theorem: Energy Method (machine design slides), Table 4.1, case 4. Checked
  without energy, by integrating the elastic curve numerically, in tests/proof/test_handbook.py.

  Scenario: Standard results
    Given the nodes
      | node | x | y |
      | A    | 0 | 0 |
      | B    | L | 0 |
    And the beams
      | from | to | E | I |
      | A    | B  | E | I |
    And A is pinned
    And B is on a roller
    And a moment M acts clockwise at A
    Then the clockwise rotation of A is ML/3EI
    And the anticlockwise rotation of B is ML/6EI
    And the greatest downward deflection along AB is M*L^2/(9*sqrt(3)*E*I)
    And the place of the greatest downward deflection along AB is L*(1 - 1/sqrt(3))
