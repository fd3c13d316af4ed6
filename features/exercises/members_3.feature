Feature: A bracket that bends and twists
  A rod is bent to a right angle in a level plane. The leg AB, of length a, is built in at A. The
  leg BC has the length b, and a weight P hangs from C. Find the strain energy.

  Note: BC only bends. AB bends in the same way, and is twisted by the load times the length of BC.
  Add the three terms.

  Background:
    Given the nodes
      | node | x | y | z |
      | A    | 0 | 0 | 0 |
      | B    | a | 0 | 0 |
      | C    | a | 0 | b |
    And a beam from A to B with E = E, G = G, I = I and J = J
    And a beam from B to C with E = E, G = G, I = I and J = J
    And A is fixed
    And a force P acts downward at C

  Scenario: On the way
    Then the bending strain energy in BC is P^2*b^3/(6*E*I)
    And the bending strain energy in AB is P^2*a^3/(6*E*I)
    And the torsion strain energy in AB is P^2*b^2*a/(2*G*J)

  Scenario: Answer
    Then the strain energy is P^2*(a^3 + b^3)/(6*E*I) + P^2*b^2*a/(2*G*J)
