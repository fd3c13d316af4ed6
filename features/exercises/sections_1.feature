Feature: A round tube
  A tube is 60 mm across, with a bore of 50 mm. Find its second moment of area and its torsion
  constant.

  Note: Take the bore's second moment from that of the whole circle. The torsion constant of a round
  section is twice the result.

  Background:
    Given the section is a tube with outer = D and inner = d
    And D = 60 mm and d = 50 mm

  Scenario: On the way
    Then the second moment of area is pi*(D^4 - d^4)/64

  Scenario: Answer
    Then the second moment of area is 329376 mm^4
    And the torsion constant is 658753 mm^4
