Feature: Simple span with a sinusoidal load
  A half sine wave of load bends the beam into the same wave.

  Scenario: Standard results
    Given the nodes
      | node | x | y |
      | A    | 0 | 0 |
      | B    | L | 0 |
    And the beams
      | from | to | E | I |
      | A    | B  | E | I |
    And A is pinned
    And B is on a roller
    And a distributed load w*sin(pi*s/L) acts downward on AB
    Then the greatest downward deflection along AB is w*L^4/(pi^4*E*I)
    And the upward reaction at A is w*L/pi
    And the bending moment in AB is w*L^2*sin(pi*s/L)/pi^2
