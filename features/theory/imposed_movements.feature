Feature: Temperature, misfit and settlement
  A movement that no load causes adds a term to the complementary energy that is linear in the force. Each
  result here is derived in the theory chapter, and found again by the solver.

  Background:
    Given a node A at (0, 0)
    And a node B at (L, 0)

  Scenario: A free bar grows without force
    Given a bar from A to B with E = E and A = A
    And A is pinned
    And B is on a roller
    And AB is heated by T with alpha = alpha
    Then the rightward deflection of B is alpha*T*L
    And the axial force in AB is 0

  Scenario: A bar between walls is compressed
    Given a bar from A to B with E = E and A = A
    And A and B are pinned
    And AB is heated by T with alpha = alpha
    Then the axial force in AB is -E*A*alpha*T

  Scenario: So is a bar that was made too long
    Given a bar from A to B with E = E and A = A
    And A and B are pinned
    And AB is made e too long
    Then the axial force in AB is -E*A*e/L

  Scenario: A cantilever with a warm top droops
    Given a beam from A to B with E = E and I = I
    And A is fixed
    And AB has a temperature gradient of g with alpha = alpha
    Then the downward deflection of B is alpha*g*L^2/2

  Scenario: A prop that sinks pulls the beam down
    Given a beam from A to B with E = E and I = I
    And A is fixed
    And B is on a roller
    And B settles by d
    Then the upward reaction at B is -3*E*I*d/L^3
