Feature: Work, strain energy and complementary energy
  Work is the integral of a force along the path of its point of application. An elastic body stores
  it as strain energy, the area under the load-deflection curve. The complementary energy is the
  area beside that curve.

  Source: Mechanics and Design, chapter 3: Energy Methods; Mechanics of Solids: Strain Energy Methods Notes, sections 2 to 4.

  Scenario: Only the part of a force along the movement works
    Given the force (F*cos(theta), F*sin(theta)) follows the path (t, 0) as t goes from 0 to d
    Then the work of the force is F*d*cos(theta), as published

  Scenario: A force across the movement does no work
    Given the force (0, 0, F) follows the path (R*cos(t), R*sin(t), 0) as t goes from 0 to pi/2
    Then the work of the force is 0, as published

  Scenario Outline: A weight does the same work on any path between two points
    Given the force (0, -m*g) follows the path <path> as t goes from 0 to <end>
    Then the work of the force is m*g*h

    Examples:
      | path                     | end  |
      | (h*t, h - h*t)           | 1    |
      | (h*t, h - h*t^2)         | 1    |
      | (h*sin(t), h*cos(t))     | pi/2 |

  Scenario: A spring's force does no work round a closed path
    Given the force (-k*x, -k*y) follows the path (a + R*cos(t), R*sin(t)) as t goes from 0 to 2*pi
    Then the work of the force is 0

  Scenario: Friction loses work round a closed path
    Given the force (f*sin(t), -f*cos(t)) follows the path (R*cos(t), R*sin(t)) as t goes from 0 to 2*pi
    Then the work of the force is -2*pi*R*f

  Scenario Outline: A force, a moment and a torque each store half of load times deflection
    Given an elastic law with the load <load>*x/<deflection>, for x from 0 to <deflection>
    Then the energy is <load>*<deflection>/2, as published

    Examples:
      | load | deflection |
      | P    | u          |
      | M    | phi        |
      | T    | theta      |

  Scenario: The strain energy of a linear spring
    Given an elastic law with the load k*x, for x from 0 to delta
    And delta = F/k
    Then the energy is k*delta^2/2, as published
    And the energy is F*delta/2, as published
    And the energy is F^2/(2*k), as published

  Scenario: Its complementary energy is the same
    Given an elastic law with the deflection f/k, for f from 0 to F
    Then the energy is F^2/(2*k), as published

  Scenario: The strain energy of a cubic spring
    Given an elastic law with the load k*x^3, for x from 0 to delta
    Then the energy is k*delta^4/4

  Scenario: Its complementary energy is three times as much
    Given an elastic law with the deflection (f/k)^(1/3), for f from 0 to F
    And F = k*delta^3
    Then the energy is 3*k*delta^4/4
