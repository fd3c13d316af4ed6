Feature: Bar hanging under its own weight
  The bar weighs w per unit length. It stretches half as far as it would with all that weight at its
  end.

  Caution: Here w is the weight of a unit of length, which is the area times the weight of a unit of
  volume.

  Source: Checked without energy, by integrating the elastic curve numerically, in
  tests/proof/test_handbook.py.

  Scenario: Standard results
    Given the nodes
      | node | x | y |
      | A    | 0 | L |
      | B    | 0 | 0 |
    And the bars
      | from | to | E | A |
      | A    | B  | E | A |
    And A is pinned
    And a distributed load w acts downward on AB
    Then the downward deflection of B is wL²/2EA
    And the strain energy is w²L³/6EA
