Feature: Right-angle bracket loaded out of its plane
  The leg b at the wall bends and twists. The leg a, which carries the load, only bends.

  Scenario: Standard results
    Given the nodes
      | node | x | y | z |
      | A    | 0 | 0 | 0 |
      | B    | b | 0 | 0 |
      | C    | b | 0 | a |
    And the beams
      | from | to | E | I | G | J |
      | A    | B  | E | I | G | J |
      | B    | C  | E | I | G | J |
    And A is fixed
    And a force P acts downward at C
    Then the downward deflection of C is P*(a^3 + b^3)/(3*E*I) + P*a^2*b/(G*J)
    And the rotation of B about x is Pab/GJ
