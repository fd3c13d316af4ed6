Feature: Two-hinged segmental arch with a crown load
  The arch has radius R, and each half of it sweeps the angle beta.

  Scenario: Standard results
    Given the nodes
      | node | x            | y           |
      | A    | -R*sin(beta) | R*cos(beta) |
      | C    | 0            | R           |
      | B    | R*sin(beta)  | R*cos(beta) |
    And the arcs
      | from | to | center | angle | E | I |
      | A    | C  | (0, 0) | -beta | E | I |
      | C    | B  | (0, 0) | -beta | E | I |
    And A and B are pinned
    And a force P acts downward at C
    Then the rightward reaction at A is P*(sin(beta)^2/2 + cos(beta)*(1 - cos(beta) - beta*sin(beta)))/(beta*(1 + 2*cos(beta)^2) - 3*sin(beta)*cos(beta))
