Feature: Load hung from three bars
  Three bars of one section meet at D. The outer two lean at an angle whose cosine is L/√(L² + b²).

  Source: Popov, Engineering Mechanics of Solids, example 2.14; second-hand, through the
  verification examples of OpenSees.

  Scenario: Bar forces and deflection
    Given the nodes
      | node | x  | y  |
      | A    | -b | 0  |
      | B    | 0  | 0  |
      | C    | b  | 0  |
      | D    | 0  | -L |
    And the bars
      | from | to | E | A |
      | A    | D  | E | A |
      | B    | D  | E | A |
      | C    | D  | E | A |
    And A, B and C are pinned
    And a force P acts downward at D
    Then the axial force in BD is P/(2*(L/sqrt(L^2 + b^2))^3 + 1), as published
    And the axial force in AD is P*(L^2/(L^2 + b^2))/(2*(L/sqrt(L^2 + b^2))^3 + 1), as published
    And the downward deflection of D is P*L/(A*E*(2*(L/sqrt(L^2 + b^2))^3 + 1)), as published
