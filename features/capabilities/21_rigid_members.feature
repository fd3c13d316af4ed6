Feature: Rigid members, and springs between members
  A rigid member carries force and stores no energy. A spring across a hinge stores M²/2k, and turns
  by the difference of two rotations.

  Scenario: A rigid arm on a cantilever
    Given a node A at (0, 0)
    And a node B at (L, 0)
    And a node C at (L + a, 0)
    And a beam from A to B with EI = EI
    And a rigid beam from B to C
    And A is fixed
    And a force P acts downward at C
    Then the downward deflection of C is P*L*(L^2 + 3*L*a + 3*a^2)/(3*EI)
    And the bending moment in BC at B is -P*a

  Scenario: Rigid parts leave a force open, but no displacement
    A rigid beam on three supports could share its load among them in any way.

    Given the nodes
      | node | x  | y |
      | A    | 0  | 0 |
      | B    | L  | 0 |
      | C    | 2L | 0 |
      | D    | 3L | 0 |
    And a rigid beam from A to C
    And a beam from C to D with EI = EI
    And A is pinned
    And B and C are on rollers
    And a force P acts downward at D
    Then the downward deflection of D is PL³/3EI
    And asking for the upward reaction at B is refused with "left open" and "AC"

  Scenario: A spring between two members
    Given a node A at (0, 0)
    And a node B at (2 m, 0)
    And a node C at (6 m, 0)
    And beams AB and BC with EI = 1e4 kN m^2
    And A is fixed
    And there is a hinge at B with stiffness 5000 kN m/rad
    And a distributed load 12 kN/m acts downward on AB and BC
    Then the downward deflection of C is 271.200 mm

  Scenario: The same, propped
    The two ends turn apart by M/k, which is 0.001661538 rad.

    Given a node A at (0, 0)
    And a node B at (2 m, 0)
    And a node C at (6 m, 0)
    And beams AB and BC with EI = 1e4 kN m^2
    And A is fixed and C is on a roller
    And there is a hinge at B with stiffness 5000 kN m/rad
    And a distributed load 12 kN/m acts downward on AB and BC
    Then the upward reaction at C is 26.07692 kN
    And the bending moment in BC at B is 8.307692 kN m
    And the clockwise rotation of B in AB is 0.004323077 rad
    And the clockwise rotation of B in BC is 0.002661538 rad

  Scenario: A hinge that frees one axis still carries a torque
    Given a node A at (0, 0)
    And a node B at (L, 0)
    And a node C at (2L, 0)
    And beams AB and BC with EI = EI and GJ = GJ
    And A is fixed and C is on a roller
    And there is a hinge at B about z
    And a force P acts downward at B
    And a moment T acts about x at C
    Then the downward deflection of B is PL³/3EI
    And the rotation of C about x is 2*T*L/GJ
