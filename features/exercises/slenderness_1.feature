Feature: A short steel bracket
  A steel cantilever of rectangular section is only twice as long as it is deep. Its modulus E is
  2.6 times G. Under a load at the tip, how large is the shear energy beside the bending energy?

  Note: The shear force is constant, and the form factor is that of a rectangle.

  Background:
    Given the nodes
      | node | x   | y |
      | A    | 0   | 0 |
      | B    | 2*h | 0 |
    And the beams
      | from | to | E | G     | section                                |
      | A    | B  | E | E/2.6 | rectangle with width = b and depth = h |
    And A is fixed
    And a force P acts downward at B
    And only bending and shear are counted

  Scenario: On the way
    Then the bending strain energy is 16*P^2/(E*b)
    And the shear strain energy is 78*P^2/(25*E*b)

  Scenario: Answer
    Then the ratio of the shear strain energy to the bending strain energy is 0.195
