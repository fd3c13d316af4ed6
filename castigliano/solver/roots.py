"""The value of a symbol at which a formula vanishes."""

import math
from collections.abc import Sequence
from itertools import islice, pairwise

import sympy
from sympy import Expr, Symbol

from castigliano.algebra.exact import textbook_form
from castigliano.algebra.signs import Signs
from castigliano.errors import InputError, LimitError
from castigliano.solver.data import ProblemData, is_angle
from castigliano.values import Givens, s
from castigliano.values.numeric import Point, UndefinedError, evaluate, holds, precise, roughly
from castigliano.values.quadrature import Function, root_between, roots


def root_for(symbol: Symbol, residual: Expr, data: ProblemData, bounds: Sequence[Expr]) -> Expr:
    """The one root at which every bound is positive: a formula, if there is one."""
    others = data.without(symbol).values
    residual = _showing(symbol, residual, others)
    if not residual.has(symbol):
        raise InputError(f"The answer does not depend on {symbol}. Solve for another symbol.")
    bounds = [_showing(symbol, each, others) for each in bounds]
    bounds = [each for each in bounds if each.has(symbol)]
    slope = residual.diff(symbol)
    if not data.must_be_positive(symbol) and not slope.has(symbol):
        return -residual.xreplace({symbol: 0}) / slope
    formulas = closed_roots(residual, symbol)
    if set(others.missing(residual)) - {symbol}:
        if not formulas:
            others.require(residual.xreplace({symbol: sympy.pi}))
        formulas = [x for x in formulas if _is_possible(symbol, x, residual, bounds, data, others)]
        if len(formulas) > 1:
            listed = " or ".join(str(data.tidy(each)) for each in formulas)
            raise InputError(f"{symbol} may be {listed}. Give values, and say which with assume().")
        if not formulas:
            raise NoRootError(symbol)
        return formulas[0]
    found = _positive_roots(symbol, residual, others.point)
    root = only_root(
        symbol, [each for each in found if holds(bounds, {**others.point, symbol: each})]
    )
    matching = (each for each in formulas if is_near(each, root, others.point))
    return next(matching, sympy.Float(root))


class NoRootError(InputError):
    def __init__(self, symbol: Symbol | str) -> None:
        super().__init__(symbol)

    def __str__(self) -> str:
        possible = "place on the member" if self.args[0] == s else f"positive {self.args[0]}"
        return f"No {possible} gives that value in a real structure. Check the target and its sign."


def _is_possible(
    symbol: Symbol,
    root: Expr,
    residual: Expr,
    bounds: Sequence[Expr],
    data: ProblemData,
    others: Givens,
) -> bool:
    """Whether it is a root, positive and within the bounds, for some values of the others."""
    margins = [each.xreplace({symbol: root}) for each in (symbol, *bounds)]
    if not residual.is_rational_function(symbol):  # squaring brings in roots of another equation
        margins.append(-sympy.Pow(residual.xreplace({symbol: root}), 2, evaluate=False))
    signs = Signs([each for each in data.conditions if not each.has(symbol)], others)
    points = islice(signs.sample_points(sympy.Tuple(*margins)), 40)
    return root != 0 and any(holds(margins, each) for each in points)


def only_root(symbol: Symbol, found: list[float]) -> float:
    if not found:
        raise NoRootError(symbol)
    if len(found) > 1:
        listed = " or ".join(f"{each:.6g}" for each in found[:6])
        raise InputError(f"{symbol} may be {listed}. Say which with assume('{symbol} < ...').")
    return found[0]


def _showing(symbol: Symbol, expr: Expr, givens: Givens) -> Expr:
    """With each symbol whose value is a formula in this one replaced by that formula."""
    inner = {each: givens.expand(each) for each in expr.free_symbols}
    return expr.xreplace({each: formula for each, formula in inner.items() if formula.has(symbol)})


