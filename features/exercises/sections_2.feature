Feature: An I-section
  An I-section is 200 mm deep and 100 mm wide. Its flanges are 10 mm thick, and its web 6 mm. Find
  its area, and its second moment about the strong axis.

  Note: Start from the full rectangle. Take away the two gaps beside the web, which together are 94
  mm wide and 180 mm deep.

  Background:
    Given the section is an i_section with width = b, depth = h, flange = 10 mm and web = 6 mm
    And b = 100 mm and h = 200 mm

  Scenario: On the way
    Then the formula b*h^3/12 is 66.67e6 mm^4

  Scenario: Answer
    Then the area of the section is 3080 mm^2
    And the second moment of area is 20.98e6 mm^4
