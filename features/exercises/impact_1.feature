Feature: A weight dropped on a beam
  A weight of 1 kN falls 20 mm on to the middle of a simply supported steel beam, 3 m long. Its
  second moment of area is 5 million mm⁴, and its modulus 200 GPa. Find the impact factor and the
  peak deflection.

  Note: Find the static deflection of a central load first. It gives the factor, which then
  multiplies it.

  Background:
    Given the nodes
      | node | x   | y |
      | A    | 0   | 0 |
      | B    | L/2 | 0 |
      | C    | L   | 0 |
    And a beam from A to B with E = E and I = I
    And a beam from B to C with E = E and I = I
    And A and C are simply supported
    And a weight W falls h onto B
    And W = 1 kN, h = 20 mm, L = 3 m, E = 200 GPa and I = 5e6 mm^4

  Scenario: On the way
    Then the formula W*L^3/(48*E*I) is 0.5625 mm

  Scenario: Answer
    Then the impact factor is 9.492
    And the downward deflection of B is 5.339 mm
