Feature: Two-hinged segmental arch with a crown load
  The arch has radius R, and each half of it sweeps the angle beta.

  Caution: The formula counts bending alone, and so overstates the thrust of a shallow arch, whose
  rib shortens. The true thrust is 2 % lower when the rise is ten times the section's radius of
  gyration, and 17 % lower when it is three times. Give the arcs an area to count this. A very flat
  arch may also snap through.

  Source: Checked without energy, by integrating the elastic curve numerically, in
  tests/proof/test_handbook.py.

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
