"""What the analysis asks of an arithmetic, beyond + - * /."""

from collections.abc import Iterable, Mapping
from typing import Any, Protocol

from sympy import Expr, Symbol

from castigliano.algebra.signs import Signs
from castigliano.values import Magnitude

Scalar = Any  # a Ratio or a float; a plain int serves for both
Sparse = dict[Any, Scalar]  # a vector, by the names of its non-zero entries


class System(Protocol):
    def solve(self, right: Sparse, /) -> Sparse: ...


class Algebra(Protocol):
    is_exact: bool
    zero: Scalar
    one: Scalar
    signs: Signs
    thresholds: tuple[float, ...]  # the least merit of a pivot, in each pass of an elimination

    def begin_question(self) -> None:
        """Renew the budget of work, and forget the signs that the last question adopted."""

    def number(self, magnitude: Magnitude, at: Mapping[Symbol, Expr] | None = None) -> Scalar:
        """A value of the model, perhaps with numbers for some symbols."""

    def formula(self, magnitude: Magnitude) -> Expr:
        """A value that may vary with s, as this arithmetic will integrate it."""

    def express(self, value: Scalar) -> Expr:
        """The form in which a value is given to the user."""

    def is_zero(self, value: Scalar, scale: Scalar = None) -> bool:
        """Whether it vanishes: identically, or beside a value of this scale."""

    def sign(self, value: Scalar) -> int:
        """1 or -1, or 0 if it may be either."""

    def sqrt(self, value: Scalar) -> Scalar:
        """The positive root."""

    def total(self, terms: Iterable[Scalar]) -> Scalar:
        """The sum, which is exactly zero if the terms cancel."""

    def subtract(self, left: Scalar, right: Scalar) -> Scalar:
        """The difference, which is exactly zero if the two cancel."""

    def magnitude(self, values: Iterable[Scalar]) -> float:
        """A scale for `is_zero`."""

    def merit(self, value: Scalar, row_length: int) -> float | None:
        """How good a pivot a value makes, or None if it is zero."""

    def system(self, columns: Mapping[Any, Sparse], wanted: int) -> System:
        """A regular square system, factored. Only its first `wanted` unknowns will be read."""
