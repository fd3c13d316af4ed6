Feature: A torsion spring
  The spring of a clothes peg, or of a hinge, is wound up by a couple C about its axis. One has 8
  turns of 3 mm steel wire on a mean diameter of 30 mm, and its modulus is 200 GPa. Through what
  angle does 2 N·m wind it?

  Note: The couple bends every section of a close coil by the same moment. Nothing twists, in spite
  of the name.

  Background:
    Given the internal forces along phi
      | effect  | force | rigidity    | from | to     | radius |
      | bending | C     | E*pi*d^4/64 | 0    | 2*pi*n | D/2    |
    And C = 2 N*m, n = 8, d = 3 mm, D = 30 mm and E = 200 GPa

  Scenario: On the way
    Then the energy is 32*C^2*D*n/(E*d^4)

  Scenario: Answer
    Then the derivative of the energy with respect to C is 64*C*D*n/(E*d^4)
    And the derivative of the energy with respect to C is 1.896 rad
