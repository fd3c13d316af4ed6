"""The value of an expression at a point, and whether an expression is zero at every point."""

import math
import random
from bisect import bisect, insort
from collections.abc import Callable, Iterable, Iterator, Mapping
from functools import lru_cache, partial, reduce
from itertools import islice, pairwise
from typing import Any

import mpmath
import sympy
from sympy import Expr, Symbol

from castigliano.errors import InputError, LimitError
from castigliano.values.quadrature import Function, integrate, roots

Point = Mapping[Symbol, Any]
Floats = frozenset[tuple[Symbol, float]]  # a point that can be the key of a cache

PRECISE = mpmath.mp.clone()
PRECISE.dps = 100
# A sum this much smaller than its terms is zero, to the digits that we hold.
ROUNDING = 1e-60
QUADRATURE_ROUNDING = 1e-10

_SMOOTH = "sin cos tan cot sec csc asin acos atan sinh cosh tanh exp log".split()  # noqa: SIM905
_KINKED: dict[str, Callable[..., Any]] = {
    "Abs": abs,
    "Max": max,
    "Min": min,
    "sign": lambda x: (x > 0) - (x < 0),
    "Heaviside": lambda x, middle: middle if x == 0 else int(x > 0),
    "StrictLessThan": lambda a, b: a < b,
    "LessThan": lambda a, b: a <= b,
    "StrictGreaterThan": lambda a, b: a > b,
    "GreaterThan": lambda a, b: a >= b,
    "And": lambda *truths: all(truths),
    "Or": lambda *truths: any(truths),
}
_STRUCTURAL = ("Add", "Mul", "Pow", "Piecewise", "ExprCondPair", "Integral", "Quadrature", "Tuple")


class UndefinedError(InputError):
    """An expression has no real value at the point asked for."""


class Quadrature(sympy.Integral):
    """An Integral that SymPy too evaluates by our quadrature, as its own can take minutes."""

    def _eval_evalf(self, precision: int) -> Expr | None:
        try:
            return None if self.free_symbols else sympy.Float(evaluate(self))
        except InputError:
            return None


def check_functions(expr: Expr) -> None:
    for part in sympy.preorder_traversal(expr):
        name = type(part).__name__
        is_unit = hasattr(part, "scale_factor")
        if is_unit or not (part.is_Atom or name in (*_SMOOTH, *_KINKED, *_STRUCTURAL)):
            raise InputError(
                f"{part} cannot be used in a value. Use the elementary functions or Piecewise, "
                "text or pint for units, and a node for a point load."
            )


def precise(expr: Expr, point: Point) -> Any:
    """The real value to 100 digits, in which a sum that cancels is exactly zero."""
    rounding = QUADRATURE_ROUNDING if expr.has(sympy.Integral) else ROUNDING
    try:
        return _Evaluator(PRECISE, rounding).value(expr, point)
    except (ZeroDivisionError, OverflowError, ValueError):
        raise UndefinedError(f"{_short(expr)} divides by zero at these values.") from None


def evaluate(expr: Expr, point: Point | None = None) -> float:
    """The value as a float. Integrals are taken by quadrature."""
    number = float(precise(expr, point or {}))
    if not math.isfinite(number):
        raise LimitError(f"{_short(expr)} is too large for a float. Rescale the values.")
    return number


def trial_points(symbols: Iterable[Symbol], decades: float = 0.7) -> Iterator[dict[Symbol, Any]]:
    """Seeded points, in pairs whose symbols stand in opposite orders."""
    ordered, draw = sorted(symbols, key=str), random.Random(1879)
    for _ in range(200):
        point = {each: PRECISE.mpf(10 ** draw.uniform(-decades, decades)) for each in ordered}
        yield point
        yield {each: 1 / value for each, value in point.items()}


def holds(conditions: Iterable[Expr], point: Point) -> bool:
    """Whether no condition that can be evaluated at a point is negative there."""
    try:
        known = [each for each in conditions if each.free_symbols <= point.keys()]
        return all(precise(each, point) >= 0 for each in known)
    except UndefinedError:
        return False


def values_at_trials(
    expr: Expr, conditions: Iterable[Expr] = (), decades: float = 0.7
) -> Iterator[Any]:
    """Its values at those trial points where it is real and each condition is positive."""
    conditions = list(conditions)
    for point in trial_points(
        expr.free_symbols.union(*(c.free_symbols for c in conditions)), decades
    ):
        try:
            if holds(conditions, point):
                yield precise(expr, point)
        except (UndefinedError, LimitError):
            continue


