Feature: Cantilever with a tip load
  A beam of length L is built in at A and carries P at its free end B.

  Caution: The wall must not turn. Any rotation there adds L times that angle to the deflection of
  the tip.

  Source: MM2MS3 Mechanics of Solids 3, Exercise Sheet 6: Strain Energy Methods Solutions, question
  1, for the tip's deflection. Checked without energy, by integrating the elastic curve numerically,
  in tests/proof/test_handbook.py.

  Scenario: Standard results
    Given the nodes
      | node | x | y |
      | A    | 0 | 0 |
      | B    | L | 0 |
    And the beams
      | from | to | E | I |
      | A    | B  | E | I |
    And A is fixed
    And a force P acts downward at B
    Then the downward deflection of B is PL³/3EI
    And the clockwise rotation of B is PL²/2EI
    And the anticlockwise reaction moment at A is PL
    And the downward deflection along AB is Ps²(3L - s)/6EI
