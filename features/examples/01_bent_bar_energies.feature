Feature: Bent bar, member by member
  A round bar is clamped at C, runs out to B, and turns back through the angle theta to its tip A,
  which carries a load P. Find the energy of each leg, and from it how far the tip moves.

  Source: Mechanics of Solids: Strain Energy Methods Notes, sections 5 and 6.
  Note: The geometry is rebuilt from the notes' equations.
  Note: The notes print 33.09 mm for the sideways deflection. Their equation (19) loses a factor of
  two in one cross term; with it the deflection is 51.78 mm.

  Background:
    Given the nodes
      | node | x                | y             |
      | A    | L - L*cos(theta) | -L*sin(theta) |
      | B    | L                | 0             |
      | C    | 0                | 0             |
    And the beams
      | from | to | E | I |
      | A    | B  | E | I |
      | B    | C  | E | I |
    And C is fixed
    And a force P acts downward at A
    And the values
      | symbol | value     |
      | P      | 16 kN     |
      | L      | 0.75 m    |
      | theta  | 55 deg    |
      | E      | 225 GPa   |
      | d      | 40 mm     |
      | I      | pi*d^4/64 |

  Scenario: The energy of each leg, and the deflection under the load
    Then the value of I is 125,663.71 mm⁴, as published
    And the bending moment in AB is -P s cos θ
    And the bending moment in BC is P(s - L cos θ), as published
    And the strain energy in AB is P²L³cos²θ/6EI, as published
    And the strain energy in BC is P²L³(1/3 - cos θ + cos²θ)/2EI, as published
    And the strain energy is P²L³(4cos²θ/3 - cos θ + 1/3)/2EI, as published
    And the downward deflection of A is PL³(4cos²θ/3 - cos θ + 1/3)/EI, as published
    And the downward deflection of A is 47.3669 mm
    And the downward deflection of A is 47.36 mm within 0.01 mm, as published
    And the downward deflection of A is 47.38 mm within 0.02 mm, as published

  Scenario: The energy with a sideways load Q
    Given a force Q acts rightward at A
    And Q = 0 kN
    Then the strain energy in AB is L³(P cos θ + Q sin θ)²/6EI
    And the strain energy in BC is L³(P²/3 - P²cos θ + P²cos²θ - PQ sin θ + Q²sin²θ + 2PQ cos θ sin θ)/2EI, as published
    And the rightward deflection of A is 51.7777 mm
    But the rightward deflection of A is not within 1 % of 33.09 mm, as published
