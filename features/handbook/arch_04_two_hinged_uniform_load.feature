Feature: Two-hinged semicircular arch with a uniform load
  The load is w per unit of span, as from a level deck.

  Caution: A semicircle is not the shape that carries this load without bending; a parabola is. The
  greatest moment is not the sagging one at the crown, but a hogging one on each flank.

  Source: Checked without energy, by integrating the elastic curve numerically, in
  tests/proof/test_handbook.py.

  Scenario: Standard results
    Given the nodes
      | node | x  | y |
      | A    | -R | 0 |
      | C    | 0  | R |
      | B    | R  | 0 |
    And the arcs
      | from | to | center | E | I |
      | A    | C  | (0, 0) | E | I |
      | C    | B  | (0, 0) | E | I |
    And A and B are pinned
    And a distributed load w acts downward on AC and CB on plan
    Then the rightward reaction at A is 4*w*R/(3*pi)
    And the bending moment in AC at C is (1/2 - 4/(3*pi))*w*R^2
