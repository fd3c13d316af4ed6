Feature: Roof truss
  A truss of nine bars is pinned at A and rests on a roller at C. It carries 15,000 lb at the ridge
  E and 10,000 lb at D. How far does B sink, and how far does the roller move?

  Source: Mechanics and Design, chapter 3: Energy Methods (B. D. Youn, Seoul National University), Example 3 and Table 3.1.
  Note: The truss is inferred from Table 3.1, whose nine forces it reproduces. The table's members
  1 to 9 are AB, BC, CD, DE, EF, FA, FB, DB and EB.
  Note: The table's products are made from rounded factors. It lists half the true L/AE for FB,
  which carries nothing.

  Background:
    Given the nodes
      | node | x (in) | y (in) |
      | A    | 0      | 0      |
      | B    | 96     | 0      |
      | C    | 192    | 0      |
      | D    | 144    | 36     |
      | E    | 96     | 72     |
      | F    | 48     | 36     |
    And the bars
      | from | to | E (psi) | A (in^2) |
      | A    | B  | 10e6    | 4        |
      | B    | C  | 10e6    | 4        |
      | C    | D  | 10e6    | 4        |
      | D    | E  | 10e6    | 4        |
      | E    | F  | 10e6    | 4        |
      | F    | A  | 10e6    | 4        |
      | F    | B  | 10e6    | 2        |
      | D    | B  | 10e6    | 2        |
      | E    | B  | 10e6    | 2        |
    And A is pinned
    And C is on a roller

  Scenario: The deflections
    Given a force 15000 lb acts downward at E
    And a force 10000 lb acts downward at D
    Then the downward deflection of B is 0.1651 in, as published
    And the downward deflection of B is 0.165083 in
    And the rightward deflection of C is 0.080 in, as published

  Scenario: The table's forces and products
    Given a force 15000 lb acts downward at E
    And a force 10000 lb acts downward at D
    Then the axial force in AB is 13.33 kip, as published
    And the axial force in BC is 20.0 kip, as published
    And the axial force in CD is -25.0 kip, as published
    And the axial force in DE is -16.67 kip, as published
    And the axial force in EF is -16.67 kip, as published
    And the axial force in FA is -16.67 kip, as published
    And the axial force in FB is 0, as published
    And the axial force in DB is -8.33 kip, as published
    And the axial force in EB is 5.0 kip, as published
    And the part of the downward deflection of B from AB is 21.36e-3 in within 0.2 %, as published
    And the part of the downward deflection of B from BC is 31.95e-3 in within 0.2 %, as published
    And the part of the downward deflection of B from CD is 31.26e-3 in within 0.2 %, as published
    And the part of the downward deflection of B from DE is 20.85e-3 in within 0.2 %, as published
    And the part of the downward deflection of B from EF is 20.85e-3 in within 0.2 %, as published
    And the part of the downward deflection of B from FA is 20.85e-3 in within 0.2 %, as published
    And the part of the downward deflection of B from FB is 0, as published
    And the part of the downward deflection of B from DB is 0, as published
    And the part of the downward deflection of B from EB is 18.00e-3 in, as published
    And the part of the rightward deflection of C from AB is 32.0e-3 in, as published
    And the part of the rightward deflection of C from BC is 48.0e-3 in, as published

  Scenario: The table's forces under the dummy load P
    Given a force P acts downward at B
    Then the axial force in AB is 2P/3, as published
    And the axial force in BC is 2P/3, as published
    And the axial force in CD is -5P/6, as published
    And the axial force in DE is -5P/6, as published
    And the axial force in EF is -5P/6, as published
    And the axial force in FA is -5P/6, as published
    And the axial force in FB is 0, as published
    And the axial force in DB is 0, as published
    And the axial force in EB is P, as published

  Scenario: The table's forces under the dummy load Q
    Given a force Q acts rightward at C
    Then the axial force in AB is Q, as published
    And the axial force in BC is Q, as published
    And the axial force in CD is 0, as published
    And the axial force in DE is 0, as published
    And the axial force in EF is 0, as published
    And the axial force in FA is 0, as published
    And the axial force in FB is 0, as published
    And the axial force in DB is 0, as published
    And the axial force in EB is 0, as published

  Scenario: The table's L/AE, as stretch over force
    Loads at D and F put a force in every bar.

    Given a force 1000 lb acts downward at D and F
    Then the ratio of the separation of A and B to the axial force in AB is 2.4e-6 in/lb, as published
    And the ratio of the separation of B and C to the axial force in BC is 2.4e-6 in/lb, as published
    And the ratio of the separation of C and D to the axial force in CD is 1.5e-6 in/lb, as published
    And the ratio of the separation of D and E to the axial force in DE is 1.5e-6 in/lb, as published
    And the ratio of the separation of E and F to the axial force in EF is 1.5e-6 in/lb, as published
    And the ratio of the separation of F and A to the axial force in FA is 1.5e-6 in/lb, as published
    And the ratio of the separation of D and B to the axial force in DB is 3.0e-6 in/lb, as published
    And the ratio of the separation of E and B to the axial force in EB is 3.6e-6 in/lb, as published
    And the ratio of the separation of F and B to the axial force in FB is 3.0e-6 in/lb
    But the ratio of the separation of F and B to the axial force in FB is not within 1 % of 1.5e-6 in/lb, as published