def is_identically_zero(expr: Expr, conditions: Iterable[Expr] = ()) -> bool:
    """Whether it vanishes, whatever its form, wherever each condition is positive."""
    if expr.is_Atom:
        return bool(expr.is_zero)
    conditions = list(conditions)
    tried = False
    for decades in (0.7,) if expr.has(sympy.Integral) else (0.7, 4):
        for value in islice(values_at_trials(expr, conditions, decades), 4):
            if value != 0:
                return False
            tried = True
    return tried


def _short(expr: Expr) -> str:
    text = str(expr)
    return text if len(text) <= 80 else "The formula"


class _Evaluator:
    def __init__(self, numbers: Any, rounding: float) -> None:
        self.numbers, self.rounding = numbers, rounding

    def value(self, expr: Expr, point: Point) -> Any:
        if expr.is_Atom and not expr.args:
            return self._atom(expr, point)
        if isinstance(expr, sympy.Integral):
            return self.numbers.mpf(_quadrature(expr, _relevant(expr, point)))
        if hasattr(expr, "value_at"):  # a function of ours that has no formula
            return self.numbers.mpf(expr.value_at(dict(_relevant(expr, point))))
        if isinstance(expr, sympy.Piecewise):
            branch = next((each for each, test in expr.args if self.value(test, point)), None)
            if branch is None:
                raise UndefinedError(f"{_short(expr)} has no branch for these values. Add one.")
            return self.value(branch, point)
        value = self._apply(type(expr).__name__, [self.value(each, point) for each in expr.args])
        if getattr(value, "imag", 0):
            raise UndefinedError(f"{_short(expr)} is not a real number at these values.")
        return value

    def _atom(self, expr: Expr, point: Point) -> Any:
        if expr.is_Symbol:
            if expr not in point:
                raise InputError(f"{expr} has no value. Give it one with given({expr}=...).")
            return self.numbers.mpf(point[expr])
        if expr is sympy.true or expr is sympy.false:
            return bool(expr)
        if expr.is_Rational:
            return self.numbers.mpf(expr.p) / expr.q
        if not expr.is_real:
            raise UndefinedError(f"{expr} is not a real number.")
        return (
            self.numbers.mpf(expr.evalf(PRECISE.dps)) if expr is not sympy.pi else +self.numbers.pi
        )

    def _apply(self, name: str, arguments: list[Any]) -> Any:
        if name == "Add":
            return self._rounded(sum(arguments), sum(map(abs, arguments)))
        if name == "Mul":
            return math.prod(arguments)
        if name in _KINKED:
            return _KINKED[name](*arguments)
        if name not in ("log", "atan") and abs(arguments[-1]) > 1e6:
            raise LimitError("An exponent or an angle is over the limit of 1,000,000.")
        if name == "Pow":
            return arguments[0] ** arguments[1]
        value = getattr(self.numbers, name)(*arguments)
        if not math.isfinite(abs(value)) and name == "log":
            raise ZeroDivisionError
        return self._rounded(value, abs(arguments[0])) if name in ("sin", "cos") else value

    def _rounded(self, value: Any, size: Any) -> Any:
        return value * 0 if abs(value) <= self.rounding * size else value


_FLOATS = _Evaluator(mpmath.fp, 0.0)


def roughly(expr: Expr, point: Point) -> float:
    """A quick value in plain floats, for a search. It is NaN where there is none."""
    try:
        return float(_FLOATS.value(expr, point))
    except (ArithmeticError, ValueError, InputError, LimitError):
        return math.nan


def primitive_of(expr: Expr, variable: Symbol, start: float, point: Point) -> Function:
    """The integral of a formula from a start, as a quick function of its other limit."""
    return _primitive(expr, variable, start, _relevant(expr, point))


def function_of(expr: Expr, variable: Symbol, point: Point) -> Function:
    """A formula as a quick function of one float, with its other symbols at a point."""
    return _Integrand(expr, variable, _relevant(expr, point)).value


@lru_cache(maxsize=4096)
def _free_symbols(expr: Expr) -> set[Symbol]:
    return expr.free_symbols


def _relevant(expr: Expr, point: Point) -> Floats:
    return frozenset((each, float(point[each])) for each in _free_symbols(expr) if each in point)


@lru_cache(maxsize=100_000)
def _quadrature(integral: sympy.Integral, point: Floats) -> float:
    *inner, (variable, start, end) = integral.limits
    integrand = sympy.Integral(integral.function, *inner) if inner else integral.function
    low, high = (float(_FLOATS.value(limit, dict(point))) for limit in (start, end))
    return _Integrand(integrand, variable, point).between(low, high)


