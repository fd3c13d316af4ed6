Feature: The energy of a member, term by term
  Each internal force stores its square over twice a rigidity, summed along the member. The deflection
  at a load is the derivative of that integral.

  Source: Castigliano Theorem: Energy Method, Table 4.6; Internal Strain Energy of Linear Elastic Solids (CE 130L); Mechanics of Solids: Strain Energy Methods Notes, section 3.

  Scenario Outline: A uniform member under a constant internal force
    Given the internal forces along x
      | effect   | force   | rigidity   | from | to |
      | <effect> | <force> | <rigidity> | 0    | L  |
    Then the energy is <energy>, as published
    And the derivative of the energy with respect to <force> is <deflection>, as published

    Examples:
      | effect       | force | rigidity | energy  | deflection |
      | axial        | F     | E*A      | F²L/2AE | FL/AE      |
      | bending      | M     | E*I      | M²L/2EI | ML/EI      |
      | torsion      | T     | K*G      | T²L/2KG | TL/KG      |
      | direct shear | P     | A*G      | P²L/2AG | PL/AG      |

  Scenario Outline: Table 4.6, where the internal force varies
    Each row's deflection integral holds the force times its derivative by the load Q.

    Given the internal forces along x
      | effect   | force   | rigidity   | from | to |
      | <effect> | <force> | <rigidity> | 0    | L  |
    Then the energy is the integral of (<force>)^2/(2*<rigidity>) over x from 0 to L
    And the derivative of the energy with respect to Q is the integral of (<force>)*<derivative>/(<rigidity>) over x from 0 to L
    And the derivative of the energy with respect to Q is <deflection>

    Examples:
      | effect       | force         | derivative | rigidity | deflection          |
      | axial        | Q + w*x       | 1          | E*A      | QL/EA + wL²/2EA     |
      | bending      | Q*x + w*x^2/2 | x          | E*I      | QL³/3EI + wL⁴/8EI   |
      | torsion      | Q + t*x       | 1          | K*G      | QL/KG + tL²/2KG     |
      | direct shear | Q + w*x       | 1          | A*G      | QL/AG + wL²/2AG     |

  Scenario: A section that varies along the member
    Given the internal forces along x
      | effect | force | rigidity      | from | to |
      | axial  | P     | E*A*(1 + x/L) | 0    | L  |
    Then the derivative of the energy with respect to P is P*L*ln(2)/(E*A)

  Scenario: The energy density, summed over a rectangle, gives the member's terms
    Given A = b*h and I = b*h^3/12
    Then the integral of (N/A)^2/(2*E) over y from -h/2 to h/2 and z from -b/2 to b/2 is N²/2EA, as published
    And the integral of (M*y/I)^2/(2*E) over y from -h/2 to h/2 and z from -b/2 to b/2 is M²/2EI, as published
    And the integral of (V*(h^2/4 - y^2)/(2*I))^2/(2*G) over y from -h/2 to h/2 and z from -b/2 to b/2 is (6/5)*V²/(2*G*A)

  Scenario: The energy density, summed over a circle, gives the torsion term
    Given J = pi*R^4/2
    Then the integral of (T*r/J)^2/(2*G)*r over r from 0 to R and phi from 0 to 2*pi is T²/2GJ, as published

  Scenario: The cross terms of an axial force and two moments vanish
    Given A = b*h, I_z = b*h^3/12 and I_y = h*b^3/12
    Then the integral of y over y from -h/2 to h/2 and z from -b/2 to b/2 is 0, as published
    And the integral of z over y from -h/2 to h/2 and z from -b/2 to b/2 is 0, as published
    And the integral of y*z over y from -h/2 to h/2 and z from -b/2 to b/2 is 0, as published
    And the integral of (N/A - M_z*y/I_z + M_y*z/I_y)^2 over y from -h/2 to h/2 and z from -b/2 to b/2 is N^2/A + M_z^2/I_z + M_y^2/I_y, as published

  Scenario: The six terms, written out
    A cantilever carries the forces N, V_y and V_z and the torque T at its tip.

    Given the internal forces along x
      | effect  | force | rigidity | from | to | shear factor |
      | axial   | N     | E*A      | 0    | L  |              |
      | bending | V_y*x | E*I_z    | 0    | L  |              |
      | bending | V_z*x | E*I_y    | 0    | L  |              |
      | shear   | V_y   | G*A      | 0    | L  | alpha        |
      | shear   | V_z   | G*A      | 0    | L  | alpha        |
      | torsion | T     | G*J      | 0    | L  |              |
    Then the energy is (N^2*L/(E*A) + V_y^2*L^3/(3*E*I_z) + V_z^2*L^3/(3*E*I_y) + (V_y^2 + V_z^2)*L/(G*A/alpha) + T^2*L/(G*J))/2

  Scenario: The six terms, found by the solver
    Given a node A at (0, 0, 0)
    And a node B at (L, 0, 0)
    And the beams
      | from | to | E | G | A | Iy  | Iz  | J | shear factor |
      | A    | B  | E | G | A | I_y | I_z | J | alpha        |
    And A is fixed
    And the forces
      | node | x | y   | z   |
      | B    | N | V_y | V_z |
    And a torque T acts about x at B
    When only axial, bending, shear and torsion are counted
    Then the strain energy is (N^2*L/(E*A) + V_y^2*L^3/(3*E*I_z) + V_z^2*L^3/(3*E*I_y) + (V_y^2 + V_z^2)*L/(G*A/alpha) + T^2*L/(G*J))/2
