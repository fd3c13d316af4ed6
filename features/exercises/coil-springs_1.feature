Feature: The extension of a close-coiled spring
  A close-coiled spring has 12 turns of 6 mm steel wire, on a mean radius of 25 mm. The shear
  modulus is 80 GPa. How far does a load of 300 N stretch it?

  Note: The wire is a torsion bar, twisted by the load times the radius of the coil.

  Background:
    Given a helical spring AB with 12 coils, coil radius R and wire diameter d
    And A is fixed
    And a force P acts downward at B
    And P = 300 N, R = 25 mm, d = 6 mm and G = 80 GPa

  Scenario: On the way
    Then the strain energy is 5.208 J

  Scenario: Answer
    Then the downward deflection of B is 768*P*R^3/(G*d^4)
    And the downward deflection of B is 34.72 mm
