Feature: Beam with a guided end
  A is built in. B can slide across the beam but cannot turn, like the top of a column under a stiff
  floor.

  Scenario: Standard results
    Given the nodes
      | node | x | y |
      | A    | 0 | 0 |
      | B    | L | 0 |
    And the beams
      | from | to | E | I |
      | A    | B  | E | I |
    And A is fixed
    And B is held in rz
    And a force P acts downward at B
    Then the downward deflection of B is PL³/12EI
    And the anticlockwise reaction moment at A is PL/2
