Feature: Curved bar loaded out of its plane
  A round bar, 2 in thick, is bent into a quarter circle of radius 100 in. The load at its free end
  bends and twists it.

  Source: Timoshenko, Strength of Materials, part I, 3rd edition, page 412, equation 241;
  second-hand, through problem VM18 of the PyMAPDL verification examples.

  Scenario: Deflection of the free end
    Given the nodes
      | node | x (in) | y (in) | z (in) |
      | A    | 100    | 0      | 0      |
      | B    | 0      | 100    | 0      |
    And the arcs
      | from | to | through           | E | G              | section                     |
      | A    | B  | (60 in, 80 in, 0) | E | E/(2*(1 + nu)) | circle with diameter = 2 in |
    And A is fixed
    And a force 50 lb acts along -z at B
    And E = 30e6 psi and nu = 0.3
    When only bending and torsion are counted
    Then the displacement of B along z is -2.648 in within 0.1 %
