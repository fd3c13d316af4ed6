"""The value of a symbol at which a formula vanishes."""

import math
from collections.abc import Sequence
from itertools import islice

import sympy
from sympy import Expr, Symbol

from castigliano.algebra.exact import textbook_form
from castigliano.algebra.signs import Signs
from castigliano.errors import InputError
from castigliano.solver.data import ProblemData
from castigliano.values import Givens, s
from castigliano.values.numeric import Point, UndefinedError, evaluate, holds, roots, roughly


def root_for(symbol: Symbol, residual: Expr, data: ProblemData, bounds: Sequence[Expr]) -> Expr:
    """The one root at which every bound is positive: a formula, if there is one."""
    others = Givens({each: value for each, value in data.values.items() if each != symbol})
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
    root = _only(symbol, [each for each in found if holds(bounds, {**others.point, symbol: each})])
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


def _only(symbol: Symbol, found: list[float]) -> float:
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


def is_angle(symbol: Symbol, expr: Expr) -> bool:
    return any(each.has(symbol) for each in expr.atoms(sympy.sin, sympy.cos, sympy.tan))


def _positive_roots(symbol: Symbol, residual: Expr, point: Point) -> list[float]:
    def at(value: float) -> float:
        return roughly(residual, {**point, symbol: value})

    if is_angle(symbol, residual):
        found = roots(at, 1e-9, 2 * math.pi, 360)
    else:
        steps = 100 if residual.has(sympy.Integral) else 2000
        found = [10**each for each in roots(lambda decades: at(10**decades), -20, 20, steps)]
    # A pole changes sign too, but the residual grows towards it.
    return [each for each in found if abs(at(each)) <= abs(at(each * (1 + 1e-6)))]
