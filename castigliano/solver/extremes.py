"""Where along a member a formula in s is greatest."""

from collections.abc import Iterator, Sequence
from itertools import islice
from typing import NamedTuple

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


class _Piece(NamedTuple):
    """A piece of a curve, as size·shape, where only the shape varies with the share ξ."""

    size: Expr
    shape: Expr
    slope: Expr
    places: list[Expr]  # the shares at which it may be greatest, as far as they have formulas


def greatest_place(
    curves: Sequence[tuple[Expr, Expr]], data: ProblemData, within: tuple[float, float] = (0, 1)
) -> tuple[int, Expr] | None:
    """Which of some formulas in s, each with its length, is farthest from zero, and at what s.

    It is the first place if there are several, and lies `within` two shares of the length.
    The symbols are tried at many values, and at those given. None if the trials disagree.
    """
    pieces = [_piece(curve, length, data) for curve, length in curves]
    reference = next((each.size for each in pieces if each.size != 0), 1)
    ratios = [data.tidy(each.size / reference) for each in pieces]
    symbols = sympy.Tuple(*ratios, *(each.shape for each in pieces)).free_symbols - {XI}
    winners = set()
    for point in _trial_points(symbols, data):
        peaks = [_peak(each.shape, each.slope, point, within) for each in pieces]
        sizes = [abs(evaluate(x, point)) * size for x, (_, size) in zip(ratios, peaks, strict=True)]
        index = next(i for i, size in enumerate(sizes) if size >= max(sizes) * (1 - 1e-11))
        piece = pieces[index]
        winners.add((index, _as_formula(peaks[index][0], piece.places, piece.slope, point)))
        if len(winners) > 1:
            return None
    return next(((index, share * curves[index][1]) for index, share in winners), None)


def _piece(curve: Expr, length: Expr, data: ProblemData) -> _Piece:
    # A value that is a formula, as P = -3wL/4 is, ties symbols together at every trial.
    whole = data.values.expand(curve.xreplace({s: XI * length}))
    whole = sympy.factor_terms(data.tidy(sympy.factor_terms(whole)))
    size, shape = whole.as_independent(XI, as_Add=False)
    slope = shape.diff(XI)
    return _Piece(size, shape, slope, [sympy.S.Zero, sympy.S.One, *closed_roots(slope, XI)])


def _trial_points(symbols: set[Symbol], data: ProblemData) -> Iterator[Point]:
    given = data.values.point
    if symbols <= given.keys():
        yield given
    conditions = [data.values.expand(each) for each in data.conditions]
    free = symbols.union(*(each.free_symbols for each in conditions))
    signs = {each: -1 if given.get(each, 1) < 0 else 1 for each in free}
    for decades in (0.7, 0.05, 3) if symbols else ():
        points = ({x: signs[x] * each[x] for x in free} for each in trial_points(free, decades))
        yield from islice((each for each in points if holds(conditions, each)), 8)


def _condensed(expr: Expr, point: Point) -> Expr:
    """With each coefficient worked out once, and not at every place."""
    sizes = {shape: precise(size, point) for shape, size in terms(expr, XI).items()}
    return sympy.Add(*(shape * sympy.Rational(str(size)) for shape, size in sizes.items()))


def _peak(
    shape: Expr, slope: Expr, point: Point, within: tuple[float, float]
) -> tuple[float, float]:
    """The share at which a shape is greatest in size, and that size."""
    shape, slope = (_condensed(each, point) for each in (shape, slope))

    def at(expr: Expr, share: float) -> float:
        try:
            return evaluate(expr, {**point, XI: share})
        except UndefinedError:  # at the point of a taper there is only a limit
            return evaluate(expr, {**point, XI: min(max(share, 1e-7), 1 - 1e-7)})

    places = [within[0], *roots(lambda share: at(slope, share), *within), within[1]]
    sizes = {place: abs(at(shape, place)) for place in places}
    top = [place for place in places if sizes[place] >= max(sizes.values()) * (1 - 1e-13)]
    return 1.0 if top[0] > 1 - 1e-6 and top[-1] == 1 else top[0], max(sizes.values())


def _as_formula(share: float, formulas: list[Expr], slope: Expr, point: Point) -> Expr:
    for formula in formulas:
        if is_near(formula, share, point):
            return formula
    simple = sympy.Rational(share).limit_denominator(24)
    is_root = is_near(simple, share, point) and is_identically_zero(slope.xreplace({XI: simple}))
    return simple if is_root else sympy.Float(share)
