Feature: Sizing a timber beam
  A simply supported timber beam of square section spans 4 m, and carries a UDL of 3 kN/m. The
  allowable bending stress is 12 MPa. Find the least side d.

  Note: The greatest moment is at mid-span. The stress falls as the cube of the side.

  Background:
    Given the nodes
      | node | x | y |
      | A    | 0 | 0 |
      | B    | L | 0 |
    And the beams
      | from | to | E | section                                |
      | A    | B  | E | rectangle with width = d and depth = d |
    And A and B are simply supported
    And a distributed load w acts downward on AB
    And w = 3 kN/m, L = 4 m and E = 10 GPa

  Scenario: On the way
    Then the maximum bending moment in AB is 6.00 kN*m
    And the maximum bending stress in AB is 3*w*L^2/(4*d^3)

  Scenario: Answer
    Then the least d such that the maximum bending stress in AB is 12 MPa is 144.2 mm
