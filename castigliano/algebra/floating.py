"""Floating arithmetic, which tells round-off from zero by comparing it with a scale."""

import math
from collections.abc import Iterable, Mapping
from copy import copy
from importlib.util import find_spec
from operator import add, sub
from typing import Any

import sympy
from sympy import Expr, Symbol

from castigliano.algebra.elimination import Elimination
from castigliano.algebra.protocol import Sparse, System
from castigliano.algebra.signs import Signs
from castigliano.errors import LimitError
from castigliano.values import Givens, Magnitude, exact
from castigliano.values.numeric import evaluate, precise

NEGLIGIBLE = 1e-10  # a value this much smaller than its scale is zero
LARGE = 600  # unknowns, past which SciPy's sparse LU repays the time that it takes to import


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
        return RefinedSystem(columns, wanted, self)

    def eliminated(self, columns: Mapping[Any, Sparse], cancelled: float) -> Elimination:
        """The factors of a system that is known to be regular, so a pivot may be very small."""
        patient = copy(self)
        patient.thresholds, patient.cancelled = (1e-20, 0), cancelled
        return Elimination(columns, patient, keep_order=False)


def _out_of_range() -> LimitError:
    return LimitError("The numbers are beyond floating point. Rescale them, or use exact=True.")


class RefinedSystem:
    """A regular square system, whose rows have the names of its columns."""

    def __init__(self, columns: Mapping[Any, Sparse], wanted: int, algebra: Floating) -> None:
        self._wanted = wanted
        self._index = {name: place for place, name in enumerate(columns)}
        is_large = len(columns) > LARGE and find_spec("scipy")
        self._factors = (
            _SuperLU(columns, self._index) if is_large else _Eliminated(columns, algebra)
        )

    def solve(self, loads: Sparse) -> Sparse:
        """The unknowns that are wanted, refined until only round-off is left, which is dropped."""
        right = [0.0] * len(self._index)
        for name, load in loads.items():
            right[self._index[name]] = load
        solution = self._factors.solve(right)
        for _ in range(3):
            correction = self._factors.solve(list(map(sub, right, self._factors.times(solution))))
            solution = list(map(add, solution, correction))
        values = solution[: self._wanted]
        largest, noise = max(map(abs, values)), max(map(abs, correction[: self._wanted]))
        allowed = max(1e-7 * largest, 1e-13 * max(map(abs, right)))
        if noise > allowed or not all(map(math.isfinite, values)):
            raise ill_conditioned()
        least = max(8 * noise, 1e-14 * largest)
        return {name: x for name, x in zip(self._index, values, strict=False) if abs(x) > least}


class _Eliminated:
    def __init__(self, columns: Mapping[Any, Sparse], algebra: Floating) -> None:
        self._columns = columns
        self._elimination = algebra.eliminated(columns, cancelled=0)
        if self._elimination.free:
            raise ill_conditioned()

    def solve(self, right: list[float]) -> list[float]:
        found = self._elimination.solve(dict(zip(self._columns, right, strict=True)))
        return [found.get(name, 0.0) for name in self._columns]

    def times(self, vector: list[float]) -> list[float]:
        product = dict.fromkeys(self._columns, 0.0)
        for column, size in zip(self._columns.values(), vector, strict=True):
            for row, value in column.items():
                product[row] += value * size
        return list(product.values())


class _SuperLU:
    def __init__(self, columns: Mapping[Any, Sparse], index: Mapping[Any, int]) -> None:
        import numpy as np
        from scipy.sparse import csc_array
        from scipy.sparse.linalg import splu

        rows = [index[name] for column in columns.values() for name in column]
        values = [value for column in columns.values() for value in column.values()]
        starts = np.cumsum([0, *map(len, columns.values())])
        self._array = np.array
        self._matrix = csc_array((np.array(values, float), rows, starts), shape=(len(index),) * 2)
        try:
            self._factors = splu(self._matrix)
        except RuntimeError:
            raise ill_conditioned() from None

    def solve(self, right: list[float]) -> list[float]:
        return self._factors.solve(self._array(right, float)).tolist()

    def times(self, vector: list[float]) -> list[float]:
        return (self._matrix @ self._array(vector)).tolist()


def ill_conditioned() -> LimitError:
    return LimitError(
        "The stiffnesses differ too widely, or the structure is too near a mechanism, for "
        "floating point. Leave out an area or an effect rather than making it huge, or use "
        "solve(exact=True)."
    )
