Feature: Cantilever on an elastic prop
  A spring of stiffness k holds up the tip of a uniformly loaded cantilever.

  Caution: The spring is just touching before the load comes on. A gap or a preload changes its
  force.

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
    And B has an elastic support of stiffness k in y
    And a distributed load w acts downward on AB
    Then the upward reaction at B is 3*w*k*L^4/(8*(k*L^3 + 3*E*I))
    And the downward deflection of B is 3*w*L^4/(8*(k*L^3 + 3*E*I))
