"""Writes one problem's quantities: its loads first, and its numbers in the user's own units."""

import re
from collections.abc import Mapping
from typing import NamedTuple

import sympy
from sympy import Expr, Symbol

from castigliano.analysis.solver import Solver
from castigliano.present.notation import Math, math, measure, tidy_unit
from castigliano.values import ANGLE, FORCE, LENGTH, MOMENT, Dimension, Givens, s, unit_size

_IMPERIAL = ("in", "ft", "yd", "inch", "inches", "foot", "feet")


class Subject(NamedTuple):
    """The answer that a working arrives at."""

    title: str
    expr: Expr
    dimension: Dimension | None
    number: float | None
    values: Givens
    has_units: bool
    solver: Solver | None


class Scribe:
    def __init__(self, subject: Subject) -> None:
        self.subject = subject
        model = subject.solver.model if subject.solver else None
        self._written: Mapping[Dimension, str] = model.units if model else {}
        self._known: Mapping[Symbol, Dimension] = (model and model.dimensions) or {}
        self.loads = set(model.load_symbols if model else ())
        self._own: dict[Symbol, Dimension] = {s: LENGTH}
        self.length = self._written.get(LENGTH, "m")
        self._is_imperial = self.length.lower() in _IMPERIAL
        self.force = self._written.get(FORCE, "lbf" if self._is_imperial else "N")
        # A formula holds in any units. Plain numbers are put into those that the user wrote.
        self.converts = bool(
            subject.has_units and subject.solver and not subject.solver.algebra.is_exact
        )

    def introduce(self, symbol: Symbol, dimension: Dimension, is_load: bool = True) -> None:
        self._own[symbol] = dimension
        self.loads |= {symbol} if is_load else set()

    def shown(self, expr: Expr, dimension: Dimension) -> Expr:
        """An expression of the solver, in the units of the working."""
        if not self.converts:
            return expr
        scaled = {
            x: x * float(self._size(each)) for x, each in self._own.items() if self._size(each) != 1
        }
        size = self._size(dimension)
        return (
            sympy.expand_mul(expr.xreplace(scaled) / float(size), deep=False)
            if size != 1 or scaled
            else expr
        )

    def _size(self, dimension: Dimension) -> Expr:
        return (
            unit_size(self.force, FORCE) ** dimension.force
            * unit_size(self.length) ** dimension.length
        )

    def math(self, expr: Expr, dimension: Dimension | None = None) -> Math:
        return math(expr if dimension is None else self.shown(expr, dimension), self.loads)

    def with_unit(self, expr: Expr, dimension: Dimension | None) -> Math:
        """As `math`, but a plain number is followed by its unit."""
        if not self.converts or not dimension or not expr.is_number:
            return self.math(expr, dimension)
        return measure(float(self.shown(expr, dimension)), self._composed(dimension, self.length))

    def _composed(self, dimension: Dimension, length: str) -> str:
        names = {"N": self.force, "m": length, "Pa": f"{self.force}/{length}²"}
        return re.sub("Pa|N|m", lambda unit: names[unit[0]], dimension.unit)

    def unit_for(self, dimension: Dimension | None, is_energy: bool = False) -> str:
        """The unit in which to give a result."""
        if (
            dimension is None
            or not self.subject.has_units
            or dimension.time
            or dimension.temperature
        ):
            return dimension.unit if dimension and self.subject.has_units else ""
        if is_energy and not self._is_imperial:
            return "J"
        if dimension not in (LENGTH, ANGLE) and dimension in self._written:
            return self._written[dimension]
        small = "in" if self._is_imperial else "mm"
        return self._composed(dimension, self.length if dimension == MOMENT else small)

    def quantity(self, number: float, dimension: Dimension | None, unit: str | None = None) -> Math:
        unit = self.unit_for(dimension) if unit is None else unit
        size = unit_size(unit, dimension if unit else None)
        return measure(number / float(size), unit, size)

    def value_of(self, symbol: Symbol) -> Math:
        """A given value, in the unit that it was written in."""
        values = self.subject.values
        dimension = self._known.get(symbol, values[symbol].dimension)
        return self.quantity(values.number(symbol), dimension, values[symbol].unit or None)

    @property
    def note_on_units(self) -> str:
        if self.converts:
            return f"Numbers without a unit are in {tidy_unit(self.force)} and {tidy_unit(self.length)}."
        return ""


def derivative(of: Math, by: Math) -> Math:
    return Math(rf"\frac{{\partial {of.latex}}}{{\partial {by.latex}}}", f"∂{of.plain}/∂{by.plain}")


def joined(names: list[str], limit: int = 12) -> str:
    if len(names) > limit:
        return f"{', '.join(names[:limit])} and {len(names) - limit} more"
    return " and ".join(filter(None, [", ".join(names[:-1]), *names[-1:]]))


def capital(words: str) -> str:
    return words[0].upper() + words[1:]
