"""The units of mechanics. We read the spelling; pint, loaded on first use, knows the sizes."""

import re
from fractions import Fraction
from functools import cache, lru_cache
from typing import Any, NamedTuple

import sympy
from sympy import Expr

from castigliano.errors import InputError, suggestion
from castigliano.values.dimensions import ACCELERATION, LENGTH, MASS, TEMPERATURE, TIME, Dimension
from castigliano.values.typed import normalise

# Only these make a quantity, so that 2L, 2h and 2P are never litres, hours or poise.
_LENGTHS = {"m": "meter", "mm": "millimeter", "cm": "centimeter", "dm": "decimeter"}
_LENGTHS |= {"km": "kilometer", "um": "micrometer", "μm": "micrometer"}
_LENGTHS |= {"in": "inch", "ft": "foot", "yd": "yard"}
_FORCES = {"N": "newton", "daN": "decanewton", "kN": "kilonewton", "MN": "meganewton"}
_FORCES |= {"mN": "millinewton", "GN": "giganewton", "kgf": "kilogram_force"}
_FORCES |= {"lbf": "pound_force", "kip": "kip", "kips": "kip", "tf": "force_metric_ton"}
_FORCES |= {"kg": "kilogram", "lb": "pound", "lbs": "pound", "tonne": "metric_ton"}
_OTHERS = {
    **{prefix + "Pa": prefix + "Pa" for prefix in ("", "k", "M", "G")},
    **{name: name for name in ("psi", "ksi", "bar", "J", "kJ", "mJ", "MJ", "rad", "mrad", "s")},
    **{"Msi": "megapsi", "psf": "pound_force/foot**2", "ksf": "kip/foot**2"},
    **{"plf": "pound_force/foot", "klf": "kip/foot", "pcf": "pound_force/foot**3"},
    **dict.fromkeys(("deg", "°", "degree", "degrees"), "degree"),
    **dict.fromkeys(("K", "degC", "°C", "kelvin"), "kelvin"),
    **dict.fromkeys(("degF", "°F"), "rankine"),  # a temperature is always a change
    **dict.fromkeys(("inch", "inches"), "inch"),
    **dict.fromkeys(("foot", "feet"), "foot"),
    **{
        word + plural: word.replace("metre", "meter")
        for word in "meter metre millimeter millimetre newton kilonewton pound joule radian".split()  # noqa: SIM905
        for plural in ("", "s")
    },
}
_MOMENTS = {
    force + length: f"{_FORCES[force]}*{_LENGTHS[length]}"
    for forces, lengths in (
        (("N", "daN", "kN", "MN", "kgf"), ("m", "cm", "mm")),
        (("lb", "lbf", "kip"), ("in", "ft")),
    )
    for force in forces
    for length in lengths
}
UNITS = _LENGTHS | _FORCES | _OTHERS | _MOMENTS
# Case is forgiven except where it carries meaning: 2M and 2PA are formulas, mN is not MN.
_ANY_CASE = {
    name.lower(): name
    for name in UNITS
    if len(name) > 1 and name.lower() not in ("pa", "mn", "mj", "nm", "dm", "tf", "gn", "mnm")
}
_FACTOR = re.compile(r"([*/.\- ]*)(°?[A-Za-zμ]+|°)(?: ?\^ ?\(?(-?[0-9])\)?|([2-6]))?")
_STANDARD_GRAVITY = sympy.Rational(980665, 100000)


class Unit(NamedTuple):
    size: Expr  # in SI
    dimension: Dimension
    masses: int  # the power of kg or lb, which may stand for their weights

    def as_weight(self) -> "Unit":
        dimension = self.dimension * ACCELERATION**self.masses
        return Unit(self.size * _STANDARD_GRAVITY**self.masses, dimension, 0)

    def meaning(self, due: Dimension | None) -> "Unit":
        """This unit, with kg and lb as forces if that is what is due."""
        return self.as_weight() if self.masses and self.as_weight().dimension == due else self


def unit_name(word: str) -> str | None:
    if word in UNITS:
        return word
    return None if word in ("mPa", "Mm") else _ANY_CASE.get(word.lower())


