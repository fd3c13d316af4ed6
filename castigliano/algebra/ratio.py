"""Fractions of polynomials, kept in lowest terms by FLINT, within a budget of work."""

from __future__ import annotations

from typing import Any

from flint import fmpq_mpoly_ctx, fmpz_mpoly_ctx

from castigliano.errors import LimitError

Polynomial = Any
MAX_TERMS = 200_000
MAX_FACTORED = 5000
MAX_WORK = 400_000_000  # products of terms in one question: some ten seconds
_OVERHEAD = 15  # terms added to each side, for the cost of a call and of cancelling


class Ring:
    """Integer polynomials in a growing list of generators. Later generators lead."""

    def __init__(self) -> None:
        self.capacity = 0
        self.work = 0
        self.grow(1)

    def grow(self, count: int) -> None:
        if count > self.capacity:
            self.capacity = max(8, 2 * self.capacity)
            names = tuple(f"g{index}" for index in reversed(range(self.capacity)))
            self.context = fmpz_mpoly_ctx.get(names, "lex")
            self.one = self.context.constant(1)

    def generator(self, index: int) -> Ratio:
        self.grow(index + 1)
        return self.whole(self.context.gen(self.capacity - 1 - index))

    def whole(self, polynomial: Polynomial) -> Ratio:
        return Ratio(polynomial, self.one, self)

    def constant(self, top: int, bottom: int = 1) -> Ratio:
        return Ratio(self.context.constant(top), self.context.constant(bottom), self)

    def spend(self, left: Polynomial, right: Polynomial) -> None:
        self.work += (len(left) + _OVERHEAD) * (len(right) + _OVERHEAD)
        if self.work > MAX_WORK or len(left) > MAX_TERMS or len(right) > MAX_TERMS:
            raise too_large()


def too_large() -> LimitError:
    return LimitError(
        "This model is too large to solve exactly. Give every symbol a value and use "
        "solve(exact=False) for the floating path, or let more members share symbols."
    )


class Ratio:
    """top/bottom, with no common factor and a positive leading term below."""

    __slots__ = ("_bottom", "_top", "ring")

    def __init__(self, top: Polynomial, bottom: Polynomial, ring: Ring) -> None:
        self._top, self._bottom, self.ring = top, bottom, ring

    def parts(self) -> tuple[Polynomial, Polynomial]:
        context = self.ring.context
        if self._top.context() is not context:
            self._top = self._top.project_to_context(context)
            self._bottom = self._bottom.project_to_context(context)
        return self._top, self._bottom

    @property
    def size(self) -> int:
        return len(self._top) + len(self._bottom)

    def __bool__(self) -> bool:
        return not self._top.is_zero()

    def __eq__(self, other: object) -> bool:
        if isinstance(other, int):
            return bool(self._bottom.is_one() and self._top == other)
        return isinstance(other, Ratio) and self.parts() == other.parts()

    def __hash__(self) -> int:
        return hash((str(self._top), str(self._bottom)))

    def __repr__(self) -> str:
        return f"({self._top})/({self._bottom})"

    def __neg__(self) -> Ratio:
        return Ratio(-self._top, self._bottom, self.ring)

    def __add__(self, other: Ratio | int) -> Ratio:
        if not isinstance(other, Ratio | int):
            return NotImplemented
        if not other:
            return self
        a, b = self.parts()
        if isinstance(other, int):
            return Ratio(a + other * b, b, self.ring)
        if not self:
            return other
        c, d = other.parts()
        self.ring.spend(a, d)
        self.ring.spend(c, b)
        if b == d:
            top, bottom, shared = a + c, b, b
        else:
            shared = b.gcd(d)
            b_alone, d_alone = _without(b, shared), _without(d, shared)
            top, bottom = a * d_alone + c * b_alone, b * d_alone
        if not shared.is_one():
            self.ring.work += shared.leading_coefficient().bit_length() * len(top)
            shared = top.gcd(shared)
        return Ratio(_without(top, shared), _without(bottom, shared), self.ring)

    __radd__ = __add__

    def __sub__(self, other: Ratio | int) -> Ratio:
        return self + -other

    def __rsub__(self, other: int) -> Ratio:
        return -self + other

    def __mul__(self, other: Ratio | int) -> Ratio:
        if isinstance(other, int):
            if other in (1, -1):
                return self if other == 1 else -self
            other = self.ring.constant(other)
        elif not isinstance(other, Ratio):
            return NotImplemented
        if not self or not other:
            return other if self else self
        (a, b), (c, d) = self.parts(), other.parts()
        self.ring.spend(a, c)
        self.ring.spend(b, d)
        if not d.is_one():
            shared = a.gcd(d)
            a, d = _without(a, shared), _without(d, shared)
        if not b.is_one():
            shared = c.gcd(b)
            c, b = _without(c, shared), _without(b, shared)
        return Ratio(a * c, b * d, self.ring)

    __rmul__ = __mul__

    def inverse(self) -> Ratio:
        if not self:
            raise ZeroDivisionError
        if self._top.leading_coefficient() < 0:
            return Ratio(-self._bottom, -self._top, self.ring)
        return Ratio(self._bottom, self._top, self.ring)

    def __truediv__(self, other: Ratio | int) -> Ratio:
        return self * (self.ring.constant(other) if isinstance(other, int) else other).inverse()

    def __rtruediv__(self, other: int) -> Ratio:
        return self.inverse() * other

    def __pow__(self, exponent: int) -> Ratio:
        base = self if exponent >= 0 else self.inverse()
        power = self.ring.constant(1)
        for _ in range(abs(exponent)):
            power *= base
        return power


def factorise(polynomial: Polynomial) -> tuple[int, list[tuple[Polynomial, int]]]:
    """The whole number in front, and each irreducible factor with its power."""
    if len(polynomial) > MAX_FACTORED or polynomial.total_degree() > 200:
        return 1, [(polynomial, 1)]
    try:
        content, factors = polynomial.factor()
    except OverflowError:  # python-flint fails to sort factors that hold large integers
        integers = polynomial.context()
        content, rational = (
            fmpq_mpoly_ctx.from_context(integers).from_dict(polynomial.to_dict()).factor()
        )
        factors = [
            (integers.from_dict({powers: int(size) for powers, size in each.terms()}), power)
            for each, power in rational
        ]
    return int(content), [(factor, int(power)) for factor, power in factors]


def _without(polynomial: Polynomial, factor: Polynomial) -> Polynomial:
    return polynomial if factor.is_one() else polynomial / factor
