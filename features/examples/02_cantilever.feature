Feature: Cantilever with a tip load
  A cantilever of length L is built in at B and carries a load P at its tip A. How far does the
  tip sink?

  Source: MM2MS3 Mechanics of Solids 3, Exercise Sheet 6: Strain Energy Methods Solutions, question 1.
  Note: The sheet asks only for the formula. The numbers are stand-ins.

  Scenario: Deflection of the tip
    Given a cantilever AB of length L, fixed at B
    And a load P acts downward at A
    And P = 2 kN and L = 1.5 m
    And E = 200 GPa and I = 8e6 mm^4
    Then the bending moment in AB is -Ps
    And the strain energy is P²L³/6EI, as published
    And the downward deflection of A is PL³/3EI, as published
    And the downward deflection of A is 1.406 mm
