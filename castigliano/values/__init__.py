"""Text, numbers and units, read into SymPy without ever being run."""

from castigliano.values.dimensions import (
    ANGLE,
    AREA,
    ENERGY,
    FORCE,
    LENGTH,
    MASS,
    MOMENT,
    NONE,
    SECOND_MOMENT,
    STIFFNESS,
    STRESS,
    TEMPERATURE,
    Dimension,
)
from castigliano.values.expressions import read_formula, s, symbol
from castigliano.values.givens import Givens
from castigliano.values.numeric import is_identically_zero
from castigliano.values.reading import (
    Figure,
    Magnitude,
    Quantity,
    Value,
    exact,
    expression,
    read,
    read_figure,
)
from castigliano.values.units import unit_size

__all__ = [
    "ANGLE",
    "AREA",
    "ENERGY",
    "FORCE",
    "LENGTH",
    "MASS",
    "MOMENT",
    "NONE",
    "SECOND_MOMENT",
    "STIFFNESS",
    "STRESS",
    "TEMPERATURE",
    "Dimension",
    "Figure",
    "Givens",
    "Magnitude",
    "Quantity",
    "Value",
    "exact",
    "expression",
    "is_identically_zero",
    "read",
    "read_figure",
    "read_formula",
    "s",
    "symbol",
    "unit_size",
]
