Feature: A shaft in torsion
  A solid shaft is 1.2 m long and 40 mm in diameter, and its shear modulus is 80 GPa. It carries a
  torque of 500 N·m. Find its energy, and from that its angle of twist.

  Note: The torque is the same all along. The energy is half of the torque times the twist.

  Background:
    Given the nodes
      | node | x | y | z |
      | A    | 0 | 0 | 0 |
      | B    | L | 0 | 0 |
    And a beam from A to B with G = G and J = J
    And A is fixed
    And a torque T acts about x at B
    And J = pi*d^4/32
    And T = 500 N*m, L = 1.2 m, d = 40 mm and G = 80 GPa

  Scenario: On the way
    Then the value of J is 251327 mm^4

  Scenario: Answer
    Then the strain energy is 7.460 J
    And the rotation of B about x is 0.02984 rad
