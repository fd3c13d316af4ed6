"""Numbers with which a calculator starts, for a problem that is stated in symbols alone."""

from collections import Counter
from collections.abc import Collection, Sequence
from itertools import islice, product

from sympy import Expr, Symbol

from castigliano import CastiglianoError
from castigliano.model.consistency import Dimensions
from castigliano.model.entries import Entry
from castigliano.model.parts import Model
from castigliano.model.units import UnitSystem
from castigliano.values import (
    AREA,
    FORCE,
    LENGTH,
    MOMENT,
    NONE,
    SECOND_MOMENT,
    STIFFNESS,
    STRESS,
    TEMPERATURE,
    Dimension,
    Givens,
    Quantity,
    read,
)

# Of a modest steel structure, by a symbol's dimension and its part in the model ("" for any).
_TYPICAL: dict[tuple[Dimension, str], tuple[float, str]] = {
    (LENGTH, "geometry"): (2, "m"),
    (LENGTH, "property"): (80, "mm"),
    (LENGTH, ""): (10, "mm"),
    (AREA, ""): (2000, "mm^2"),
    (SECOND_MOMENT, ""): (20e6, "mm^4"),
    (FORCE, "property"): (400e3, "kN"),
    (FORCE, ""): (10, "kN"),
    (STIFFNESS, "property"): (1000, "kN/m"),
    (STIFFNESS, ""): (4, "kN/m"),
    (MOMENT, "property"): (4000, "kN·m"),
    (MOMENT, ""): (2, "kN·m"),
    (STRESS, "property"): (200, "GPa"),
    (STRESS, ""): (100, "MPa"),
    (FORCE * AREA, ""): (4000, "kN·m^2"),
    (TEMPERATURE, ""): (30, "K"),
    (TEMPERATURE**-1, ""): (12e-6, "1/K"),
    (NONE, ""): (0.3, ""),
}
_ANGLE, _SHEAR_MODULUS = (40, "deg"), (80, "GPa")
_SCALES = (1, 0.75, 0.5, 0.25, 0.1, 2)
UNITS = UnitSystem({LENGTH: "m", FORCE: "kN", STIFFNESS: "kN/m"})  # of the answers


def sample_values(
    model: Model, entries: Sequence[Entry], conditions: Sequence[Expr]
) -> Givens | None:
    """The model's values, and one for each other symbol, that make the conditions positive.

    There are none if bare numbers in the model leave its units open.
    """
    try:
        dimensions = Dimensions(model.givens).of_symbols(entries)
    except CastiglianoError:
        return None
    wanted = sorted(
        {x for each in model.symbols for x in model.givens.missing(each)},
        key=lambda x: (x in model.sizes, x in model.rigidities, x.name),
    )
    if not dimensions.keys() >= set(wanted):
        return None
    choices, alike = [], Counter[tuple[float, str]]()
    for symbol in wanted:
        roles = {entry.role for entry in entries if symbol in entry.symbols}
        number, unit = typical = _typical(symbol, dimensions[symbol], roles)
        # Like symbols start apart, since a formula may be 0/0 where two are equal.
        turn = alike[typical] % len(_SCALES)
        alike[typical] += 1
        scales = _SCALES[turn:] + _SCALES[:turn]
        is_bound = any(model.givens.expand(each).has(symbol) for each in conditions)
        choices.append([_read(number * x, unit) for x in (scales if is_bound else scales[:1])])
    for choice in islice(product(*choices), 2000):
        givens = Givens({**model.givens, **dict(zip(wanted, choice, strict=True))})
        if all(givens.number(each) > 0 for each in conditions if givens.has_number(each)):
            return givens
    return None


def _typical(symbol: Symbol, dimension: Dimension, roles: Collection[str]) -> tuple[float, str]:
    role = next((each for each in ("geometry", "property") if each in roles), "")
    if dimension == NONE and symbol.name.startswith(("alpha", "beta", "gamma", "theta", "phi")):
        return _ANGLE if role != "property" else (1.2, "")
    if dimension == STRESS and symbol.name.startswith("G"):
        return _SHEAR_MODULUS
    return _TYPICAL.get((dimension, role)) or _TYPICAL.get((dimension, ""), (1, dimension.unit))


def _read(number: float, unit: str) -> Quantity:
    return read(f"{number:.6g} {unit}".strip())
