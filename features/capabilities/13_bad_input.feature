Feature: Bad input
  A fault in a model is refused with its cause and its place. It never gives a number.

  Background:
    Given the nodes
      | node | x | y |
      | A    | 0 | 0 |
      | B    | L | 0 |
    And A is fixed

  Scenario: An unknown node
    Given a beam from A to C with E = E and I = I
    Then the model is refused with "no node C"

  Scenario: A member of no length
    Given a node C at (L, 0)
    And a beam from B to C with E = E and I = I
    Then the model is refused with "BC" and "no length"

  Scenario: A missing property that matters
    Given a beam from A to B with E = E, I = I and J = J
    And a force P acts downward at B
    And a torque T acts about x at B
    Then the downward deflection of B is PL³/3EI
    And asking for the rotation of B about x is refused with "AB" and "G"

  Scenario: A wrong dimension
    Given a beam from A to B with E = 200 GPa and I = 500 mm^2
    Then the model is refused with "I" and "AB"

  Scenario: A bare number among units
    Given a beam from A to B with E = E and I = I
    And a force P acts downward at B
    And P = 2 kN, L = 2, E = 200 GPa and I = 8e6 mm^4
    Then the model is refused with "L" and "bare number"

  Scenario: A negative stiffness
    Given a beam from A to B with E = -5 and I = I
    Then the model is refused with "AB" and "positive"
