Feature: A thick quarter ring
  A quarter ring has a centroidal radius of 60 mm, and is 40 mm deep and 20 mm wide. It is fixed at
  A, and a force of 15 kN at B pulls outward along the radius. Take E as 200 GPa and G as 80 GPa.
  How far does B move along the force?

  Note: The internal forces are those of the worked example, over half of the angle. Count bending,
  axial force, their coupling and shear.

  Background:
    Given the nodes
      | node | x | y |
      | A    | R | 0 |
      | B    | 0 | R |
    And a thick arc from B to A with center = (0, 0), E = E, G = G and section = rectangle with width = b and depth = h
    And A is fixed
    And a force P acts upward at B
    And P = 15 kN, R = 60 mm, h = 40 mm, b = 20 mm, E = 200 GPa and G = 80 GPa

  Scenario: On the way
    Then the formula R - h/ln((2*R + h)/(2*R - h)) is 2.292 mm
    And the bending part of the upward deflection of B is 0.1156 mm
    And the shear part of the upward deflection of B is 0.01325 mm

  Scenario: Answer
    Then the upward deflection of B is 0.1245 mm
