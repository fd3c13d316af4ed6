Feature: Cantilever with its section turned by 30°
  The load lies along neither principal axis of the section, so the tip moves sideways as well.

  Source: CSI, SAP2000 Software Verification, example 1-004, load case 1; second-hand, through a
  public test file.

  Scenario: Both deflections of the tip
    Given the nodes
      | node | x (in) | y (in) | z (in) |
      | A    | 0      | 0      | 0      |
      | B    | 144    | 0      | 0      |
    And the beams
      | from | to | E         | Iz       | Iy       | up                   |
      | A    | B  | 29000 ksi | 933 in^4 | 301 in^4 | (0, -1/2, sqrt(3)/2) |
    And A is fixed
    And a distributed load 0.01 kip/in acts along -z on AB
    When only bending is counted
    Then the displacement of B along y is -0.01806 in within 0.03 %
    And the displacement of B along z is -0.03029 in within 0.03 %