def force_in(unit: str) -> str | None:
    """The unit of force that a unit starts with, such as kN in kN/m and in kNm."""
    name = unit_name(re.split(r"[^A-Za-z]", unit)[0]) or ""
    return max((each for each in _FORCES if name.startswith(each)), key=len, default=None)


def unit_factors(text: str) -> list[tuple[str, int]] | None:
    """Each name in a normalised unit with its power, or None if the text is not a unit."""
    text = re.sub(r"^1 ?/|^per ", "/", text.strip())
    text = re.sub(r"/ ?\(([^()/]+)\)$", r"/\1", text)
    factors: list[tuple[str, int]] = []
    position, side = 0, 1
    while position < len(text):
        factor = _FACTOR.match(text, position)
        name = unit_name(factor[2]) if factor else None
        if not factor or not name or len(factor[1].strip()) > 1:
            return None
        if not factors and (name == "s" or factor[1].strip() not in ("", "/")):
            return None
        if factor[1].strip() == "-" and factor[1] != "-":
            return None
        side = -1 if "/" in factor[1] else side
        power = side * int(factor[3] or factor[4] or 1)
        if name in _MOMENTS and abs(power) > 1:  # Nm2 is N·m², not (N·m)²
            force = str(force_in(name))
            factors += [(force, 1 if power > 0 else -1), (name[len(force) :], power)]
        elif factor[4] and name not in _LENGTHS:
            return None
        else:
            factors.append((name, power))
        position = factor.end()
    return factors or None


@lru_cache(maxsize=512)
def parse_unit(text: str) -> Unit:
    factors = unit_factors(normalise(text))
    if factors is None:
        raise unknown_unit(text)
    return combine([(UNITS[name], power) for name, power in factors])


def unknown_unit(text: str) -> InputError:
    words = re.findall(r"[^\W\d]+", text)
    word = next((word for word in words if not unit_name(word)), text)
    if word.lower() in ("ton", "tons"):
        return InputError("'ton' is ambiguous: write tonne for 1000 kg, or 2 kip for a short ton.")
    return InputError(f"'{text}' is not a unit of mechanics. {suggestion(word, UNITS)}")


def combine(factors: list[tuple[str, Any]]) -> Unit:
    """The product of units, given by their names in pint."""
    size, dimension, masses = sympy.S.One, Dimension(), 0
    for name, power in factors:
        unit = _from_pint(name)
        size *= unit.size ** sympy.Rational(Fraction(power))
        dimension *= unit.dimension ** Fraction(power)
        masses += unit.masses * int(power)
    return Unit(size, dimension, masses)


def unit_size(unit: str, dimension: Dimension | None = None) -> Expr:
    """The size of a unit in SI. It must have the dimension, if one is given."""
    if hasattr(unit, "dimensionality"):  # one of pint's
        unit = f"{unit:~P}"
    if not isinstance(unit, str):
        raise InputError(f"A unit is text, such as 'mm', not {unit!r}.")
    found = parse_unit(unit).meaning(dimension) if unit.strip() else combine([])
    if dimension is not None and found.dimension != dimension:
        raise InputError(
            f"'{unit}' measures {found.dimension}, but this is {dimension}. "
            f"Use a unit such as {dimension.unit or 'rad'}."
        )
    return found.size


@cache
def _registry() -> Any:
    import pint

    return pint.UnitRegistry(non_int_type=Fraction)


@cache
def _from_pint(name: str) -> Unit:
    if name == "degree":
        return Unit(sympy.pi / 180, Dimension(), 0)
    if name in ("degree_Celsius", "degree_Fahrenheit"):
        name = "delta_" + name
    bases = {"[length]": LENGTH, "[mass]": MASS, "[time]": TIME, "[temperature]": TEMPERATURE}
    try:
        quantity = _registry().Quantity(Fraction(1), name).to_base_units()
        dimension = Dimension()
        for base, power in quantity.dimensionality.items():
            dimension *= bases[base] ** Fraction(power)
    except (AttributeError, KeyError, TypeError):
        raise unknown_unit(name) from None
    return Unit(sympy.Rational(Fraction(quantity.magnitude)), dimension, int(_has_mass(name)))


def _has_mass(name: str) -> bool:
    return name.split("*")[0] in ("kilogram", "pound", "metric_ton")
