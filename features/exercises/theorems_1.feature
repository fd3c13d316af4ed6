Feature: A point load off centre
  A simply supported steel beam carries 20 kN at 2 m from one end and 3 m from the other. Its second
  moment of area is 40 million mm⁴, and its modulus 200 GPa. Find the deflection under the load.

  Note: Measure inward from each support. Each moment is then a reaction times a distance.

  Background:
    Given the nodes
      | node | x     | y |
      | A    | 0     | 0 |
      | B    | a     | 0 |
      | C    | a + b | 0 |
    And a beam from A to B with E = E and I = I
    And a beam from B to C with E = E and I = I
    And A and C are simply supported
    And a force P acts downward at B
    And P = 20 kN, a = 2 m, b = 3 m, E = 200 GPa and I = 40e6 mm^4

  Scenario: On the way
    Then the strain energy is P^2*a^2*b^2/(6*E*I*(a + b))

  Scenario: Answer
    Then the downward deflection of B is P*a^2*b^2/(3*E*I*(a + b))
    And the downward deflection of B is 6.00 mm
