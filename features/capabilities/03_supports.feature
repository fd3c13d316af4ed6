Feature: Supports that slope, yield or move
  A roller may run on a slope, a support may be a spring, and the ground may move. Movement strains
  only a redundant structure.

  Scenario: A roller on a slope
    The reaction is normal to the slope, so it compresses the beam, and B slides downhill.

    Given the nodes
      | node | x | y |
      | A    | 0 | 0 |
      | B    | L | 0 |
    And the beams
      | from | to | E | I | A |
      | A    | B  | E | I | A |
    And A is pinned
    And B is on a roller on a slope of theta
    And a force P acts downward at B
    Then the axial force in AB is -P*tan(theta)
    And the downward deflection of B is P*L*tan(theta)^2/(E*A)

  Scenario: A wall that turns
    Given the nodes
      | node | x | y |
      | A    | 0 | 0 |
      | B    | L | 0 |
    And the beams
      | from | to | E | I |
      | A    | B  | E | I |
    And A is pinned
    And A has an elastic support of stiffness k in rz
    And a force P acts downward at B
    Then the downward deflection of B is P*L^3/(3*E*I) + P*L^2/k
    And the spring part of the downward deflection of B is P*L^2/k

  Scenario: A determinate beam follows its supports
    Given the nodes
      | node | x | y |
      | A    | 0 | 0 |
      | B    | L | 0 |
    And the beams
      | from | to | E | I |
      | A    | B  | E | I |
    And A is pinned
    And B is on a roller
    And B settles by d
    Then the clockwise rotation of A is d/L
    And the strain energy is 0

  Scenario: A redundant beam resists them
    Given the nodes
      | node | x | y |
      | A    | 0 | 0 |
      | B    | L | 0 |
    And the beams
      | from | to | E | I |
      | A    | B  | E | I |
    And A is fixed
    And B is fixed
    And the support at A turns anticlockwise by phi
    Then the anticlockwise reaction moment at A is 4*E*I*phi/L
    And the anticlockwise reaction moment at B is 2*E*I*phi/L

  Scenario: Only a support can settle
    Given the nodes
      | node | x | y |
      | A    | 0 | 0 |
      | B    | L | 0 |
    And the beams
      | from | to | E | I |
      | A    | B  | E | I |
    And A is fixed
    And B settles by d
    Then the model is refused with "B" and "no support"
