"""An answer's formula as text, with the units that its numbers carry: 6667 kN·m³/EI."""

import sympy
from sympy import Expr

from castigliano.report.notation import digits, plain
from castigliano.solver.data import ProblemData
from castigliano.values import NONE, Dimension, s
from castigliano.values.units import tidy_unit


def stated(expr: Expr, dimension: Dimension | None, data: ProblemData) -> str:
    """Where the model gives some sizes as quantities and others as symbols, numbers have units."""
    bare = plain(expr, data.loads)
    if not (data.has_units and dimension and expr.free_symbols) or expr.has(s):
        return bare
    terms = [_split(each, dimension, data) for each in sympy.Add.make_args(expr)]
    if None in terms:
        return f"{bare} (its numbers are in N and m)"
    if all(each and each[1] == NONE for each in terms):
        return bare
    text = " + ".join(_with_unit(*each, data) for each in terms if each)
    return text.replace("+ −", "− ")


def _split(
    term: Expr, dimension: Dimension, data: ProblemData
) -> tuple[Expr, Dimension, Expr] | None:
    """A term's number, the dimension that that carries, and the rest; None if those are mixed."""
    number, rest = term.as_independent(*term.free_symbols, as_Add=False)
    sums = [each for each in rest.atoms(sympy.Add) if not each.is_number]
    if any(len({data.dimension_of(x) for x in each.args} - {None}) > 1 for each in sums):
        return None
    own = data.dimension_of(rest)
    return number, NONE if own is None else dimension / own, rest


def _with_unit(number: Expr, carried: Dimension, rest: Expr, data: ProblemData) -> str:
    if carried == NONE:
        return plain(number * rest, data.loads)
    size = digits(float(number / data.units.size(carried)), 4)
    symbols = plain(rest, data.loads)
    tail = "" if rest == 1 else symbols[1:] if symbols.startswith("1/") else f" × {symbols}"
    return f"{size} {tidy_unit(data.units.composed(carried))}{tail}"
