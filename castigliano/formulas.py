"""An answer from a formula of one's own."""

from castigliano.analysis.setting import Setting
from castigliano.answer import Answer
from castigliano.errors import InputError
from castigliano.model.checks import check_readings
from castigliano.model.consistency import Dimensions, check_units
from castigliano.model.entries import Entry
from castigliano.values import NONE, Quantity, Value, exact, read, symbol
from castigliano.values.units import parse_unit


def formula(expression: Value, si_unit: str | None = None, /, **values: Value) -> Answer:
    """Put values, with their units, into a formula such as `energy` and `sections` return.

    Args:
        expression: The formula, as text or SymPy.
        si_unit: Its SI unit, such as "m" or "N m". It is needed only for a plain number in SI,
            or to tell whether kg and lb are masses or weights.
        **values: A value for each symbol, as in `Structure.given`.

    Examples:
        >>> U = cg.energy.bending("P*x", "E*I", ("x", 0, "L"))
        >>> tip = cg.formula(cg.deflection(U, "P"), P="2 kN", L="1.5 m", E="200 GPa", I="8e6 mm^4")
        >>> round(tip.to("mm"), 5)
        1.40625
    """
    quantity = read(expression, what="the formula")
    expr, dimension = exact(quantity.magnitude), quantity.dimension
    if si_unit is not None:
        unit = parse_unit(si_unit)
        if unit.size != 1:
            raise InputError(f"A formula is in SI. Give {unit.dimension.unit}, then ask .to().")
        dimension = unit.dimension
    # A plain number is taken at its word; symbols must bear the dimension out.
    written = Quantity(expr, dimension if expr.is_number else None)
    given = {symbol(name): read(each, what=f"the value of {name}") for name, each in values.items()}
    entries = [Entry.of(expression, "the formula", written, dimension, "load")]
    givens, known = check_units(entries, given)
    check_readings(entries, givens)
    if known is not None and dimension is None:
        dimension = Dimensions(givens, known).checked(expr, "the formula")
    has_units = known is not None or dimension not in (None, NONE)
    return Answer(expr, dimension, title="the formula", setting=Setting(givens, has_units))
