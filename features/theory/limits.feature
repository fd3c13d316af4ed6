Feature: Where the second theorem does not apply
  The first theorem needs only an elastic body, so it still holds when the geometry changes under load.

  Scenario: Two bars in line are refused, being a mechanism until they sag
    Given a node A at (0, 0)
    And a node B at (L, 0)
    And a node C at (2*L, 0)
    And a bar from A to B with E = E and A = A
    And a bar from B to C with E = E and A = A
    And A and C are pinned
    And a force P acts downward at B
    Then asking for the downward deflection of B is refused with "B"

  Scenario: Their load grows as the cube of the sag
    Each bar stretches by δ²/2L, and so carries EAδ²/2L².

    Given the internal forces along x
      | effect | force               | rigidity | from | to  |
      | axial  | E*A*delta^2/(2*L^2) | E*A      | 0    | 2*L |
    Then the derivative of the energy with respect to delta is E*A*delta^3/L^3

  Scenario: Compression softens a beam
    The beam bows as δ sin(πx/L). From its bending energy we take the work of the axial load N.

    Given an energy written as pi^4*E*I*delta^2/(4*L^3) - N*pi^2*delta^2/(4*L)
    And N = n*pi^2*E*I/L^2
    Then the derivative of the energy with respect to delta is (1 - n)*pi^4*E*I*delta/(2*L^3)
