Feature: Pinched ring
  A thin ring is squeezed across a diameter. It is held at one load point, so the other moves by the
  whole change of that diameter.

  Source: Timoshenko and Young, Elements of Strength of Materials, section 79; second-hand, through
  a solver's verification page.

  Scenario: Change of the loaded diameter
    Given the nodes
      | node | x  | y  |
      | A    | 0  | -R |
      | B    | R  | 0  |
      | C    | 0  | R  |
      | D    | -R | 0  |
    And the arcs
      | from | to | through        | E | I |
      | A    | B  | (3R/5, -4R/5)  | E | I |
      | B    | C  | (3R/5, 4R/5)   | E | I |
      | C    | D  | (-3R/5, 4R/5)  | E | I |
      | D    | A  | (-3R/5, -4R/5) | E | I |
    And A is fixed
    And a force P acts downward at C
    When only bending is counted
    Then the downward deflection of C is P*R^3*(pi/4 - 2/pi)/(E*I), as published
