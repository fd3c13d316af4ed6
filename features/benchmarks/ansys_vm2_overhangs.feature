Feature: Beam with loaded overhangs
  Each overhang of 10 ft carries a uniform load, so the span between the supports bows upward.

  Source: Timoshenko, Strength of Materials, part I, 3rd edition, page 98, problem 4; second-hand,
  through problem VM2 of the PyMAPDL verification examples.

  Scenario: Rise of the middle
    Given the nodes
      | node | x (in) | y (in) |
      | A    | 0      | 0      |
      | B    | 120    | 0      |
      | C    | 240    | 0      |
      | D    | 360    | 0      |
      | F    | 480    | 0      |
    And the beams
      | from | to | E        | I         |
      | A    | B  | 30e6 psi | 7892 in^4 |
      | B    | C  | 30e6 psi | 7892 in^4 |
      | C    | D  | 30e6 psi | 7892 in^4 |
      | D    | F  | 30e6 psi | 7892 in^4 |
    And B is pinned
    And D is on a roller
    And a distributed load 10000 lb/ft acts downward on AB and DF
    When only bending is counted
    Then the upward deflection of C is 0.182 in within 0.3 %
