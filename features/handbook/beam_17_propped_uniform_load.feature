Feature: Propped cantilever with a uniform load
  The beam is built in at A and rests on a roller at B, so it has one redundant.

  Caution: The prop must stay level with the wall. If it sinks, it takes less of the load and the
  wall takes more moment.

  Source: Checked without energy, by integrating the elastic curve numerically, in
  tests/proof/test_handbook.py.

  Scenario: Standard results
    Given the nodes
      | node | x | y |
      | A    | 0 | 0 |
      | B    | L | 0 |
    And the beams
      | from | to | E | I |
      | A    | B  | E | I |
    And A is fixed
    And B is on a roller
    And a distributed load w acts downward on AB
    Then the upward reaction at B is 3wL/8
    And the anticlockwise reaction moment at A is wL²/8
    And the anticlockwise rotation of B is wL³/48EI
    And the greatest downward deflection along AB is (39 + 55*sqrt(33))*w*L^4/(65536*E*I)
    And the place of the greatest downward deflection along AB is L*(15 - sqrt(33))/16
