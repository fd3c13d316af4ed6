"""The arguments of the stand-alone formulas: `energy`, `continuum` and `sections`."""

import re
from collections.abc import Sequence

from sympy import Expr, Symbol

from castigliano.errors import InputError
from castigliano.values import NONE, Dimension, Quantity, Value, exact, expression, read, symbol

Argument = tuple[str, Value, Dimension | None]  # what it is, its value, the dimension due

_NAME = re.compile(r"[α-ωΑ-Ω](?:_[A-Za-z0-9]+|[0-9]+)?|[A-Za-z][A-Za-z0-9_]*")


def magnitudes(*arguments: Argument) -> list[Expr]:
    """Values that belong together, in SI. A bare number among quantities is refused."""
    quantities = [
        value if isinstance(value, Quantity) else read(value, due, what)
        for what, value, due in arguments
    ]
    found = [exact(quantity.magnitude) for quantity in quantities]
    if any(quantity.dimension not in (None, NONE) for quantity in quantities):
        for (what, _, due), quantity, size in zip(arguments, quantities, found, strict=True):
            if quantity.dimension is None and due != NONE and size.is_number and size != 0:
                raise InputError(
                    f"Other values here have units, but {what} is the bare number "
                    f"{float(size):g}. Give units to all or to none."
                )
    return found


def require_positive(size: Expr, what: str) -> None:
    """Refuse a value that is known to be zero or negative."""
    if size.is_positive is False:
        raise InputError(f"Make {what} positive: it is {size}.")


def variable(value: Value, what: str) -> Symbol:
    """A single symbol, from its name or from SymPy."""
    found = expression(value, what=what)
    if not found.is_Symbol:
        raise InputError(f"Give one symbol for {what}, such as 'x', and not {found}.")
    return found


def items(value: Value, counts: Sequence[int], what: str, example: str) -> list[Value]:
    """The entries of a tuple, list, array or matrix that must have one of these lengths."""
    found = list(value) if hasattr(value, "__len__") and not isinstance(value, str) else []
    if len(found) not in counts:
        raise InputError(f"Write {what} as in {example}.")
    return found


def require_any_sign(value: Value, signed: Symbol) -> None:
    """Refuse a formula such as |x| where x may be negative: symbols are read as positive."""
    formula = expression(value)
    if isinstance(value, Expr):
        mirrored = value.xreplace({x: -x for x in value.free_symbols if expression(x) == signed})
    elif isinstance(value, str) and formula.has(signed):
        mirrored = _NAME.sub(lambda x: f"(-{x[0]})" if symbol(x[0]) == signed else x[0], value)
    else:
        return
    if _differs(mirrored, formula.xreplace({signed: -signed})):
        raise InputError(
            f"{signed} may be negative here, but every symbol is read as positive, which changes "
            f"the meaning of {value}. Write a formula for one sign of {signed} at a time."
        )


def _differs(mirrored: Value, folded: Expr) -> bool:
    try:
        difference = expression(mirrored) - folded
    except InputError:  # it has no real value for a negative variable, and so no wrong one
        return False
    return bool(difference != 0 and difference.expand() != 0)
