"""A curve's parameter, which stands in formulas as a symbol does but never has a value."""

import re
from collections.abc import Collection, Iterable, Sequence
from typing import Any

from sympy import Symbol

from castigliano.errors import InputError
from castigliano.model.entries import Entries, Entry
from castigliano.model.parts import DIFFERENTIALS, Member, Trace
from castigliano.values import LENGTH, Value, exact, s
from castigliano.values.arguments import require_any_sign, variable

_SLOPE = re.compile(r"\bd[xyz] ?/ ?d[xyz]\b")


def traced(name: str, coordinates: Sequence[Value], over: Any, entries: Entries) -> Trace:
    if not isinstance(over, tuple | list) or len(over) != 3:
        raise InputError(f"Give over= of curve {name} as a parameter and limits: ('t', 0, 1).")
    parameter = variable(over[0], f"the parameter of curve {name}")
    formulas, limits = [], []
    for axis, value in zip("xyz", coordinates, strict=True):
        what = f"{axis} of curve {name}"
        formulas.append(exact(entries.read(value, LENGTH, what, "geometry", varies=True)))
    if any(each.has(s) for each in (parameter, *formulas)):
        raise InputError(
            f"s is the distance along {name}, so it cannot shape it. Use a parameter such as t."
        )
    for value in over[1:]:
        limits.append(exact(entries.read(value, None, f"a limit of curve {name}", "geometry")))
        entries[-1] = entries[-1]._replace(like=parameter)
    return Trace(tuple(formulas), parameter, limits[0], limits[1])


def bound_symbols(members: Iterable[Member], entries: Iterable[Entry]) -> frozenset[Symbol]:
    """The parameters; and dx, dy and dz if a slope is written with them."""
    parameters = frozenset(each.trace.parameter for each in members if each.trace)
    texts = (each.written for each in entries if each.varies and isinstance(each.written, str))
    has_slope = parameters and any(map(_SLOPE.search, texts))
    return parameters.union(DIFFERENTIALS if has_slope else ())


def check_bound(
    bound: frozenset[Symbol],
    members: Iterable[Member],
    entries: Iterable[Entry],
    valued: Collection[Symbol],
) -> None:
    traces = {each.name: each.trace for each in members if each.trace}
    owners = dict.fromkeys(bound, next(iter(traces))) | {x.parameter: n for n, x in traces.items()}
    signed = dict.fromkeys(bound.intersection(DIFFERENTIALS), next(iter(traces))) | {
        each.parameter: name
        for name, each in traces.items()
        if not (each.start.is_nonnegative and each.end.is_nonnegative)
    }
    uses = [(x, "has a value") for x in valued]
    for entry in entries:
        is_a_size = entry.role == "property" and entry.quantity.magnitude in bound
        if is_a_size or not entry.varies:
            uses += [(x, f"stands for itself in {entry.what}") for x in entry.symbols]
        for each in entry.symbols & signed.keys():
            try:
                require_any_sign(entry.written, each)
            except InputError:
                raise InputError(
                    f"On curve {signed[each]}, {each} may be negative, but in {entry.what} it is "
                    "read as positive, as every symbol is. Start the parameter at 0, and at a "
                    "cusp or a corner use two members."
                ) from None
    for symbol, use in uses:
        if symbol in bound:
            raise InputError(
                f"{symbol} varies along curve {owners[symbol]}, but {use}. Give one of them "
                "another name."
            )
