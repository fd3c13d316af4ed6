Feature: Impact
  A striker's energy goes into the structure as strain energy, and every answer is at the peak. The
  structure is taken as linear and much lighter than the striker, and no energy is lost.

  Scenario: A beam and its springs yield in series
    The weight alone would move C by 0.0697 in through bending and 0.5 in through the springs.

    Given a node A at (0, 0)
    And a node B at (60 in, 0)
    And a node C at (30 in, 0)
    And a beam from A to B with E = 1e6 psi, I = 6.46 in^4 and Z = 3.56 in^3
    And A is held in x
    And A has an elastic support of stiffness 100 lb/in in y
    And B has an elastic support of stiffness 100 lb/in in y
    And a weight of 100 lb falls 12 in onto C
    Then the impact factor is 7.567377
    And the downward deflection of C is 4.310828 in
    And the maximum bending stress is 3188.501 psi

  Scenario: A sudden load has twice the effect
    Given a node A at (0, 0)
    And a node B at (0, -L)
    And a bar from A to B with E = E and A = A
    And A is pinned
    And a load of W is suddenly applied at B
    Then the impact factor is 2
    And the elongation of AB is 2*W*L/(E*A)

  Scenario: The greatest drop without yield
    Given a node A at (0, 0)
    And a node B at (0, -48 in)
    And a bar from A to B with E = 30e6 psi and A = 0.75 in^2
    And A is pinned
    And a weight of 150 lb falls h onto B
    Then the greatest h such that the stress in AB is 36000 psi is 5.1264 in

  Scenario: A load that was there before is not multiplied
    Given a node A at (0, 0)
    And a node B at (L, 0)
    And a beam from A to B with E = E and I = I
    And A is fixed
    And a distributed load w acts downward on AB
    And a weight of W falls h onto B
    Then the upward reaction at A is w*L + W*(1 + sqrt(1 + 6*E*I*h/(W*L^3)))

  Scenario: A node that cannot move takes up no energy
    Given a node A at (0, 0)
    And a node B at (0, L)
    And a beam from A to B with E = E and I = I
    And A is fixed
    And a weight of W falls h onto B
    Then the model is refused with "B cannot move"
