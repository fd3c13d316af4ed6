Feature: Three-hinged gable frame
  The frame is pinned at its feet and hinged at the ridge. Its rafters carry 1.5 kip per foot of
  their length, and one eave is pushed sideways.

  Source: Kassimali, Structural Analysis, 3.35; second-hand, through the tests of PyNite.

  Scenario: Reactions
    Given the nodes
      | node | x (ft) | y (ft) |
      | A    | 0      | 0      |
      | C    | 0      | 12     |
      | H    | 12     | 24     |
      | D    | 24     | 12     |
      | B    | 24     | 0      |
    And the beams
      | from | to | E         | I        |
      | A    | C  | 29000 ksi | 204 in^4 |
      | C    | H  | 29000 ksi | 204 in^4 |
      | H    | D  | 29000 ksi | 204 in^4 |
      | B    | D  | 29000 ksi | 204 in^4 |
    And CH is hinged at H
    And A and B are pinned
    And a force 20 kip acts rightward at C
    And a distributed load 1.5 kip/ft acts downward on CH and HD
    When only bending is counted
    Then the reaction at A along x is -8.63 kip within 0.15 %
    And the reaction at A along y is 15.46 kip within 0.1 %
    And the reaction at B along x is -11.37 kip within 0.1 %
    And the reaction at B along y is 35.45 kip within 0.1 %
