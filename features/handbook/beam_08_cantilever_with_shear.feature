Feature: Short cantilever with shear deformation
  The section is a rectangle, whose form factor is 6/5. Shear adds to the deflection, but does not
  turn the sections.

  Caution: Another section has another form factor. That of an I-beam is about its whole area over
  that of its web.

  Source: Checked without energy, by integrating the elastic curve numerically, in
  tests/proof/test_handbook.py.

  Scenario: Standard results
    Given the nodes
      | node | x | y |
      | A    | 0 | 0 |
      | B    | L | 0 |
    And the beams
      | from | to | E | I | G | A | shear factor |
      | A    | B  | E | I | G | A | 6/5          |
    And A is fixed
    And a force P acts downward at B
    When only bending and shear are counted
    Then the downward deflection of B is P*L^3/(3*E*I) + 6*P*L/(5*G*A)
    And the clockwise rotation of B is PL²/2EI
