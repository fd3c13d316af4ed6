Feature: The shortening of a post
  A post 1 m high has a level arm 0.5 m long, and both are of round bar 40 mm in diameter. A load
  hangs from the arm. How large is the axial energy beside the bending energy?

  Note: Only the post has an axial force. The radius of gyration of a circle is a quarter of its
  diameter.

  Background:
    Given the nodes
      | node | x | y |
      | A    | 0 | 0 |
      | B    | 0 | h |
      | C    | b | h |
    And a beam from A to B with E = E, A = pi*d^2/4 and I = pi*d^4/64
    And a beam from B to C with E = E, A = pi*d^2/4 and I = pi*d^4/64
    And A is fixed
    And a force P acts downward at C
    And h = 1 m, b = 0.5 m and d = 40 mm
    And only axial and bending are counted

  Scenario: Answer
    Then the ratio of the axial strain energy to the bending strain energy is 3*h*d^2/(16*b^2*(b + 3*h))
    And the ratio of the axial strain energy to the bending strain energy is 0.000343
