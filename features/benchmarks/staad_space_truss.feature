Feature: Space truss of six bars
  A tetrahedron stands on three supports, and its apex is pushed sideways by 2700 N.

  Source: Beer and Johnston, Statics, 4th edition, problem 6.20; second-hand, through the STAAD.Pro
  verification examples.
  Note: Only the sizes of the forces are published. Their signs follow from statics.

  Scenario: Reactions and bar forces
    Given the nodes
      | node | x (m) | y (m) | z (m) |
      | A    | 0     | 1.5   | 0     |
      | B    | -0.8  | 0     | 0     |
      | C    | 1     | 0     | 0.6   |
      | D    | 1     | 0     | -0.6  |
    And the bars
      | from | to | E       | A         |
      | A    | B  | 200 GPa | 1000 mm^2 |
      | A    | C  | 200 GPa | 1000 mm^2 |
      | A    | D  | 200 GPa | 1000 mm^2 |
      | B    | C  | 200 GPa | 1000 mm^2 |
      | B    | D  | 200 GPa | 1000 mm^2 |
      | C    | D  | 200 GPa | 1000 mm^2 |
    And C and D are held in x and y
    And B is held in y and z
    And a force 2700 N acts along z at A
    Then the reaction at B along z is -2700 N within 0.0001 %
    And the reaction at C along x is 1800 N within 0.0001 %
    And the reaction at C along y is 3375 N within 0.0001 %
    And the reaction at D along y is -3375 N within 0.0001 %
    And the axial force in AC is -4275 N within 0.0001 %
    And the axial force in AD is 4275 N within 0.0001 %
    And the axial force in BC is 4270 N within 0.1 %
    And the axial force in BD is -4270 N within 0.1 %
