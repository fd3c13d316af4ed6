Feature: Simple span with an end couple
  A couple M at A makes the beam sag. The near end turns twice as far as the other.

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
