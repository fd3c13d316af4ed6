Feature: A two-hinged semicircular arch
  A semicircular arch of radius R is pinned at both feet, and carries P at its crown. Find the
  thrust. Count bending only.

  Note: Take the thrust as the redundant. By symmetry, one quarter circle is enough, with the angle
  measured from its foot.

  Background:
    Given the nodes
      | node | x  | y |
      | A    | -R | 0 |
      | B    | 0  | R |
      | C    | R  | 0 |
    And an arc from A to B with center = (0, 0), E = E and I = I
    And an arc from B to C with center = (0, 0), E = E and I = I
    And A and C are pinned
    And a force P acts downward at B

  Scenario: On the way
    Then the upward reaction at A is P/2

  Scenario: Answer
    Then the rightward reaction at A is P/pi
