Feature: A rubber pad in shear
  A pad is 100 mm square and 20 mm thick, and its shear modulus is 1 MPa. A force of 2 kN slides its
  top face. Find the energy that it stores, and how far the face slides.

  Note: The shear stress is the force over the area of the face. Multiply the density by the volume,
  and equate that to the work of the force.

  Background:
    Given the internal forces along x
      | effect       | force | rigidity | from | to |
      | direct shear | P     | G*b^2    | 0    | t  |
    And P = 2 kN, G = 1 MPa, b = 100 mm and t = 20 mm

  Scenario: On the way
    Then the formula P/b^2 is 0.200 MPa
    And the energy is P^2*t/(2*G*b^2)

  Scenario: Answer
    Then the energy is 4.00 J
    And the derivative of the energy with respect to P is 4.00 mm
