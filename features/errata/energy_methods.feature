Feature: Errata of the chapter on energy methods
  One entry of the truss table is half its true value. The other differences are rounding.

  Source: B. D. Youn, Mechanics and Design, chapter 3: Energy Methods, examples 2 and 3.

  Scenario: Member 7 is as flexible as member 8
    Note: The truss is inferred from the table. In it, members 7 and 8 mirror each other.

    Given a node F at (48 in, 36 in)
    And a node B at (96 in, 0)
    And a bar from F to B with E = 10e6 psi and A = 2 in^2
    And F is pinned
    And B is held along (3, 4)
    And a force 1 lb acts along (4, -3) at B
    Then the separation of F and B is 3.000e-6 in
    But the separation of F and B is not within 10 % of 1.5e-6 in

  Scenario: The table's products were rounded
    Rows 1 and 2 are the chords, which carry 40/3 and 20 kips.

    Given F_1 = 13333.3333 lb, F_2 = 20000 lb, L = 96 in, A = 4 in^2 and E = 10e6 psi
    Then the formula (2/3)*F_1*L/(A*E) is 0.02133 in
    And the formula (2/3)*F_1*L/(A*E) is 0.02136 in within 0.2 %
    And the formula (2/3)*F_2*L/(A*E) is 0.03200 in
    And the formula (2/3)*F_2*L/(A*E) is 0.03195 in within 0.2 %
