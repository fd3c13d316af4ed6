Feature: When axial and shear energy may be neglected
  A rectangular cantilever of depth h carries a force P across its tip and another along it. Beside the
  bending energy, the other two fall with the square of the slenderness L/h.

  Source: Mechanics of Solids: Strain Energy Methods Notes, end of section 3.
  Note: The notes state the rule in words. The case and its numbers are our own.

  Background:
    Given a node A at (0, 0)
    And a node B at (L, 0)
    And the beams
      | from | to | E | G     | section                                |
      | A    | B  | E | E/2.6 | rectangle with width = b and depth = h |
    And A is fixed
    And a force P acts downward at B
    And a force P acts rightward at B
    And U = 2*P^2*L^3/(E*b*h^3)
    When only axial, bending and shear are counted

  Scenario: Each term as a share of bending
    Then the bending strain energy is U
    And the axial strain energy is 0.25*U*(h/L)^2
    And the shear strain energy is 0.78*U*(h/L)^2

  Scenario: At ten depths each is under one per cent
    Given P = 1 kN, L = 1 m, h = 100 mm, b = 50 mm and E = 200 GPa
    Then the axial strain energy is less than U/100
    And the shear strain energy is less than U/100

  Scenario: At two depths shear is nearly a fifth
    Given P = 1 kN, L = 200 mm, h = 100 mm, b = 50 mm and E = 200 GPa
    Then the shear strain energy is more than 0.19*U
