Feature: Cantilever with a tip load
  A cantilever of length L is built in at B and carries a load P at its tip A. How far does the
  tip sink?

  Source: MM2MS3 Mechanics of Solids 3, Exercise Sheet 6: Strain Energy Methods Solutions, question 1.
  Note: The sheet asks only for the formula. The numbers are stand-ins.

  Background:
    Given the nodes
      | node | x | y |
      | A    | 0 | 0 |
      | B    | L | 0 |
    And the beams
      | from | to | E | I |
      | A    | B  | E | I |
    And B is fixed
    And a force P acts downward at A
    And the values
      | symbol | value    |
      | P      | 2 kN     |
      | L      | 1.5 m    |
      | E      | 200 GPa  |
      | I      | 8e6 mm^4 |

  Scenario: Deflection of the tip
    Then the bending moment in AB is -P*s
    And the strain energy is P^2*L^3/(6*E*I), as published
    And the downward deflection of A is P*L^3/(3*E*I), as published
    And the downward deflection of A is 1.406 mm
