Feature: Castigliano's theorems, dummy loads and least work
  Here the internal forces are written by hand, as a textbook writes them.

  Source: Mechanics of Solids: Strain Energy Methods Notes, sections 4 and 6; Castigliano Theorem: Energy Method; Mechanics and Design, chapter 3: Energy Methods.
  Note: The texts state the theorems. The cases that illustrate them are standard ones of our choosing.

  Scenario: The first theorem gives a load, in any elastic body
    Given an elastic law with the load k*x + c*x^3, for x from 0 to delta
    Then the derivative of the energy with respect to delta is k*delta + c*delta^3

  Scenario: The complementary energy gives the deflection of a nonlinear spring
    Given an elastic law with the deflection (f/k)^(1/3), for f from 0 to F
    Then the derivative of the energy with respect to F is (F/k)^(1/3)

  Scenario: Its strain energy does not
    Given an elastic law with the load k*x^3, for x from 0 to (F/k)^(1/3)
    Then the derivative of the energy with respect to F is (F/k)^(1/3)/3

  Scenario: The second theorem gives a deflection, a slope and a twist
    A cantilever carries a force P, a moment M and a torque T at its tip.

    Given the internal forces along x
      | effect  | force    | rigidity | from | to |
      | bending | -P*x - M | E*I      | 0    | L  |
      | torsion | T        | G*J      | 0    | L  |
    Then the derivative of the energy with respect to P is PL³/3EI + ML²/2EI
    And the derivative of the energy with respect to M is PL²/2EI + ML/EI
    And the derivative of the energy with respect to T is TL/GJ

  Scenario: The strain energy is half of each load times its deflection
    Given the internal forces along x
      | effect  | force    | rigidity | from | to |
      | bending | -P*x - M | E*I      | 0    | L  |
    And delta = P*L^3/(3*E*I) + M*L^2/(2*E*I) and phi = P*L^2/(2*E*I) + M*L/(E*I)
    Then the energy is (P*delta + M*phi)/2, as published

  Scenario: Dummy loads at the tip of a uniformly loaded cantilever
    Given the internal forces along x
      | effect  | force              | rigidity | from | to |
      | bending | -w*x^2/2 - Q*x - M | E*I      | 0    | L  |
    And Q and M are dummy loads
    Then the energy is w²L⁵/40EI
    And the derivative of the energy with respect to Q is wL⁴/8EI
    And the derivative of the energy with respect to M is wL³/6EI

  Scenario: The unit-load method gives the same integral
    Given the internal forces along x
      | effect  | force          | rigidity | from | to |
      | bending | -w*x^2/2 - Q*x | E*I      | 0    | L  |
    And Q is a dummy load
    Then the derivative of the energy with respect to Q is the integral of (-w*x^2/2)*(-x)/(E*I) over x from 0 to L

  Scenario: A load that the energy does not hold is refused
    Given an energy written as P^2*L^3/(6*E*I)
    Then asking for the derivative of the energy with respect to Q is refused with "does not contain" and "Q"

  Scenario: A redundant reaction makes the derivative zero
    Given the internal forces along x
      | effect  | force         | rigidity | from | to |
      | bending | R*x - w*x^2/2 | E*I      | 0    | L  |
    And R is redundant
    Then the redundant R is 3wL/8
    And the derivative of the energy with respect to R is 0, as published
    And the energy is w²L⁵/640EI

  Scenario: Two redundants, one of them negative
    A beam is fixed at both ends and carries P at its middle. R and M act at the left end.

    Given the internal forces along x
      | part  | effect  | force                 | rigidity | from | to  |
      | left  | bending | M + R*x               | E*I      | 0    | L/2 |
      | right | bending | M + R*x - P*(x - L/2) | E*I      | L/2  | L   |
    And R and M are redundant
    Then the redundant R is P/2
    And the redundant M is -PL/8
    And the energy of left is P²L³/768EI
    And the derivative of the energy with respect to P is PL³/192EI

  Scenario: Maxwell's reciprocal theorem
    Given a node A at (0, 0)
    And a node B at (L/2, 0)
    And a node C at (L, 0)
    And a beam from A to B with E = E and I = I
    And a beam from B to C with E = E and I = I
    And A is fixed
    Then the flexibility of B in y to a load at C in y is 5L³/48EI
    And the flexibility of C in y to a load at B in y is 5L³/48EI
    And the flexibility of C in y to a load at C in rz is L²/2EI
    And the flexibility of C in rz to a load at C in y is L²/2EI
