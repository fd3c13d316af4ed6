Feature: Rigid bar on a pin and two wires
  The wires are alike, and stand at a and b from the pin. Each stretches, and so pulls, in
  proportion to that distance.

  Caution: The bar must be far stiffer in bending than the wires are in tension.

  Source: Checked without energy, by integrating the elastic curve numerically, in
  tests/proof/test_handbook.py.

  Scenario: Standard results
    Given the nodes
      | node | x | y |
      | A    | 0 | 0 |
      | C    | a | 0 |
      | D    | b | 0 |
      | B    | L | 0 |
      | F    | a | h |
      | G    | b | h |
    And we assume that a < b < L
    And a rigid beam from A to B
    And bars CF and DG with E = E and A = A
    And A, F and G are pinned
    And a force P acts downward at B
    Then the axial force in CF is P*L*a/(a^2 + b^2)
    And the axial force in DG is P*L*b/(a^2 + b^2)
    And the downward deflection of B is P*L^2*h/(E*A*(a^2 + b^2))
