"""The length of a curve, and its parameter at a distance along it, where neither has a formula."""

from collections.abc import Callable, Mapping
from functools import lru_cache
from itertools import islice
from typing import Any

import sympy
from sympy import Expr, Symbol

from castigliano.errors import InputError
from castigliano.values.calculus import integral
from castigliano.values.expressions import s
from castigliano.values.numeric import (
    Floats,
    Point,
    Quadrature,
    evaluate,
    function_of,
    primitive_of,
    trial_points,
)


class ArcLength(Quadrature):
    """An integral that is known to be positive."""

    is_positive = True


def arc_length(rate: Expr, parameter: Symbol, start: Expr, end: Expr) -> Expr:
    """∫ rate dt, where the rate is ds/dt."""
    length = integral(rate, (parameter, start, end))
    return ArcLength(rate, (parameter, start, end)) if length.has(sympy.Integral) else length


class ParameterAt(sympy.Function):
    """t(s). Its arguments are s, then those of `arc_length`.

    Past an end it goes on at its mean rate, so that a place there can be seen to be outside.
    """

    is_real = True
    is_Atom = True  # so that no rewriting reaches its rate, and makes two of one

    @property
    def distance(self) -> Expr:
        return self.args[0]

    @property
    def parameter(self) -> Symbol:
        return self.args[2]

    @property
    def free_symbols(self) -> set[Symbol]:
        return super().free_symbols - {self.parameter}

    @classmethod
    def eval(cls, distance: Expr, rate: Expr, t: Symbol, start: Expr, end: Expr) -> Expr | None:
        if distance.has(s):
            return None
        if distance == 0 or not rate.has(t):
            return start + (distance and distance / rate)
        if isinstance(distance, ArcLength) and (distance.function, *distance.limits[0][:2]) == (
            rate,
            t,
            start,
        ):
            return distance.limits[0][2]
        arguments = sympy.Tuple(distance, rate, t, start, end)
        is_a_length = distance.free_symbols <= arguments[1:].free_symbols
        share = _plain_share(arguments) if is_a_length and not distance.is_Float else None
        return None if share is None else start + share * (end - start)

    def _xreplace(self, rule: Mapping[Expr, Expr]) -> tuple[Expr, bool]:
        """Its own t is bound, and is not the t of a formula in which it stands."""
        if isinstance(rule, dict) and self.parameter in rule:
            rule = {old: new for old, new in rule.items() if old != self.parameter}
        return super()._xreplace(rule)

    def value_at(self, point: Point) -> float:
        return _found(sympy.Tuple(*self.args), frozenset(point.items()))

    def _eval_derivative(self, x: Symbol) -> Expr:
        distance, rate, t, start, _ = self.args
        lost = rate.xreplace({t: start}) * start.diff(x) - integral(rate.diff(x), (t, start, self))
        return (distance.diff(x) + lost) / rate.xreplace({t: self})

    def _eval_evalf(self, precision: int) -> Expr | None:
        return None if self.free_symbols else sympy.Float(self.value_at({}))

    def _sympystr(self, printer: Any) -> str:
        return f"{printer.doprint(self.parameter)}({printer.doprint(self.distance)})"

    def _latex(self, printer: Any, exp: str | None = None) -> str:
        shown = rf"{printer.doprint(self.parameter)}\left({printer.doprint(self.distance)}\right)"
        return shown if exp is None else f"{shown}^{{{exp}}}"


def unrolled(formula: Expr, length: Expr, share: Symbol) -> tuple[Expr, Callable[[Expr], Expr]]:
    """A formula in s along a length, as one in a share from 0 to 1; and s at any share.

    On a curve the share is of the parameter's range, in which the formula is far simpler.
    """
    places = [each for each in formula.atoms(ParameterAt) if each.distance.has(s)]
    if len(places) != 1 or places[0].distance not in (s, length - s):
        return formula.xreplace({s: share * length}), lambda at: at * length
    distance, rate, t, start, end = places[0].args
    first, span = (start, end - start) if distance == s else (end, start - end)

    def distance_at(at: Expr) -> Expr:
        if at in (0, 1):
            return at * length
        passed = arc_length(rate, t, start, first + at * span)
        passed = passed.evalf() if length.is_Float and passed.is_number else passed
        return passed if distance == s else length - passed

    return formula.xreplace({places[0]: first + share * span, s: distance_at(share)}), distance_at


def _plain_share(arguments: sympy.Tuple) -> Expr | None:
    """The share of the parameter's range, if it is one simple fraction whatever the symbols are."""
    _, _, t, start, end = arguments
    shares = set()
    for point in islice(trial_points(arguments.free_symbols - {t}), 3):
        try:
            floats = frozenset((x, float(value)) for x, value in point.items())
            first, last = evaluate(start, point), evaluate(end, point)
            share = (_found(arguments, floats) - first) / (last - first)
        except (InputError, ArithmeticError):
            return None
        shares.add(simple := sympy.Rational(share).limit_denominator(24))
        if abs(simple - share) > 1e-11 or len(shares) > 1:
            return None
    return shares.pop()


@lru_cache(maxsize=4096)
def _found(arguments: sympy.Tuple, floats: Floats) -> float:
    """By Newton's method on the length so far, kept within a bracket."""
    point, (_, rate, t, _, _) = dict(floats), arguments
    distance, near, far = (evaluate(arguments[place], point) for place in (0, 3, 4))
    so_far, slope = primitive_of(rate, t, near, point), function_of(rate, t, point)
    length = so_far(far)
    guess = near + (far - near) * distance / length
    for _ in range(60 if 0 < distance / length < 1 else 0):
        excess = so_far(guess) - distance
        if abs(excess) <= 1e-15 * abs(length):
            break
        near, far = (near, guess) if excess * length > 0 else (guess, far)
        guess -= excess / (slope(guess) or 1e-300)
        guess = guess if min(near, far) < guess < max(near, far) else (near + far) / 2
    return guess
