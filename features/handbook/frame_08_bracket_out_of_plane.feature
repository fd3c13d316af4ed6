Feature: Right-angle bracket loaded out of its plane
  The leg b at the wall bends and twists. The leg a, which carries the load, only bends.

  Caution: J is the torsion constant, which equals the polar moment only for a round section. An
  open section twists far more than a closed one.

  Source: MM2MS3 Mechanics of Solids 3, Exercise Sheet 6: Strain Energy Methods Solutions, question
  4, for the deflection. Checked without energy, by integrating the elastic curve numerically, in
  tests/proof/test_handbook.py.

  Scenario: Standard results
    Given the nodes
      | node | x | y | z |
      | A    | 0 | 0 | 0 |
      | B    | b | 0 | 0 |
      | C    | b | 0 | a |
    And the beams
      | from | to | E | I | G | J |
      | A    | B  | E | I | G | J |
      | B    | C  | E | I | G | J |
    And A is fixed
    And a force P acts downward at C
    Then the downward deflection of C is P*(a^3 + b^3)/(3*E*I) + P*a^2*b/(G*J)
    And the rotation of B about x is Pab/GJ
