Feature: A simply supported beam with a UDL
  A steel beam spans 4 m and carries 5 kN/m. Its second moment of area is 20 million mm⁴, and its
  modulus 200 GPa. Find its bending energy.

  Note: Write the moment at a distance from one end, square it, and integrate over the span.

  Background:
    Given the nodes
      | node | x | y |
      | A    | 0 | 0 |
      | B    | L | 0 |
    And a beam from A to B with E = E and I = I
    And A and B are simply supported
    And a distributed load w acts downward on AB
    And w = 5 kN/m, L = 4 m, E = 200 GPa and I = 20e6 mm^4

  Scenario: On the way
    Then the bending moment in AB is w*s*(L - s)/2

  Scenario: Answer
    Then the strain energy is w^2*L^5/(240*E*I)
    And the strain energy is 26.67 J
