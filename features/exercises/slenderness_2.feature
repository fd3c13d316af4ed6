Feature: A timber beam
  A simply supported timber beam of rectangular section spans ten times its depth, and carries a
  central load. Its modulus E is 16 times G. What fraction does shear add to the deflection?

  Note: Each half is a cantilever only five depths long, and timber is soft in shear. With one load,
  the deflections are in the ratio of the energies.

  Background:
    Given the nodes
      | node | x    | y |
      | A    | 0    | 0 |
      | B    | 5*h  | 0 |
      | C    | 10*h | 0 |
    And the beams
      | from | to | E | G    | section                                |
      | A    | B  | E | E/16 | rectangle with width = b and depth = h |
      | B    | C  | E | E/16 | rectangle with width = b and depth = h |
    And A and C are simply supported
    And a force P acts downward at B
    And only bending and shear are counted

  Scenario: On the way
    Then the bending part of the downward deflection of B is 250*P/(E*b)
    And the shear part of the downward deflection of B is 48*P/(E*b)

  Scenario: Answer
    Then the ratio of the shear strain energy to the bending strain energy is 0.192
