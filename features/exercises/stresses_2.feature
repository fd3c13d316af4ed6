Feature: A cranked rod
  A round rod, 30 mm in diameter, is bent to a right angle in a level plane. The leg AB is 400 mm
  long, and built in at A. The leg BC is 300 mm long, and 1 kN hangs from C. Find the greatest von
  Mises stress.

  Note: The worst point is on top of the rod at the wall. There the load bends AB by its length, and
  twists it by the length of BC.

  Background:
    Given the nodes
      | node | x | y | z |
      | A    | 0 | 0 | 0 |
      | B    | a | 0 | 0 |
      | C    | a | 0 | b |
    And the beams
      | from | to | E | G | section                  |
      | A    | B  | E | G | circle with diameter = d |
      | B    | C  | E | G | circle with diameter = d |
    And A is fixed
    And a force P acts downward at C
    And P = 1 kN, a = 400 mm, b = 300 mm, d = 30 mm, E = 200 GPa and G = 80 GPa

  Scenario: On the way
    Then the maximum bending stress in AB is 150.9 MPa
    And the maximum torsional stress in AB is 56.59 MPa

  Scenario: Answer
    Then the maximum von Mises stress in AB is 179.9 MPa
