Feature: Loads within a span
  A load or a question may be anywhere on a member, which stays one member, with one curve.

  Background:
    Given a simply supported beam AB of span L with EI = EI

  Scenario: A uniform load on half of the span
    Given a UDL of w acts on the left half
    Then the downward deflection at mid-span is 5wL⁴/768EI
    And the maximum bending moment in AB is 9wL²/128
    And the place of the maximum bending moment in AB is 3L/8
    And the maximum downward deflection along AB is 0.006563358*w*L^4/EI within 0.0001 %
    And the place of the maximum downward deflection along AB is 0.4597776*L within 0.0001 %

  Scenario: A point load off the middle
    The greatest deflection is near the middle, and not under the load.

    Given a force P acts downward at 0.7L from A
    Then the maximum downward deflection along AB is 0.0167063*P*L^3/EI within 0.001 %
    And the place of the maximum downward deflection along AB is 0.550757*L within 0.0001 %
