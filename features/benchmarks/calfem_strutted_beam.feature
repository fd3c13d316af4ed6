Feature: Cantilever on two struts
  A beam is built in at A and propped by two bars from a pin below. Its outer two thirds carry 10
  kN/m.

  Source: CALFEM for Python, example exs_beambar2; second-hand.
  Note: The published figures are that program's output.

  Scenario: Tip movement, reactions and strut forces
    Given the nodes
      | node | x (m) | y (m) |
      | A    | 0     | 2     |
      | B    | 2     | 2     |
      | C    | 4     | 2     |
      | D    | 6     | 2     |
      | F    | 0     | 0     |
    And the beams
      | from | to | E       | A         | I          |
      | A    | B  | 200 GPa | 0.004 m^2 | 5.4e-5 m^4 |
      | B    | C  | 200 GPa | 0.004 m^2 | 5.4e-5 m^4 |
      | C    | D  | 200 GPa | 0.004 m^2 | 5.4e-5 m^4 |
    And the bars
      | from | to | E       | A         |
      | F    | B  | 200 GPa | 0.001 m^2 |
      | F    | C  | 200 GPa | 0.001 m^2 |
    And A is fixed
    And F is pinned
    And a distributed load 10 kN/m acts downward on BC and CD
    When only axial and bending are counted
    Then the downward deflection of D is 0.01299 m within 0.01 %
    And the clockwise rotation of D is 0.0045254 rad within 0.01 %
    And the leftward reaction at A is 80702 N within 0.01 %
    And the clockwise reaction moment at A is 1403.2 N m within 0.01 %
    And the axial force in FB is -17688 N within 0.01 %
    And the axial force in FC is -76244 N within 0.01 %
