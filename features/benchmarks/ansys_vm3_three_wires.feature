Feature: Rigid bar hung from three heated wires
  A steel wire between two copper ones carries 4000 lb, and all three are warmed by 10 °F.

  Source: Timoshenko, Strength of Materials, part I, 3rd edition, page 30, problem 9; second-hand,
  through problem VM3 of the PyMAPDL verification examples.
  Note: The forces are the published stresses times the area. A very stiff beam stands in for the
  rigid bar. The coefficients of expansion are those of the VM3 model, whose heading swaps them.

  Scenario: Forces in the wires
    Given the nodes
      | node | x (in) | y (in) |
      | A    | -10    | 0      |
      | B    | 0      | 0      |
      | C    | 10     | 0      |
      | D    | -10    | -20    |
      | F    | 0      | -20    |
      | G    | 10     | -20    |
    And the bars
      | from | to | E        | A        |
      | A    | D  | 16e6 psi | 0.1 in^2 |
      | C    | G  | 16e6 psi | 0.1 in^2 |
      | B    | F  | 30e6 psi | 0.1 in^2 |
    And the beams
      | from | to | E        | I        |
      | D    | F  | 30e6 psi | 1e6 in^4 |
      | F    | G  | 30e6 psi | 1e6 in^4 |
    And A, B and C are pinned
    And F is held in x
    And a force 4000 lb acts downward at F
    And AD and CG are heated by 10 °F with alpha = 9.2e-6 /°F
    And BF is heated by 10 °F with alpha = 7e-6 /°F
    When only bending is counted
    Then the axial force in BF is 1969.5 lb within 0.01 %
    And the axial force in AD is 1015.2 lb within 0.01 %
