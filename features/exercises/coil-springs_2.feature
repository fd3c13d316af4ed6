Feature: Choosing the wire
  A close-coiled spring is to have a rate of 10 N/mm. It has ten working turns on a mean diameter of
  40 mm, and its shear modulus is 80 GPa. What diameter d of wire does it need?

  Note: Write the rate with the wire's diameter left as a symbol, and solve for it.

  Background:
    Given the internal forces along phi
      | effect  | force | rigidity    | from | to     | radius |
      | torsion | P*D/2 | G*pi*d^4/32 | 0    | 2*pi*n | D/2    |
    And k = 10 N/mm, n = 10, D = 40 mm and G = 80 GPa

  Scenario: On the way
    Then the spring rate for P is G*d^4/(8*n*D^3)

  Scenario: Answer
    Then the value of d that makes the spring rate for P equal k is 5.030 mm
