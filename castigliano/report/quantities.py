"""Writes one problem's quantities: its loads first, and its numbers in the user's own units."""

import re
from collections.abc import Mapping
from typing import NamedTuple

import sympy
from sympy import Expr, Symbol

from castigliano.report.notation import Math, math, measure, tidy_unit
from castigliano.solver.data import ProblemData
from castigliano.values import ANGLE, FORCE, LENGTH, MOMENT, STIFFNESS, Dimension, s, unit_size
from castigliano.values.units import force_in

_IMPERIAL = ("in", "ft", "yd", "inch", "inches", "foot", "feet")


class Subject(NamedTuple):
    """The answer that a working arrives at."""

    title: str
    expr: Expr
    dimension: Dimension | None
    number: float | None
    data: ProblemData


class QuantityWriter:
    def __init__(self, subject: Subject) -> None:
        self.subject, self.data = subject, subject.data
        solver = self.data.solver
        self.loads = set(self.data.loads)
        self._written: Mapping[Dimension, str] = solver.model.units if solver else {}
        self._own: dict[Symbol, Dimension] = {s: LENGTH}
        self._length = self._written.get(LENGTH, "m")
        self._is_imperial = self._length.lower() in _IMPERIAL
        forces = [force_in(self._written.get(each, "")) for each in (FORCE, STIFFNESS, MOMENT)]
        self._force = next(filter(None, forces), "lbf" if self._is_imperial else "N")
        # A formula holds in any units. Plain numbers are put into those that the user wrote.
        self._converts = self.data.has_units and self.data.is_floating

    def introduce(self, symbol: Symbol, dimension: Dimension, is_load: bool = True) -> None:
        """Take note of a symbol that the working adds to the model's."""
        self._own[symbol] = dimension
        if is_load:
            self.loads.add(symbol)

    def shown(self, expr: Expr, dimension: Dimension) -> Expr:
        """An expression of the solver, in the units of the working."""
        if not self._converts:
            return expr
        scaled = expr.xreplace({x: x * self._size(each) for x, each in self._own.items()})
        return sympy.expand_mul(scaled / self._size(dimension), deep=False)

    def _size(self, dimension: Dimension) -> Expr:
        force, length = unit_size(self._force, FORCE), unit_size(self._length)
        size = force**dimension.force * length**dimension.length
        return size if size == 1 else sympy.Float(size)

    def math(self, expr: Expr, dimension: Dimension | None = None) -> Math:
        return math(expr if dimension is None else self.shown(expr, dimension), self.loads)

    def with_unit(self, expr: Expr, dimension: Dimension | None) -> Math:
        """As `math`, but a plain number is followed by its unit."""
        if not self._converts or not dimension or not expr.is_number:
            return self.math(expr, dimension)
        return measure(float(self.shown(expr, dimension)), self._composed(dimension, self._length))

    def _composed(self, dimension: Dimension, length: str) -> str:
        names = {"N": self._force, "m": length, "Pa": f"{self._force}/{length}²"}
        return re.sub("Pa|N|m", lambda unit: names[unit[0]], dimension.unit)

    def unit_for(self, dimension: Dimension | None, is_energy: bool = False) -> str:
        """The unit in which to give a result."""
        if dimension is None or not self.data.has_units:
            return ""
        if is_energy and not self._is_imperial:
            return "J"
        if dimension not in (LENGTH, ANGLE) and dimension in self._written:
            return tidy_unit(self._written[dimension])
        if dimension.time or dimension.temperature:
            return dimension.unit
        small = "in" if self._is_imperial else "mm"
        return self._composed(dimension, self._length if dimension == MOMENT else small)

    def quantity(self, number: float, dimension: Dimension | None, unit: str) -> Math:
        size = unit_size(unit, dimension if unit else None)
        return measure(number / float(size), unit, size)

    def value_of(self, symbol: Symbol) -> Math:
        """A given value, in the unit that it was written in."""
        values = self.data.values
        dimension = self.data.dimension_of(symbol) or values[symbol].dimension
        unit = values[symbol].unit or self.unit_for(dimension)
        return self.quantity(values.number(symbol), dimension, unit)

    @property
    def note_on_units(self) -> str:
        units = f"{tidy_unit(self._force)} and {tidy_unit(self._length)}"
        return f"Numbers without a unit are in {units}." if self._converts else ""
