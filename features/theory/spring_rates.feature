Feature: Spring rates
  A uniform elastic member is a linear spring. Its rate is the load per unit of deflection.

  Source: Castigliano Theorem: Energy Method, "Elastic Deformation for Different Types of Loadings" and "Total Strain Energy Formulas".

  Scenario Outline: The rate of a uniform member
    Given the internal forces along x
      | effect   | force  | rigidity   | from | to |
      | <effect> | <load> | <rigidity> | 0    | L  |
    Then the spring rate for <load> is <rate>, as published

    Examples:
      | effect       | load | rigidity | rate |
      | axial        | F    | E*A      | AE/L |
      | torsion      | T    | K*G      | KG/L |
      | bending      | M    | E*I      | EI/L |
      | direct shear | P    | A*G      | AG/L |

  Scenario: Springs in a row add their flexibilities
    Given the internal forces along x
      | effect | force | rigidity |
      | spring | P     | k_1      |
      | spring | P     | k_2      |
    Then the spring rate for P is k_1*k_2/(k_1 + k_2)

  Scenario: A deflection judged against an allowable one
    Note: The slides state the criterion. The numbers are our own.

    Given the internal forces along x
      | effect | force | rigidity | from | to |
      | axial  | F     | E*A      | 0    | L  |
    And F = 20 kN, L = 2 m, E = 200 GPa and A = 100 mm^2
    Then the spring rate for F is 10.000 kN/mm
    And the derivative of the energy with respect to F is 2.000 mm
    And the derivative of the energy with respect to F is within the allowable 2.5 mm
    But the derivative of the energy with respect to F is more than 1.5 mm
