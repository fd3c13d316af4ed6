Feature: A timber beam sized for a falling weight
  A weight of 20 kN drops 1 mm on to the middle of a square beam, which may be stressed to 10 MPa. A
  larger beam is also stiffer, and so is struck harder: the size is the root of an equation.

  Source: Gere and Goodno, Mechanics of Materials, 7th edition, solutions manual, problem 9.10-4; cited
  second-hand.

  Scenario: The least side
    Given a node A at (0, 0)
    And a node B at (3 m, 0)
    And a node C at (1.5 m, 0)
    And a beam from A to B with E = 12 GPa and section = rectangle with width = d and depth = d
    And AB is simply supported
    And a weight of 20 kN falls 1.0 mm onto C
    Then the least d such that the maximum bending stress is 10 MPa is 280.4 mm
