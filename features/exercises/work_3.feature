Feature: A rubber block that stiffens
  A rubber block resists a squeeze x with the force kx + cx³. How much energy does it store when it
  is squeezed by δ?

  Note: The law is not linear, so half of load times deflection is wrong. Take the area under the
  curve, one term at a time.

  Background:
    Given an elastic law with the load k*x + c*x^3, for x from 0 to delta

  Scenario: On the way
    Then the integral of k*x over x from 0 to delta is k*delta^2/2
    And the integral of c*x^3 over x from 0 to delta is c*delta^4/4

  Scenario: Answer
    Then the energy is k*delta^2/2 + c*delta^4/4