class _Integrand:
    """A formula made into a plain function of one variable, to be called thousands of times."""

    def __init__(self, expr: Expr, variable: Symbol, point: Floats) -> None:
        self._expr, self._variable, self._point = expr, variable, dict(point)
        self._quick = self._compiled(expr)
        known = {*self._point, variable}
        self._switches = [self._compiled(x) for x in _kinks(expr) if x.free_symbols <= known]

    def between(self, low: float, high: float, share: float = 1) -> float:
        """The integral over a range, which may be only a share of the one that is wanted."""
        # Panels and kinks are marked so that a narrow patch of load is not stepped over.
        panels, steps = math.ceil(4 * share), math.ceil(64 * share)
        marks = [low + (high - low) * step / panels for step in range(panels)] + [high]
        for switch in self._switches:
            marks += roots(partial(_or_nan, switch), low, high, steps)
        total, error, size = integrate(self.value, sorted(marks, reverse=high < low))
        # Over a tiny range, round-off in the integrand is all the error that there is.
        is_round_off = error <= min(1e-2 * size, 1e-14 * abs(high - low))
        if not (error <= 1e-8 * size < math.inf or is_round_off):
            raise UndefinedError(
                f"The integral of {_short(self._expr)} does not converge. "
                "Check that no rigidity falls to zero and no load is infinite."
            )
        return total

    def value(self, x: float) -> float:
        try:
            return self._quick(x)
        except ValueError:  # the evaluator says which part has no real value
            return self._slow(self._expr)(x)

    def _slow(self, expr: Expr) -> Function:
        return lambda x: float(_FLOATS.value(expr, {**self._point, self._variable: x}))

    def _compiled(self, expr: Expr) -> Function:
        if expr == self._variable:
            return float
        if self._variable not in _free_symbols(expr):
            constant = self._slow(expr)(0)
            return lambda _: constant
        if isinstance(expr, sympy.Integral):
            return self._running(expr) or self._slow(expr)
        name = type(expr).__name__
        if name in _JOINED:
            return reduce(_JOINED[name], map(self._compiled, expr.args))
        if name in _PLAIN:
            return _of(_PLAIN[name], self._compiled(expr.args[0]))
        return self._slow(expr)

    def _running(self, integral: sympy.Integral) -> Function | None:
        """An integral up to the variable, such as the moment of a load along a curve."""
        (bound, start, end), *others = integral.limits
        fixed = (_free_symbols(integral.function) - {bound}) | start.free_symbols
        if others or self._variable in fixed:
            return None
        point = frozenset(each for each in self._point.items() if each[0] in fixed - {bound})
        primitive = _primitive(integral.function, bound, self._slow(start)(0), point)
        return _of(primitive, self._compiled(end))


_PLAIN = {name: getattr(math, name) for name in _SMOOTH if hasattr(math, name)} | {"Abs": abs}
_JOINED: dict[str, Callable[[Function, Function], Function]] = {
    "Add": lambda f, g: lambda x: f(x) + g(x),
    "Mul": lambda f, g: lambda x: f(x) * g(x),
    "Pow": lambda f, g: lambda x: math.pow(f(x), g(x)),
}


def _of(outer: Function, inner: Function) -> Function:
    return outer if inner is float else lambda x: outer(inner(x))


def _or_nan(function: Function, x: float) -> float:
    try:
        return function(x)
    except (ArithmeticError, ValueError):
        return math.nan


@lru_cache(maxsize=256)
def _kinks(expr: Expr) -> set[Expr]:
    """Its switches, and those that the upper limit of an integral within it passes."""
    within = [(each.function, *each.limits[0]) for each in expr.atoms(sympy.Integral)]
    return switches(expr) | {
        kink.xreplace({bound: end}) for inner, bound, _, end in within for kink in _kinks(inner)
    }


@lru_cache(maxsize=256)
def _primitive(expr: Expr, variable: Symbol, start: float, point: Floats) -> Function:
    """The integral from a start, which goes on from the nearest place that it has reached."""
    integrand, places, values = _Integrand(expr, variable, point), [start], {start: 0.0}

    def up_to(x: float) -> float:
        if x not in values:
            nearest = places[bisect(places, x) - (x > start)]
            values[x] = values[nearest] + integrand.between(nearest, x, (x - nearest) / (x - start))
            insort(places, x)
        return values[x]

    return up_to


def switches(expr: Expr) -> set[Expr]:
    """The expressions at whose zeros there is a jump or a kink."""
    found = {each.args[0] for each in expr.atoms(sympy.Abs, sympy.sign, sympy.Heaviside)}
    pairs = expr.atoms(sympy.core.relational.Relational, sympy.Max, sympy.Min)
    return found | {a - b for each in pairs for a, b in pairwise(each.args)}
