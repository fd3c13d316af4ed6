"""The arguments of the stand-alone formulas: `energy`, `continuum` and `sections`."""

import re
import warnings
from collections.abc import Sequence

from sympy import Expr, Symbol

from castigliano.errors import InputError
from castigliano.values import NONE, Dimension, Value, exact, expression, read, symbol
from castigliano.values.names import Names
from castigliano.values.typed import normalise

Argument = tuple[str, Value, Dimension | None]  # what it is, its value, the dimension due

_NAME = re.compile(r"[α-ωΑ-Ω](?:_[A-Za-z0-9]+|[0-9]+)?|[A-Za-z][A-Za-z0-9_]*")


def magnitudes(*arguments: Argument) -> list[Expr]:
    """Values that belong together, in SI. A bare number among quantities is refused."""
    quantities = [read(value, due, what) for what, value, due in arguments]
    found = [exact(quantity.magnitude) for quantity in quantities]
    if any(quantity.dimension not in (None, NONE) for quantity in quantities):
        for (what, _, due), quantity, size in zip(arguments, quantities, found, strict=True):
            if quantity.dimension is None and due != NONE and size.is_number and size != 0:
                raise InputError(
                    f"Other values here have units, but {what} is the bare number "
                    f"{float(size):g}. Give units to all or to none."
                )
    return found


def spelt_out(
    values: Sequence[Value], variable: Symbol | None = None, others: Sequence[Value] = ()
) -> list[Value]:
    """The values of one call, in which symbols side by side are products: Px, beside P and x."""
    texts = [each for each in values if isinstance(each, str) and not read(each).unit]
    whole = {x.name for each in values if isinstance(each, Expr) for x in each.free_symbols}
    used = {str(each) for each in (*others, variable or "s")}
    for text in texts if variable else ():
        # With a power or a small letter, as in wx² and qx, it is no subscript, as that of Ix is.
        pattern = rf"(?<![^\W\d])(?:([a-z]){variable}\b|([A-Z]){variable}(?=\^))"
        used |= {each[1] or each[2] for each in re.finditer(pattern, normalise(text))}
    names = Names(texts, whole, used)
    for text in texts:
        names.refuse_words(text)
    for name in names.unsplit if variable else ():
        if name[1:] == str(variable) and name[0] in "PWFRQH":
            warnings.warn(f"{name} is taken as one symbol. For a product, use *.", stacklevel=5)
    return [names.spelt_out(x) if isinstance(x, str) and x in texts else x for x in values]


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
