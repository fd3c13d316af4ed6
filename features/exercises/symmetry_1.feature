Feature: A fixed-ended beam with a UDL
  A beam of span L is fixed at both ends, and carries w per unit length. Find the moments at
  mid-span and at the walls.

  Note: Cut at mid-span, where there is no shear force. The only redundant that bends the half is
  the moment there.

  Background:
    Given the nodes
      | node | x   | y |
      | A    | 0   | 0 |
      | B    | L/2 | 0 |
      | C    | L   | 0 |
    And a beam from A to B with E = E and I = I
    And a beam from B to C with E = E and I = I
    And A and C are fixed
    And a distributed load w acts downward on AB and BC

  Scenario: On the way
    Then the shear force in BC at B is 0

  Scenario: Answer
    Then the bending moment in BC at B is w*L^2/24
    And the bending moment in BC at C is -w*L^2/12
