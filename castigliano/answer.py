"""An answer: a formula, its number, its shares and its working."""

from __future__ import annotations

import operator
from collections.abc import Callable, Mapping
from functools import cached_property
from typing import TYPE_CHECKING

import sympy
from sympy import Expr, Symbol

from castigliano.analysis.extremes import root_for, tidied
from castigliano.errors import InputError, suggestion
from castigliano.model.consistency import Dimensions
from castigliano.present.document import Document
from castigliano.present.notation import latex, plain
from castigliano.present.scribe import Scribe, Subject, capital
from castigliano.present.working import sequel
from castigliano.values import (
    NONE,
    Dimension,
    Givens,
    Quantity,
    Value,
    exact,
    read,
    s,
    unit_size,
)
from castigliano.values import symbol as symbol_named
from castigliano.values.numeric import UndefinedError

if TYPE_CHECKING:
    from castigliano.analysis.solver import Solver


class Answer:
    """A quantity, as a formula and, once its symbols have values, as a number.

    Answers come from a `Solution`. They combine with `+ - * /` and `abs`.

    Attributes:
        expr: The formula, always a SymPy expression. With units, it is in SI.
        title: What was asked, in words.

    Examples:
        >>> tip = cantilever().solve().displacement("B", "-y")
        >>> tip.expr
        L**3*P/(3*E*I)
        >>> print("P" / tip)
        3EI/L³
    """

    def __init__(
        self,
        expr: Expr,
        dimension: Dimension | None = None,
        *,
        values: Givens | None = None,
        has_units: bool = False,
        title: str = "the result",
        solver: Solver | None = None,
        redo: Callable[[Solver], Answer] | None = None,
        source: Answer | None = None,
    ) -> None:
        self.expr, self.dimension, self.title = sympy.S(expr), dimension, title
        self.values = solver.model.givens if solver else values or Givens()
        self.has_units = solver.model.dimensions is not None if solver else has_units
        self._solver = solver
        # The same answer from another solver, for values at which the formula breaks down.
        self._redo = redo
        self._source = source  # the answer that this one was made from

    def __float__(self) -> float:
        if self.expr.has(s):
            raise InputError(f"{capital(self.title)} varies along the member. Ask for it .at(s).")
        self.values.require(self.expr)
        solver, redo = self._solver, self._redo
        if not solver or not redo or not solver.algebra.is_exact:
            return self.values.number(self.expr)
        if not solver.values_are_special:
            try:
                return self.values.number(self.expr)
            except UndefinedError:
                pass
        return float(redo(solver.floating))

    def to(self, unit: str) -> float:
        """The number of a unit, such as "mm" or "kN m".

        Examples:
            >>> s = cantilever()
            >>> s.given(P="2 kN", L="1.5 m", E="200 GPa", I="8e6 mm^4")
            >>> round(s.solve().displacement("B", "-y").to("mm"), 5)
            1.40625
        """
        size = unit_size(unit, self.dimension)
        number = float(self)
        if not self.has_units and self.dimension != NONE:
            raise InputError(
                f"The model has no units, so {self.title} cannot be given in {unit}. "
                "Use float(answer), or give every value its unit."
            )
        return number / float(size)

    @property
    def unit(self) -> str:
        """A unit that suits this answer and the model's own; "" for a model with none.

        Examples:
            >>> s = cantilever()
            >>> s.given(P="2 kip", L="5 ft")
            >>> s.solve().displacement("B", "y").unit
            'in'
        """
        return Scribe(self._subject(None)).unit_for(self.dimension)

    @property
    def conditions(self) -> list[Expr]:
        """What must be positive for the formula to hold: assumptions, and signs that were adopted.

        Examples:
            >>> s = cantilever()
            >>> s.assume("a < L")
            >>> s.solve().energy().conditions
            [L - a]
        """
        return list(self._solver.algebra.signs.conditions) if self._solver else []

    @cached_property
    def by_member(self) -> Mapping[str, Answer]:
        """The share of each member, and of each support that yields. They add up to the whole.

        Examples:
            >>> print(cantilever().solve().energy().by_member["AB"])
            P²L³/6EI
        """
        return self._split(0)

    @cached_property
    def by_effect(self) -> Mapping[str, Answer]:
        """The share of axial, bending, shear, torsion, spring, temperature, misfit, settlement.

        Examples:
            >>> list(cantilever().solve().displacement("B", "y").by_effect)
            ['bending']
        """
        return self._split(1)

    def _split(self, by: int) -> Mapping[str, Answer]:
        raise InputError(
            f"{capital(self.title)} has no shares. Ask those of a displacement or an energy."
        )

    @cached_property
    def working(self) -> Document:
        """The solution step by step, with `.markdown()`, `.latex()`, `.html()` and `.text()`.

        Examples:
            >>> "PL³/3EI" in cantilever().solve().displacement("B", "-y").working.text()
            True
        """
        return self._working()

    def _working(self) -> Document:
        earlier = self._source.working.blocks if self._source else ()
        return sequel(earlier, self._subject(self._number_if_any()))

    def _number_if_any(self) -> float | None:
        has_values = not self.expr.has(s) and not self.values.missing(self.expr)
        return float(self) if has_values else None

    def _subject(self, number: float | None) -> Subject:
        return Subject(
            self.title, self.expr, self.dimension, number, self.values, self.has_units, self._solver
        )

    def solve_for(self, symbol: str | Symbol, target: Value) -> Answer:
        """The value of a symbol at which this answer equals a target.

        Examples:
            >>> print(cantilever().solve().displacement("B", "-y").solve_for("P", "L/360"))
            EI/120L²
        """
        unknown = symbol_named(str(symbol))
        model = self._solver.model if self._solver else None
        names = {
            each.name
            for each in self.values.expand(self.expr).free_symbols | self.expr.free_symbols
        }
        if unknown.name not in names:
            raise InputError(
                f"The formula of {self.title} has no {unknown}. {suggestion(unknown, sorted(names))}"
            )
        residual = self.expr - self._read(target, self.dimension, "the target")
        is_size = (
            not model
            or unknown == s
            or any(self.values.expand(each).has(unknown) or each == unknown for each in model.sizes)
        )
        root = root_for(unknown, residual, self.values, self._bounds(), is_size)
        dimension = self._dimensions().known.get(unknown) if self.has_units else None
        if dimension is None and any(
            each.has(unknown) for each in self.expr.atoms(sympy.sin, sympy.cos, sympy.tan)
        ):
            dimension = NONE
        return self._derived(
            root, dimension, f"the {unknown} at which {self.title} is {target}", None
        )

    def _bounds(self) -> list[Expr]:
        return self.conditions

    def _dimensions(self) -> Dimensions:
        return Dimensions(self.values, self._solver and self._solver.model.dimensions)

    def _read(self, value: Value, due: Dimension | None, what: str) -> Expr:
        """A value that must agree with the model about units."""
        magnitude, dimension, *_ = read(value, due, what)
        if self.has_units and dimension is None and due is not None:
            self._dimensions().require(exact(magnitude), due, what)
        elif not self.has_units and dimension not in (None, NONE):
            raise InputError(f"The model has no units, but {what} has. Give a bare number.")
        formula = exact(magnitude)
        is_floating = self._solver and not self._solver.algebra.is_exact
        return self.values.substitute(formula) if is_floating else formula

    def _derived(
        self,
        expr: Expr,
        dimension: Dimension | None,
        title: str,
        redo: Callable[[Solver], Answer] | None,
    ) -> Answer:
        return Answer(
            tidied(expr, self.conditions, self.values), dimension, values=self.values,
            has_units=self.has_units, title=title, solver=self._solver, redo=redo, source=self,
        )  # fmt: skip

    def _again(self, solver: Solver) -> Answer:
        return self._redo(solver) if self._redo and self._solver is not solver else self

    def _combine(self, other: Value, sign: str, reflected: bool = False) -> Answer:
        operation = {
            "+": operator.add,
            "-": operator.sub,
            "×": operator.mul,
            "/": operator.truediv,
        }[sign]
        is_sum = sign in "+-"
        if not isinstance(other, Answer):
            written = read(other, self.dimension if is_sum else None)
            dimension = self.dimension if is_sum else (written.weight or written).dimension
            formula = self._read(other, dimension, "the other value")
            if not is_sum and dimension is None:
                dimension = (
                    NONE
                    if formula.is_number
                    else self._dimensions().of(exact(written.magnitude))
                    if self.has_units
                    else None
                )
            other = Answer(
                formula, dimension, values=self.values, has_units=self.has_units, title=str(other)
            )
        _require_compatible(self, other, is_sum)
        left, right = (other, self) if reflected else (self, other)
        if sign == "/" and right.expr == 0:
            raise InputError(f"Cannot divide by {right.title}, which is zero.")
        dimension = (
            self.dimension
            if is_sum
            else left.dimension and right.dimension and operation(left.dimension, right.dimension)
        )
        has_one_source = other._solver in (None, self._solver)
        combined = self._derived(
            operation(left.expr, right.expr), dimension, f"{left.title} {sign} {right.title}",
            (lambda solver: self._again(solver)._combine(other._again(solver), sign, reflected)) if has_one_source else None,
        )  # fmt: skip
        combined.values = Givens({**other.values, **self.values})
        return combined

    def __add__(self, other: Value) -> Answer:
        return self._combine(other, "+")

    def __radd__(self, other: Value) -> Answer:
        return self if other == 0 else self._combine(other, "+", True)

    def __sub__(self, other: Value) -> Answer:
        return self._combine(other, "-")

    def __rsub__(self, other: Value) -> Answer:
        return self._combine(other, "-", True)

    def __mul__(self, other: Value) -> Answer:
        return self._combine(other, "×")

    __rmul__ = __mul__

    def __truediv__(self, other: Value) -> Answer:
        return self._combine(other, "/")

    def __rtruediv__(self, other: Value) -> Answer:
        return self._combine(other, "/", True)

    def __neg__(self) -> Answer:
        return self._derived(
            -self.expr, self.dimension, f"minus {self.title}", lambda solver: -self._again(solver)
        )

    def __abs__(self) -> Answer:
        # A load may be given a negative value, so the numbers decide where there are some.
        number = self._number_if_any()
        size = abs(self.expr) if number is None else -self.expr if number < 0 else self.expr
        return self._derived(
            size,
            self.dimension,
            f"the size of {self.title}",
            lambda solver: abs(self._again(solver)),
        )

    def _sympy_(self) -> Expr:
        return self.expr

    def _quantity_(self) -> Quantity:
        if self.has_units and not self.values.missing(self.expr) and not self.expr.has(s):
            return Quantity(exact(float(self)), self.dimension)
        return read(self.expr)

    def _loads(self) -> frozenset[Symbol]:
        return self._solver.model.load_symbols if self._solver else frozenset()

    def __str__(self) -> str:
        return plain(self.expr, self._loads())

    def __repr__(self) -> str:
        return f"<{self.title}: {self}>"

    def _repr_latex_(self) -> str:
        return rf"$\displaystyle {latex(self.expr, self._loads())}$"


def _require_compatible(one: Answer, other: Answer, is_sum: bool) -> None:
    if is_sum and one.dimension and other.dimension and one.dimension != other.dimension:
        raise InputError(
            f"Cannot add {one.title}, {one.dimension}, to {other.title}, {other.dimension}."
        )
    shared = one.values.keys() & other.values.keys()
    if one.has_units != other.has_units or any(
        one.values.formula(x) != other.values.formula(x) for x in shared
    ):
        raise InputError(
            f"{capital(one.title)} and {other.title} rest on different values. Combine their numbers."
        )
