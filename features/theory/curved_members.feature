Feature: Curved members
  On a slender arc the energy integrals keep their form, with ds = R dφ.

  Scenario: A quarter circle loaded in its plane, by hand
    Given the internal forces along phi
      | effect  | force                             | rigidity | from | to   | radius |
      | bending | P*R*sin(phi) + Q*R*(1 - cos(phi)) | E*I      | 0    | pi/2 | R      |
    And Q is a dummy load
    Then the derivative of the energy with respect to P is πPR³/4EI
    And the derivative of the energy with respect to Q is PR³/2EI

  Scenario: The same quarter circle, by the solver
    Given a node A at (R, 0)
    And a node B at (0, R)
    And the arcs
      | from | to | center | E | I |
      | A    | B  | (0, 0) | E | I |
    And A is fixed
    And a force P acts downward at B
    Then the downward deflection of B is πPR³/4EI
    And the leftward deflection of B is PR³/2EI

  Scenario: A quarter circle loaded out of its plane
    Given the internal forces along phi
      | effect  | force              | rigidity | from | to   | radius |
      | bending | P*R*sin(phi)       | E*I      | 0    | pi/2 | R      |
      | torsion | P*R*(1 - cos(phi)) | G*J      | 0    | pi/2 | R      |
    Then the derivative of the energy with respect to P is πPR³/4EI + (3π - 8)PR³/4GJ

  Scenario: A ring pulled across a diameter
    Each row is half of the ring, from one load to the other.

    Given the internal forces along phi
      | effect  | force                    | rigidity | from  | to   | radius |
      | bending | X - P*R*(1 - cos(phi))/2 | E*I      | -pi/2 | pi/2 | R      |
      | bending | X - P*R*(1 - cos(phi))/2 | E*I      | -pi/2 | pi/2 | R      |
    And X is redundant
    Then the redundant X is PR(1/2 - 1/π)
    And the derivative of the energy with respect to P is (π/4 - 2/π)PR³/EI

  Scenario: A close-coiled spring
    Given the internal forces along phi
      | effect  | force | rigidity    | from | to     | radius |
      | torsion | P*R   | G*pi*d^4/32 | 0    | 2*pi*n | R      |
    Then the spring rate for P is Gd⁴/64nR³
