Feature: An inverted tee in pure bending
  The centroid lies 6 in above the flange's face and 14 in below the top of the stem, so the section
  has two moduli.

  Source: Crandall and Dahl, An Introduction to the Mechanics of Solids, example 7.2; second-hand,
  through the ANSYS verification case VM10.

  Scenario: The stresses at the two faces
    Given a node A at (0, 0)
    And a node B at (100 in, 0)
    And a beam from A to B with E = 30e6 psi and section = inverted tee with width = 9 in, depth = 20 in, flange = 4 in and web = 1.5 in
    And A is fixed
    And a moment 100000 lb in acts anticlockwise at B
    Then the bending stress at the bottom fibre in AB is 300 psi
    And the bending stress at the top fibre in AB is -700 psi
