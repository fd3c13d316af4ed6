"""Floating arithmetic in 100 digits, for stiffnesses that differ too widely for 16."""

from collections.abc import Mapping
from typing import Any

from sympy import Expr, Symbol

from castigliano.algebra.floating import Floating
from castigliano.algebra.protocol import Scalar, Sparse, System
from castigliano.values import Magnitude, exact
from castigliano.values.numeric import PRECISE, precise


class Extended(Floating):
    cancelled = 1e-60
    zero, one = PRECISE.zero, PRECISE.one

    def number(self, magnitude: Magnitude, at: Mapping[Symbol, Expr] | None = None) -> Scalar:
        if at:
            return precise(exact(magnitude), {x: precise(each, {}) for x, each in at.items()})
        self.signs.givens.require(exact(magnitude))
        return precise(exact(magnitude), self.signs.givens.point)

    def sqrt(self, value: Scalar) -> Scalar:
        return PRECISE.sqrt(value)

    def system(self, columns: Mapping[Any, Sparse], wanted: int) -> System:
        return self.eliminated(columns, self.cancelled)