def closed_roots(expr: Expr, x: Symbol) -> list[Expr]:
    """The roots of those factors that are linear or quadratic in x, or in one power of x.

    Where a square root had to be squared away, some of them may be false.
    """
    if expr.has(sympy.Float):
        return []
    expr = _without_root(expr, x)
    if not expr.is_rational_function(x):
        return []
    found = []
    for factor in sympy.Mul.make_args(sympy.fraction(textbook_form(expr, ()))[0]):
        base = factor.as_base_exp()[0]
        if base.has(x) and base.is_polynomial(x):
            (step,), polynomial = sympy.Poly(base, x, domain="EX").deflate()
            found += [each ** sympy.Rational(1, step) for each in _low_roots(polynomial)]
    return [each for each in found if not each.has(sympy.I)]


def _without_root(expr: Expr, x: Symbol) -> Expr:
    """a² - b²c for a + b√c, which vanishes wherever that does."""
    powers = [each for each in expr.atoms(sympy.Pow) if each.has(x) and not each.exp.is_Integer]
    if len({each.base for each in powers}) != 1 or not all((2 * y.exp).is_Integer for y in powers):
        return expr
    root = sympy.Dummy(positive=True)
    masked = expr.xreplace({each: root ** (2 * each.exp) for each in powers})
    if not masked.is_rational_function(root, x):
        return expr
    top = sympy.fraction(textbook_form(masked, ()))[0]
    product = textbook_form(top * top.xreplace({root: -root}), ())
    return product.expand().xreplace({root: sympy.sqrt(powers[0].base)})


def _low_roots(polynomial: sympy.Poly) -> list[Expr]:
    match polynomial.all_coeffs():
        case a, b:
            return [-b / a]
        case a, b, c:
            gap = sympy.sqrt(sympy.factor(b**2 - 4 * a * c))
            return [(gap - b) / (2 * a), (-gap - b) / (2 * a)]
    return []


def is_near(formula: Expr, number: float, point: Point) -> bool:
    try:
        return math.isclose(evaluate(formula, point), number, rel_tol=1e-9, abs_tol=1e-30)
    except UndefinedError:
        return False


def _positive_roots(symbol: Symbol, residual: Expr, point: Point) -> list[float]:
    def at(value: float) -> float:
        return roughly(residual, {**point, symbol: value})

    if is_angle(symbol, residual):
        found = roots(at, 1e-9, 2 * math.pi, 360)
    else:
        steps = 100 if residual.has(sympy.Integral) else 2000
        found = [10**each for each in roots(lambda decades: at(10**decades), -20, 20, steps)]
    return [each for each in found if _is_crossing(symbol, each, residual, point)]


def _is_crossing(symbol: Symbol, root: float, residual: Expr, point: Point) -> bool:
    """Round-off changes sign too, but not to 100 digits. So does a pole, but the residual grows."""
    try:
        below, at, above = (
            precise(residual, {**point, symbol: root * (1 + step)}) for step in (-1e-6, 0, 1e-6)
        )
    except (UndefinedError, LimitError):
        return False
    return bool(at == 0 != above or (below * above < 0 and abs(at) <= abs(above)))


def marched_roots(
    symbol: Symbol, excess: Function, formulas: Expr, data: ProblemData
) -> list[float]:
    """Where a costly function, which is a ratio in decades, vanishes within the data's limits.

    A stress or a deflection seldom goes as more than the fifth power of a symbol, so the steps
    can be long while the root is far off.
    """
    given, is_turn = data.values.point, is_angle(symbol, data.values.expand(formulas))
    bounds = [x for x in map(data.values.expand, data.limits) if x.has(symbol)]
    edges = [
        x for each in bounds if not each.is_positive for x in _positive_roots(symbol, each, given)
    ]
    ends = (1e-3, 2 * math.pi) if is_turn else (1e-20, 1e20)
    found = []
    for low, high in pairwise(sorted({*ends, *edges})):
        if not holds(bounds, {**given, symbol: math.sqrt(low * high)}):
            continue
        here, end = low * (1 + 1e-9), high * (1 - 1e-9)
        at_here = excess(here)
        while here < end:
            decades = 0.5 if math.isnan(at_here) else min(max(abs(at_here) / 5, 0.1), 2)
            there = min(here + 0.05 if is_turn else here * 10**decades, end)
            at_there = excess(there)
            if at_here < 0 <= at_there or at_there <= 0 < at_here:
                found.append(root_between(excess, here, there, 1e-13 * here))
            here, at_here = there, at_there
    return [each for each in found if not math.isnan(each)]
