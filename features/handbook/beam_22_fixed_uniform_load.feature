Feature: Fixed beam with a uniform load
  Both ends are built in, and the beam carries w per unit length.

  Scenario: Standard results
    Given the nodes
      | node | x | y |
      | A    | 0 | 0 |
      | B    | L | 0 |
    And the beams
      | from | to | E | I |
      | A    | B  | E | I |
    And A is fixed
    And B is fixed
    And a distributed load w acts downward on AB
    Then the anticlockwise reaction moment at A is wL²/12
    And the bending moment in AB at s = L/2 is wL²/24
    And the greatest downward deflection along AB is wL⁴/384EI
