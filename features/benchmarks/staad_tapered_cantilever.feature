Feature: Cantilever that tapers to a point
  The second moment of area falls evenly from I at the wall to nothing at the loaded tip.

  Source: Harris, Introduction to Stress Analysis, page 114; second-hand, through the STAAD.Pro
  verification examples.

  Scenario: Deflection of the tip
    Given the nodes
      | node | x | y |
      | A    | 0 | 0 |
      | B    | L | 0 |
    And a beam from A to B with E = E and I = I*(1 - s/L)
    And A is fixed
    And a force 10 lb acts downward at B
    And the values
      | symbol | value        |
      | L      | 20 in        |
      | E      | 30e6 psi     |
      | I      | 0.03125 in^4 |
    When only bending is counted
    Then the downward deflection of B is 0.04267 in within 0.02 %
