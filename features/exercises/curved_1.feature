Feature: A half ring
  A slender half ring of radius R is fixed at one end. A force P at the other pulls it open along
  the diameter. How far does it open?

  Note: Measure the angle from the load. The lever arm is the distance of the cut from the diameter.

  Background:
    Given the nodes
      | node | x | y  |
      | A    | 0 | -R |
      | B    | 0 | R  |
    And an arc from B to A with through = (-R, 0), E = E and I = I
    And A is fixed
    And a force P acts upward at B

  Scenario: On the way
    Then the strain energy is pi*P^2*R^3/(4*E*I)

  Scenario: Answer
    Then the upward deflection of B is pi*P*R^3/(2*E*I)
