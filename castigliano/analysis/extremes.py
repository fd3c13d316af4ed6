"""Where a formula in s is greatest, and the value of a symbol at which a formula meets a target."""

import math
from collections.abc import Sequence
from itertools import islice

import sympy
from sympy import Expr, Symbol

from castigliano.algebra import Exact
from castigliano.errors import InputError, LimitError
from castigliano.values import Givens, is_identically_zero, s
from castigliano.values.numeric import Point, UndefinedError, evaluate, holds, probes, roots

_SHARE = Symbol("ξ", nonnegative=True)


def tidied(expr: Expr, conditions: Sequence[Expr] = (), givens: Givens | None = None) -> Expr:
    """The textbook form of a formula that was made from others."""
    if expr.has(sympy.Float):
        return expr if expr.free_symbols else sympy.Float(evaluate(expr)) or sympy.S.Zero
    algebra = Exact(conditions, givens)
    return algebra.express(algebra.number(expr))


def greatest_place(curve: Expr, length: Expr, givens: Givens, conditions: Sequence[Expr]) -> Expr:
    """The s at which a curve is farthest from zero; the first, if there are several."""
    shape = sympy.factor_terms(curve.xreplace({s: _SHARE * length}))
    if not shape.has(sympy.Float):
        shape = tidied(shape, conditions, givens)
    shape = shape.as_independent(_SHARE, as_Add=False)[1]
    slope = shape.diff(_SHARE)
    unknown = {x for each in shape.free_symbols - {_SHARE} for x in givens.missing(each)}
    points = _trial_points(unknown, givens, conditions) if unknown else [givens.point]
    formulas = [sympy.S.Zero, sympy.S.One, *_closed_roots(slope, _SHARE)]
    winners = {_as_formula(_peak(shape, slope, point), formulas, slope, point) for point in points}
    if len(winners) != 1:
        raise InputError(
            f"Where this is greatest depends on {', '.join(sorted(map(str, unknown)))}. "
            "Order the symbols with assume(), or give them values."
        )
    return winners.pop() * length


def _trial_points(unknown: set[Symbol], givens: Givens, conditions: Sequence[Expr]) -> list[Point]:
    symbols = unknown | {x for each in conditions for x in givens.missing(each)}
    found: list[Point] = []
    for decades in (0.05, 0.7, 3):
        points = map(givens.completed, probes(symbols, decades))
        found += islice((each for each in points if holds(conditions, each)), 8)
    return found


def _peak(shape: Expr, slope: Expr, point: Point) -> float:
    def at(expr: Expr, share: float) -> float:
        return evaluate(expr, {**point, _SHARE: share})

    places = [0.0, *roots(lambda share: at(slope, min(max(share, 1e-12), 1 - 1e-12)), 0, 1), 1.0]
    sizes = [abs(at(shape, each)) for each in places]
    top = [
        each for each, size in zip(places, sizes, strict=True) if size >= max(sizes) * (1 - 1e-13)
    ]
    return 1.0 if top[0] > 1 - 1e-6 and top[-1] == 1 else top[0]


def _as_formula(share: float, formulas: list[Expr], slope: Expr, point: Point) -> Expr:
    for formula in formulas:
        try:
            if abs(evaluate(formula, point) - share) < 1e-9:
                return formula
        except UndefinedError:
            continue
    simple = sympy.Rational(share).limit_denominator(24)
    is_root = abs(simple - share) < 1e-9 and is_identically_zero(slope.xreplace({_SHARE: simple}))
    return simple if is_root else sympy.Float(share)


def _closed_roots(expr: Expr, x: Symbol) -> list[Expr]:
    """The roots of those factors that are linear or quadratic in x, or in one power of x."""
    if expr.has(sympy.Float) or not expr.is_rational_function(x):
        return []
    found = []
    for factor in sympy.Mul.make_args(sympy.fraction(tidied(expr))[0]):
        base = factor.as_base_exp()[0]
        if not base.has(x) or not base.is_polynomial(x):
            continue
        (step,), polynomial = sympy.Poly(base, x, domain="EX").deflate()
        if polynomial.degree() == 1:
            a, b = polynomial.all_coeffs()
            found.append((-b / a) ** sympy.Rational(1, step))
        elif polynomial.degree() == 2:
            a, b, c = polynomial.all_coeffs()
            gap = sympy.sqrt(sympy.factor(b**2 - 4 * a * c))
            found += [((sign * gap - b) / (2 * a)) ** sympy.Rational(1, step) for sign in (1, -1)]
    return [each for each in found if not each.has(sympy.I)]


def root_for(
    symbol: Symbol, residual: Expr, givens: Givens, conditions: Sequence[Expr], is_size: bool
) -> Expr:
    """The one value of a symbol at which a residual vanishes: a formula, if there is one."""
    others = Givens({each: value for each, value in givens.items() if each != symbol})
    residual, conditions = (
        _showing(symbol, residual, others),
        [_showing(symbol, each, others) for each in conditions],
    )
    if not residual.has(symbol):
        raise InputError(
            f"The answer does not depend on {symbol}. Solve for a symbol in its formula."
        )
    formulas = [each for each in _closed_roots(residual, symbol) if each != 0 or not is_size]
    if set(others.missing(residual)) - {symbol}:
        formulas = [each for each in formulas if not is_size or each.is_positive is not False]
        if len(formulas) != 1:
            others.require(residual.xreplace({symbol: sympy.pi}))
        return formulas[0]
    is_linear = residual.is_polynomial(symbol) and not residual.diff(symbol).has(symbol)
    if is_linear and not is_size:
        return formulas[0] if formulas else -residual.xreplace({symbol: 0}) / residual.diff(symbol)
    found = [
        each
        for each in _positive_roots(symbol, residual, others)
        if holds(conditions, {**others.point, symbol: each})
    ]
    if len(found) != 1:
        listed = ", ".join(f"{each:.6g}" for each in found[:6])
        raise InputError(
            f"{symbol} may be {listed}. Say which with assume(), as in '{symbol} < ...'."
            if found
            else f"No positive {symbol} gives that value. Check the target and its sign."
        )
    return next(
        (each for each in formulas if _is_near(each, found[0], others.point)), sympy.Float(found[0])
    )


def _showing(symbol: Symbol, expr: Expr, givens: Givens) -> Expr:
    """With each symbol whose value is a formula in this one replaced by that formula."""
    inner = {each: givens.expand(each) for each in expr.free_symbols}
    return expr.xreplace({each: formula for each, formula in inner.items() if formula.has(symbol)})


def _is_near(formula: Expr, number: float, point: Point) -> bool:
    try:
        return math.isclose(evaluate(formula, point), number, rel_tol=1e-9)
    except UndefinedError:
        return False


def _positive_roots(symbol: Symbol, residual: Expr, givens: Givens) -> list[float]:
    def at(value: float) -> float:
        try:
            return evaluate(residual, {**givens.point, symbol: value})
        except (UndefinedError, LimitError):
            return math.nan

    is_angle = any(each.has(symbol) for each in residual.atoms(sympy.sin, sympy.cos, sympy.tan))
    if is_angle:
        found = roots(at, 1e-9, 2 * math.pi, 360)
    else:
        steps = 100 if residual.has(sympy.Integral) else 2000
        found = [10**each for each in roots(lambda decades: at(10**decades), -20, 20, steps)]
    # A pole changes sign too, but the residual grows towards it.
    return [each for each in found if abs(at(each)) <= abs(at(each * (1 + 1e-6)))]
