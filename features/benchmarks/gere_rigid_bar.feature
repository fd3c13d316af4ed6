Feature: Rigid bar hung on two wires
  The bar turns about its pin without bending, so each wire stretches in proportion to its distance
  from the pin. Statics alone cannot share the load between them.

  Source: Gere and Goodno, Mechanics of Materials, 7th edition, solutions manual, problem 2.4-15;
  second-hand, from a collection of its data and printed answers.

  Scenario: Deflection of the loaded end
    Given the nodes
      | node | x (in) | y (in) |
      | A    | 0      | 0      |
      | C    | 20     | 0      |
      | D    | 50     | 0      |
      | B    | 66     | 0      |
      | E    | 20     | 18     |
      | F    | 50     | 36     |
    And a rigid beam from A to B
    And bars CE and DF with E = 30e6 psi and A = 0.0272 in^2
    And A, E and F are pinned
    And a force of 340 lb acts downward at B
    Then the downward deflection of B is 0.0198 in, as published
    And the axial stress in CE is 10000.0 psi
    And the axial stress in DF is 12500.0 psi
