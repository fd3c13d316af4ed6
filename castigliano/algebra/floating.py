"""Floating arithmetic, which tells round-off from zero by comparing it with a scale."""

import math
from collections.abc import Iterable, Mapping
from typing import Any

import sympy
from sympy import Expr, Symbol

from castigliano.algebra.protocol import Sparse, System
from castigliano.algebra.signs import Signs
from castigliano.errors import LimitError
from castigliano.values import Givens, Magnitude, exact
from castigliano.values.numeric import evaluate, precise

NEGLIGIBLE = 1e-10  # a value this much smaller than its scale is zero


class Floating:
    is_exact = False
    # Sound pivots are taken first. Below the last threshold a structure is a mechanism.
    thresholds: tuple[float, ...] = (1e-2, 1e-5, 1e-9)
    cancelled = 1e-12  # a sum this much smaller than its terms is round-off
    zero, one = 0.0, 1.0

    def __init__(self, givens: Givens) -> None:
        self.signs = Signs((), givens)
        self._givens = givens
        self._numbers: dict[Expr, float] = {}

    def begin_question(self) -> None:
        """Floating work needs no budget."""

    def number(self, magnitude: Magnitude, at: Mapping[Symbol, Expr] | None = None) -> float:
        if not isinstance(magnitude, Expr):
            if not abs(magnitude) < 1e300:
                raise _out_of_range()
            return float(magnitude)
        if at:
            return evaluate(magnitude, {symbol: precise(each, {}) for symbol, each in at.items()})
        if magnitude not in self._numbers:
            self._numbers[magnitude] = self._givens.number(magnitude)
        return self._numbers[magnitude]

    def formula(self, magnitude: Magnitude) -> Expr:
        self._givens.require(exact(magnitude))
        return self._givens.substitute(exact(magnitude))

    def express(self, value: float) -> Expr:
        if not math.isfinite(value):
            raise _out_of_range()
        return sympy.Float(float(value)) if value else sympy.S.Zero

    def is_zero(self, value: float, scale: float | None = None) -> bool:
        return abs(value) <= NEGLIGIBLE * abs(scale or 0)

    def sign(self, value: float) -> int:
        return (value > 0) - (value < 0)

    def sqrt(self, value: float) -> float:
        if not math.isfinite(value):
            raise _out_of_range()
        return math.sqrt(value)

    def total(self, terms: Iterable[float]) -> float:
        terms = list(terms)
        total = sum(terms)
        return 0.0 if abs(total) < self.cancelled * sum(map(abs, terms)) else total

    def subtract(self, left: float, right: float) -> float:
        difference = left - right
        return 0.0 if abs(difference) < self.cancelled * abs(right) else difference

    def merit(self, value: float, row_length: int) -> float | None:
        return abs(value)

    def magnitude(self, values: Iterable[float]) -> float:
        return max(map(abs, values), default=0.0)

    def system(self, columns: Mapping[Any, Sparse], wanted: int) -> System:
        return SparseSystem(columns, wanted)


def _out_of_range() -> LimitError:
    return LimitError("The numbers are beyond floating point. Rescale them, or use exact=True.")


class SparseSystem:
    """A regular square system, whose rows have the names of its columns, on SciPy's sparse LU."""

    def __init__(self, columns: Mapping[Any, Sparse], wanted: int) -> None:
        import numpy as np
        from scipy.sparse import csc_array
        from scipy.sparse.linalg import splu

        self._wanted = wanted
        self._index = index = {name: place for place, name in enumerate(columns)}
        rows = [index[name] for column in columns.values() for name in column]
        values = [value for column in columns.values() for value in column.values()]
        starts = np.cumsum([0, *map(len, columns.values())])
        self._matrix = csc_array((np.array(values, float), rows, starts), shape=(len(index),) * 2)
        try:
            self._factors = splu(self._matrix)
        except RuntimeError:
            raise ill_conditioned() from None

    def solve(self, loads: Sparse) -> Sparse:
        """The unknowns that are wanted, refined until only round-off is left, which is dropped."""
        import numpy as np

        right = np.zeros(len(self._index))
        right[[self._index[name] for name in loads]] = list(loads.values())
        solution: Any = self._factors.solve(right)
        for _ in range(3):
            correction = self._factors.solve(right - self._matrix @ solution)
            solution += correction
        values = solution[: self._wanted]
        largest, noise = np.abs(values).max(), np.abs(correction[: self._wanted]).max()
        if not noise <= 1e-7 * largest and not noise <= 1e-13 * np.abs(right).max():
            raise ill_conditioned()
        values[np.abs(values) <= max(8 * noise, 1e-14 * largest)] = 0
        return {
            name: value for name, value in zip(self._index, values.tolist(), strict=False) if value
        }


def ill_conditioned() -> LimitError:
    return LimitError(
        "The stiffnesses differ too widely, or the structure is too near a mechanism, for "
        "floating point. Leave out an area or an effect rather than making it huge, or use "
        "solve(exact=True)."
    )
