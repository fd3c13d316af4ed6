Feature: Steps, tapers, shear and turned sections
  Any property may vary along a member. Where the integral has no closed form it is kept, and its
  number comes from quadrature.

  Scenario: A stepped span
    The middle half is twice as stiff as the ends.

    Given the nodes
      | node | x    | y |
      | A    | 0    | 0 |
      | C    | L/4  | 0 |
      | D    | L/2  | 0 |
      | F    | 3L/4 | 0 |
      | B    | L    | 0 |
    And the beams
      | from | to | E | I   |
      | A    | C  | E | I   |
      | C    | D  | E | 2*I |
      | D    | F  | E | 2*I |
      | F    | B  | E | I   |
    And A is pinned
    And B is on a roller
    And a force P acts downward at D
    Then the downward deflection of D is 3PL³/256EI

  Scenario: A cantilever whose depth halves
    Given the nodes
      | node | x | y |
      | A    | 0 | 0 |
      | B    | L | 0 |
    And the beams
      | from | to | E | section                                          |
      | A    | B  | E | rectangle with width = b and depth = h*(2 - s/L) |
    And A is fixed
    And a force P acts downward at B
    Then the downward deflection of B is 12*P*L^3*(log(2) - 5/8)/(E*b*h^3)

  Scenario: A taper with no closed form
    Note: The expected number is from a separate quadrature of P(L - s)²/EI.

    Given the nodes
      | node | x | y |
      | A    | 0 | 0 |
      | B    | L | 0 |
    And the beams
      | from | to | E | I                       |
      | A    | B  | E | I*(1 + exp(-4*s^2/L^2)) |
    And A is fixed
    And a force P acts downward at B
    And P = 5 kN, L = 2 m, E = 200 GPa and I = 8e6 mm^4
    Then the downward deflection of B is 4.90607 mm

  Scenario: Shear shifts load to a prop
    The form factor is f.

    Given the nodes
      | node | x | y |
      | A    | 0 | 0 |
      | B    | L | 0 |
    And the beams
      | from | to | E | I | G | A | shear factor |
      | A    | B  | E | I | G | A | f            |
    And A is fixed
    And B is on a roller
    And a distributed load w acts downward on AB
    When only bending and shear are counted
    Then the upward reaction at B is w*L*(L^2/(8*E*I) + f/(2*G*A))/(L^2/(3*E*I) + f/(G*A))

  Scenario: A purlin on a sloping roof
    The section is turned by theta about the beam's axis, so a vertical load moves it sideways too.

    Given the nodes
      | node | x | y |
      | A    | 0 | 0 |
      | B    | L | 0 |
    And the beams
      | from | to | E | Iz | Iy | up                          |
      | A    | B  | E | I1 | I2 | (0, cos(theta), sin(theta)) |
    And A is fixed
    And a force P acts downward at B
    Then the downward deflection of B is P*L^3*(cos(theta)^2/I1 + sin(theta)^2/I2)/(3*E)
    And the displacement of B along z is P*L^3*sin(theta)*cos(theta)*(1/I2 - 1/I1)/(3*E)

  Scenario: A wedge cannot carry a load at its edge
    Given the nodes
      | node | x | y |
      | A    | 0 | 0 |
      | B    | L | 0 |
    And the beams
      | from | to | E | I             |
      | A    | B  | E | I*(1 - s/L)^3 |
    And A is fixed
    And a force P acts downward at B
    Then asking for the downward deflection of B is refused with "AB" and "infinite"
