"""Exact arithmetic: SymPy expressions in, fractions of polynomials within, formulas out."""

from collections.abc import Collection, Iterable, Mapping
from functools import lru_cache
from math import comb, prod
from typing import Any

import sympy
from flint import fmpz
from sympy import Expr, Symbol, cos, sin

from castigliano.algebra.elimination import Elimination
from castigliano.algebra.generators import Generators
from castigliano.algebra.protocol import Sparse
from castigliano.algebra.ratio import Polynomial, Ratio, factorise
from castigliano.algebra.signs import Signs
from castigliano.algebra.tidy import Tidy
from castigliano.errors import InputError
from castigliano.values import Givens, Magnitude, exact
from castigliano.values.numeric import evaluate

MAX_TERMS = 400
_QUOTIENTS = {
    sympy.tan: lambda x: sin(x) / cos(x),
    sympy.cot: lambda x: cos(x) / sin(x),
    sympy.sec: lambda x: 1 / cos(x),
    sympy.csc: lambda x: 1 / sin(x),
}


class Exact:
    is_exact = True
    thresholds: tuple[float, ...] = (0,)

    def __init__(
        self, assumptions: Iterable[Expr], givens: Givens, rigidities: Collection[Symbol]
    ) -> None:
        self.signs = Signs(assumptions, givens)
        self._generators = Generators()
        self._ring = self._generators.ring
        self._tidy = Tidy(self._generators, rigidities)
        self._numbers: dict[Magnitude, Ratio] = {}
        self._roots: dict[Ratio, Ratio] = {}
        self._expressed: dict[Ratio, Expr] = {}
        self.zero, self.one = self._ring.constant(0), self._ring.constant(1)

    def begin_question(self) -> None:
        self._ring.work = 0
        if self.signs.forget():
            self._numbers.clear()
            self._roots.clear()

    def number(self, magnitude: Magnitude, at: Mapping[Symbol, Expr] | None = None) -> Ratio:
        if at:
            magnitude = exact(magnitude).xreplace(at)
        if magnitude not in self._numbers:
            self._numbers[magnitude] = self._convert(exact(magnitude))
        return self._numbers[magnitude]

    def formula(self, magnitude: Magnitude) -> Expr:
        return exact(magnitude)

    def express(self, value: Ratio | int) -> Expr:
        if isinstance(value, int):
            return sympy.Integer(value)
        if value not in self._expressed:
            self._expressed[value] = (
                sympy.S.Zero if self.is_zero(value) else self._tidy.express(value)
            )
        return self._expressed[value]

    def is_zero(self, value: Ratio | int, scale: Any = None) -> bool:
        return not value or (
            isinstance(value, Ratio) and self._generators.vanishes(value.parts()[0])
        )

    def vanishes_at_values(self, value: Ratio) -> bool:
        point = self.signs.givens.point
        return any(self._generators.vanishes_at(part, point) for part in value.parts())

    def sign(self, value: Ratio) -> int:
        parts = [factorise(part) for part in self._tidy.simplest(value).parts()]
        odd = [factor for _, factors in parts for factor, power in factors if power % 2]
        signs = [self.signs.of(self._generators.express(factor)) for factor in odd]
        return prod(signs) * prod(1 if content > 0 else -1 for content, _ in parts)

    def total(self, terms: Iterable[Any]) -> Ratio:
        return sum(terms, self.zero)

    def subtract(self, left: Ratio | int, right: Ratio) -> Ratio:
        return -right + left

    def merit(self, value: Ratio, row_length: int) -> float | None:
        # Small pivots in short rows keep the rest small.
        return None if self.is_zero(value) else 1 / (value.size * row_length)

    def magnitude(self, values: Iterable[Ratio]) -> float:
        return 1.0

    def system(self, columns: Mapping[Any, Sparse], wanted: int) -> Elimination:
        return Elimination(columns, self, keep_order=False)

    def sqrt(self, value: Ratio) -> Ratio:
        """The positive root, with every square factor taken out of it."""
        if value not in self._roots:
            top, bottom = self._tidy.simplest(value).parts()
            root = self._root_of(top * bottom) if value else value
            self._roots[value] = root / self._root_of(bottom * bottom)
        return self._roots[value]

    def _root_of(self, polynomial: Polynomial) -> Ratio:
        content, factors = factorise(polynomial)
        outside, inside = (
            self._root_of_integer(abs(int(content)), 2),
            self.one * (1 if content > 0 else -1),
        )
        for each, power in factors:
            factor, expr = (
                self._ring.whole(each.project_to_context(self._ring.context)),
                self._generators.express(each),
            )
            if power > 1:
                outside *= factor ** (power // 4 * 2)
                outside *= self._absolute(factor, expr) if power % 4 > 1 else 1
            if power % 2 and expr.is_Symbol:
                outside *= self._generators.get(sympy.sqrt(expr), (factor, 2))
            elif power % 2:
                inside *= factor
        if inside == 1:
            return outside
        radicand = self._generators.express(inside.parts()[0])
        if radicand.is_negative:
            raise InputError(f"The root of {radicand} is not real. Check the geometry.")
        return outside * self._generators.get(sympy.sqrt(radicand), (inside, 2))

    def _absolute(self, value: Ratio, expr: Expr) -> Ratio:
        if sign := self.signs.of(expr):
            return value * sign
        return self._generators.get(sympy.Abs(expr, evaluate=False), (value * value, 2))

    def _root_of_integer(self, number: int, order: int) -> Ratio:
        """Roots of primes are the generators, so that √6 is √2·√3."""
        root = self.one
        for prime, power in fmpz(number).factor_smooth(20):
            prime, exponent = sympy.Integer(int(prime)), sympy.Rational(1, order)
            if (prime**exponent).is_Integer:
                root *= int(prime**exponent) ** int(power)
                continue
            root *= int(prime) ** int(power // order)
            if power % order:
                generator = self._generators.get(prime**exponent, (self.number(prime), order))
                root *= generator ** int(power % order)
        return root

    def _convert(self, expr: Expr) -> Ratio:
        if expr.is_Rational:
            return self._ring.constant(expr.p, expr.q)
        if expr.is_Add:
            return self.total(map(self.number, expr.args))
        if expr.is_Mul:
            return prod(map(self.number, expr.args), start=self.one)
        if expr.is_Pow and expr.exp.is_Rational:
            return self._power(expr)
        if isinstance(expr, sympy.Abs):
            return self.sqrt(self.number(expr.args[0]) ** 2)
        if expr.func in _QUOTIENTS:
            return self.number(_QUOTIENTS[expr.func](expr.args[0]))
        if expr.func in (sin, cos) and (opened := _opened(expr)) != expr:
            return self.number(opened)
        if expr.has(sympy.zoo, sympy.nan):
            raise InputError("A value divides by zero. Check the formulas of the model.")
        return self._generators.get(expr)

    def _power(self, expr: Expr) -> Ratio:
        base, order = self.number(expr.base), expr.exp.q
        if expr.exp < 0 and self.is_zero(base):
            raise InputError(f"{expr} divides by zero. Correct it.")
        if order <= 2:
            return (base if order == 1 else self.sqrt(base)) ** expr.exp.p
        if expr.base.is_Integer and expr.base > 0 and order <= 12:
            return self._root_of_integer(int(expr.base), order) ** expr.exp.p
        if order > 12:
            return self._generators.get(expr)
        root = (base, order) if base.parts()[1].is_one() else None
        return self._generators.get(expr.base ** sympy.Rational(1, order), root) ** expr.exp.p


def _opened(wave: Expr) -> Expr:
    """sin(2θ + φ) in the sines and cosines of θ and φ, unless that would be long."""
    angle = sympy.expand_mul(wave.args[0])
    terms = sympy.Add.make_args(angle)
    if len(terms) > 4 or any(
        abs(term.as_coeff_Mul()[0].p) > 12 for term in terms if not term.is_number
    ):
        return wave
    return sympy.expand_trig(wave.func(angle), deep=False) if not angle.is_Rational else wave


def textbook_form(
    expr: Expr,
    rigidities: Collection[Symbol] | None = None,
    conditions: Iterable[Expr] = (),
    givens: Givens | None = None,
) -> Expr:
    """Any formula as the solver would give it. By default, what only divides is a rigidity."""
    if expr.is_number and not expr.is_Float and expr.has(sympy.Float):
        return sympy.Float(evaluate(expr)) or sympy.S.Zero
    if expr.has(sympy.Float) or is_unwieldy(expr):
        return expr
    rigidities = only_below(expr) if rigidities is None else rigidities
    return _tidied(expr, frozenset(rigidities), tuple(conditions), givens or Givens())


@lru_cache(maxsize=1024)
def _tidied(
    expr: Expr, rigidities: frozenset[Symbol], conditions: tuple[Expr, ...], givens: Givens
) -> Expr:
    algebra = Exact(conditions, givens, rigidities)
    return algebra.express(algebra.number(expr))


def only_below(expr: Expr) -> set[Symbol]:
    """The symbols that stand below the line in a sum of fractions, and never above it."""
    tops = (sympy.fraction(term)[0] for term in sympy.Add.make_args(expr))
    return expr.free_symbols.difference(*(each.free_symbols for each in tops))


def is_unwieldy(expr: Expr) -> bool:
    """Whether it holds a power, such as (a + b + c)^100, that is not worth multiplying out."""
    powers = (each for each in expr.atoms(sympy.Pow) if each.base.is_Add and each.exp.is_Integer)
    sizes = ((len(sympy.expand_mul(each.base).args), abs(int(each.exp))) for each in powers)
    return any(power > 4 and comb(terms + power - 1, power) > MAX_TERMS for terms, power in sizes)
