Feature: Simple shear
  Each layer of a block slides along x by γ times its height y. Split this displacement gradient
  into a strain and a rotation.

  Note: The gradient has one entry. Its symmetric and skew parts each take half, so simple shear is
  a pure shear and a rigid turn.

  Background:
    Given the displacement gradient
      | x | y     |
      | 0 | gamma |
      | 0 | 0     |

  Scenario: On the way
    Then the xx strain is 0

  Scenario: Answer
    Then the xy strain is gamma/2
    And the xy rotation is gamma/2
