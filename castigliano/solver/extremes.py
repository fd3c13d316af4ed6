"""Where along a member a formula in s is greatest."""

from collections.abc import Iterator
from itertools import islice

import sympy
from sympy import Expr, Symbol

from castigliano.solver.data import ProblemData
from castigliano.solver.distribution import XI
from castigliano.solver.roots import closed_roots, is_near
from castigliano.values import is_identically_zero, s
from castigliano.values.calculus import terms
from castigliano.values.numeric import (
    Point,
    UndefinedError,
    evaluate,
    holds,
    precise,
    roots,
    trial_points,
)


def greatest_place(curve: Expr, length: Expr, data: ProblemData) -> Expr | None:
    """The s at which a curve is farthest from zero; the first, if there are several.

    The symbols are tried at many values, and at those given. None if the trials disagree.
    """
    shape = data.tidy(sympy.factor_terms(curve.xreplace({s: XI * length})))
    shape = sympy.factor_terms(shape).as_independent(XI, as_Add=False)[1]
    slope = shape.diff(XI)
    formulas = [sympy.S.Zero, sympy.S.One, *closed_roots(slope, XI)]
    winners = set()
    for point in _trial_points(shape.free_symbols - {XI}, data):
        winners.add(_as_formula(_peak(shape, slope, point), formulas, slope, point))
        if len(winners) > 1:
            return None
    return winners.pop() * length if winners else None


def _trial_points(symbols: set[Symbol], data: ProblemData) -> Iterator[Point]:
    if symbols <= data.values.point.keys():
        yield data.values.point
    conditions = data.conditions
    free = symbols.union(*(each.free_symbols for each in conditions))
    for decades in (0.7, 0.05, 3) if symbols else ():
        yield from islice(
            (each for each in trial_points(free, decades) if holds(conditions, each)), 8
        )


def _condensed(expr: Expr, point: Point) -> Expr:
    """With each coefficient worked out once, and not at every place."""
    sizes = {shape: precise(size, point) for shape, size in terms(expr, XI).items()}
    return sympy.Add(*(shape * sympy.Rational(str(size)) for shape, size in sizes.items()))


def _peak(shape: Expr, slope: Expr, point: Point) -> float:
    shape, slope = (_condensed(each, point) for each in (shape, slope))

    def at(expr: Expr, share: float) -> float:
        try:
            return evaluate(expr, {**point, XI: share})
        except UndefinedError:  # at the point of a taper there is only a limit
            return evaluate(expr, {**point, XI: min(max(share, 1e-7), 1 - 1e-7)})

    places = [0.0, *roots(lambda share: at(slope, share), 0, 1), 1.0]
    sizes = {place: abs(at(shape, place)) for place in places}
    top = [place for place in places if sizes[place] >= max(sizes.values()) * (1 - 1e-13)]
    return 1.0 if top[0] > 1 - 1e-6 and top[-1] == 1 else top[0]


def _as_formula(share: float, formulas: list[Expr], slope: Expr, point: Point) -> Expr:
    for formula in formulas:
        if is_near(formula, share, point):
            return formula
    simple = sympy.Rational(share).limit_denominator(24)
    is_root = is_near(simple, share, point) and is_identically_zero(slope.xreplace({XI: simple}))
    return simple if is_root else sympy.Float(share)
