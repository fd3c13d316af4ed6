"""Cross-sections: area, second moments, torsion and shear properties.

Sizes are whole widths and diameters, never halves. They may be numbers, quantities, symbols or
functions of `s`. The depth lies along a member's local y; in an arc, the bottom faces the
centre. Quantities give results in SI.

Examples:
    >>> from castigliano import sections
    >>> sections.rectangle("b", "h").Iz
    b*h**3/12
"""

from castigliano.sections.section import Section
from castigliano.sections.shapes import (
    circle,
    ellipse,
    equilateral_triangle,
    i_section,
    rectangle,
    rectangular_tube,
    square_tube,
    tee,
    thin_tube,
    trapezoid,
    tube,
)

__all__ = [
    "Section",
    "circle",
    "ellipse",
    "equilateral_triangle",
    "i_section",
    "rectangle",
    "rectangular_tube",
    "square_tube",
    "tee",
    "thin_tube",
    "trapezoid",
    "tube",
]
