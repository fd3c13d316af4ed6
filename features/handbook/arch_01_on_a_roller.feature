Feature: Semicircular arch on a roller
  Nothing resists the spread of the feet, so the arch works as a curved beam.

  Caution: The roller must be free to slide. Any grip at B is a thrust, and the arch is then much
  stiffer, like the two-hinged one.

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
    And A is pinned
    And B is on a roller
    And a force P acts downward at C
    Then the downward deflection of C is (3*pi/8 - 1)*P*R^3/(E*I)
    And the rightward deflection of B is PR³/2EI
