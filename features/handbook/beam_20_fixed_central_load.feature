Feature: Fixed beam with a central load
  Both ends are built in, which makes the beam four times as stiff as a simple span.

  Caution: Shear is sixteen times as great a share of this deflection as it is in a cantilever of
  the same length. Real ends also turn a little.

  Source: Checked without energy, by integrating the elastic curve numerically, in
  tests/proof/test_handbook.py.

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
    And A and B are fixed
    And a force P acts downward at C
    Then the downward deflection of C is PL³/192EI
    And the anticlockwise reaction moment at A is PL/8
    And the bending moment in AC at C is PL/8
