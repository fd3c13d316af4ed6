"""Where along a member a formula in s is greatest."""

from itertools import islice

import sympy
from sympy import Expr, Symbol

from castigliano.analysis.roots import closed_roots, is_near
from castigliano.analysis.series import XI
from castigliano.analysis.setting import Setting
from castigliano.errors import InputError
from castigliano.values import is_identically_zero, s
from castigliano.values.numeric import Point, evaluate, holds, probes, roots


def greatest_place(curve: Expr, length: Expr, setting: Setting) -> Expr:
    """The s at which a curve is farthest from zero; the first, if there are several.

    Symbols without values are tried at many points, which must all agree.
    """
    shape = setting.tidy(sympy.factor_terms(curve.xreplace({s: XI * length})))
    shape = shape.as_independent(XI, as_Add=False)[1]
    slope = shape.diff(XI)
    unknown = set(setting.values.missing(shape)) - {XI}
    points = _trial_points(unknown, setting) if unknown else [setting.values.point]
    formulas = [sympy.S.Zero, sympy.S.One, *closed_roots(slope, XI)]
    winners = {_as_formula(_peak(shape, slope, point), formulas, slope, point) for point in points}
    if len(winners) != 1:
        raise InputError(
            f"Where this is greatest depends on {', '.join(sorted(map(str, unknown)))}. "
            "Order the symbols with assume(), or give them values."
        )
    return winners.pop() * length


def _trial_points(unknown: set[Symbol], setting: Setting) -> list[Point]:
    values, conditions = setting.values, setting.conditions
    symbols = unknown | {x for each in conditions for x in values.missing(each)}
    found: list[Point] = []
    for decades in (0.05, 0.7, 3):
        points = map(values.completed, probes(symbols, decades))
        found += islice((each for each in points if holds(conditions, each)), 8)
    return found


def _peak(shape: Expr, slope: Expr, point: Point) -> float:
    def at(expr: Expr, share: float) -> float:
        return evaluate(expr, {**point, XI: share})

    def slope_inside(share: float) -> float:
        return at(slope, min(max(share, 1e-12), 1 - 1e-12))

    places = [0.0, *roots(slope_inside, 0, 1), 1.0]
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
