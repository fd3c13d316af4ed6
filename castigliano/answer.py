"""An answer: a formula, its number, its shares and its working."""

from __future__ import annotations

import operator
from collections.abc import Callable, Mapping
from functools import cached_property
from typing import TYPE_CHECKING

import sympy
from sympy import Expr, Symbol

from castigliano.errors import InputError, suggestion
from castigliano.model.checks import check_readings
from castigliano.model.consistency import Dimensions, check_units
from castigliano.model.entries import Entry
from castigliano.model.words import capital
from castigliano.solver.data import ProblemData
from castigliano.solver.dispatch import Solver
from castigliano.solver.roots import is_angle, root_for
from castigliano.values import NONE, Dimension, Quantity, Value, exact, read, s, unit_size
from castigliano.values import symbol as symbol_named
from castigliano.values.numeric import UndefinedError
from castigliano.values.units import parse_unit

if TYPE_CHECKING:
    from castigliano.report.document import Document
    from castigliano.report.quantities import Subject

# Finds the same answer with another solver, for values at which the formula breaks down.
Redo = Callable[[Solver], "Answer"]
_OPERATIONS = {"+": operator.add, "-": operator.sub, "×": operator.mul, "/": operator.truediv}


class Answer:
    """A quantity, as a formula and, once its symbols have values, as a number.

    Answers come from a `Solution` or from `formula`, and are not made directly.
    They combine with `+ - * /` and `abs`.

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
        title: str = "the result",
        data: ProblemData | None = None,
    ) -> None:
        self.expr, self.dimension, self.title = sympy.S(expr), dimension, title
        self.data = data or ProblemData()
        self.values, self.has_units = self.data.values, self.data.has_units
        self.solver = self.data.solver
        self._redo: Redo | None = None
        self._source: Answer | None = None  # the answer that this one was made from

    def __float__(self) -> float:
        if self.expr.has(s):
            raise InputError(f"{capital(self.title)} varies along the member. Ask for it .at(s).")
        self.values.require(self.expr)
        solver, redo = self.solver, self._redo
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
        from castigliano.report.quantities import QuantityWriter

        return QuantityWriter(self._subject(None)).unit_for(self.dimension)

    @property
    def conditions(self) -> list[Expr]:
        """What must be positive for the formula to hold: assumptions, and signs that were adopted.

        Examples:
            >>> s = cantilever()
            >>> s.assume("a < L")
            >>> s.solve().energy().conditions
            [L - a]
        """
        return self.data.conditions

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
        from castigliano.report.working import sequel  # loaded only when a working is asked for

        earlier = self._source.working.blocks if self._source else ()
        return sequel(earlier, self._subject(self._number_if_any()))

    def _number_if_any(self) -> float | None:
        return float(self) if self.values.has_number(self.expr) else None

    def _subject(self, number: float | None) -> Subject:
        from castigliano.report.quantities import Subject

        return Subject(self.title, self.expr, self.dimension, number, self.data)

    def solve_for(self, symbol: str | Symbol, target: Value) -> Answer:
        """The value of a symbol at which this answer equals a target.

        Examples:
            >>> print(cantilever().solve().displacement("B", "-y").solve_for("P", "L/360"))
            EI/120L²
        """
        unknown, data = symbol_named(str(symbol)), self.data
        symbols = self.values.expand(self.expr).free_symbols | self.expr.free_symbols
        if unknown not in symbols and data.is_floating:
            raise InputError(
                f"{capital(self.title)} was found in floating point, so it has no formula in "
                f"{unknown}. Solve a model with {unknown} as a symbol, without exact=False."
            )
        if unknown not in symbols:
            nearest = suggestion(unknown, sorted(map(str, symbols)))
            raise InputError(f"The formula of {self.title} has no {unknown}. {nearest}")
        residual = self.expr - data.read(target, self.dimension, "the target")
        root = root_for(unknown, residual, data, self._bounds())
        dimension = data.dimension_of(unknown) or (NONE if is_angle(unknown, residual) else None)
        return self._derived(root, dimension, f"the {unknown} at which {self.title} is {target}")

    def _bounds(self) -> list[Expr]:
        return self.conditions

    def _derived(
        self,
        expr: Expr,
        dimension: Dimension | None,
        title: str,
        redo: Redo | None = None,
        data: ProblemData | None = None,
    ) -> Answer:
        data = data or self.data
        answer = Answer(data.tidy(expr), dimension, title=title, data=data)
        answer._redo, answer._source = redo, self
        return answer

    def _again(self, solver: Solver) -> Answer:
        return self._redo(solver) if self._redo and self.solver is not solver else self

    def _operand(self, value: Value, is_sum: bool) -> Answer:
        if isinstance(value, Answer):
            return value
        written = read(value)
        due = self.dimension if is_sum else (written.weight or written).dimension
        formula = self.data.read(value, due, "the other value")
        dimension = due or self.data.dimension_of(exact(written.magnitude))
        return Answer(formula, dimension, title=str(value), data=self.data)

    def _combine(self, value: Value, sign: str, reflected: bool = False) -> Answer:
        other = self._operand(value, sign in "+-")
        left, right = (other, self) if reflected else (self, other)
        if sign == "/" and right.expr == 0:
            raise InputError(f"Cannot divide by {right.title}, which is zero.")

        def redo(solver: Solver) -> Answer:
            return self._again(solver)._combine(other._again(solver), sign, reflected)

        return self._derived(
            _OPERATIONS[sign](left.expr, right.expr),
            _dimension_of(left, sign, right),
            f"{left.title} {sign} {right.title}",
            redo if other.solver in (None, self.solver) else None,
            self.data.joined(other.data),
        )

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
        title = f"minus {self.title}"
        return self._derived(-self.expr, self.dimension, title, lambda each: -self._again(each))

    def __abs__(self) -> Answer:
        # A load may be given a negative value, so the numbers decide where there are some.
        number, title = self._number_if_any(), f"the size of {self.title}"
        size = abs(self.expr) if number is None else self.expr * (-1 if number < 0 else 1)
        return self._derived(size, self.dimension, title, lambda each: abs(self._again(each)))

    def _sympy_(self) -> Expr:
        return self.expr

    def _quantity_(self) -> Quantity:
        if self.has_units and self.values.has_number(self.expr):
            return Quantity(exact(float(self)), self.dimension)
        return read(self.expr)

    def __str__(self) -> str:
        from castigliano.report.notation import plain

        return plain(self.expr, self.data.loads)

    def __repr__(self) -> str:
        return f"<{self.title}: {self}>"

    def _repr_latex_(self) -> str:
        from castigliano.report.notation import latex

        return rf"$\displaystyle {latex(self.expr, self.data.loads)}$"


def _dimension_of(left: Answer, sign: str, right: Answer) -> Dimension | None:
    if not left.dimension or not right.dimension:
        return (left.dimension or right.dimension) if sign in "+-" else None
    if sign not in "+-":
        return _OPERATIONS[sign](left.dimension, right.dimension)
    if left.dimension != right.dimension:
        raise InputError(
            f"Cannot add or subtract these: {left.title} is {left.dimension}, "
            f"and {right.title} is {right.dimension}."
        )
    return left.dimension


def formula(expression: Value, si_unit: str | None = None, /, **values: Value) -> Answer:
    """Put values, with their units, into a formula such as `energy` and `sections` return.

    Args:
        expression: The formula, as text or SymPy.
        si_unit: Its SI unit, such as "m" or "N m". It is needed only for a plain number in SI,
            or to tell whether kg and lb are masses or weights.
        **values: A value for each symbol, as in `Structure.given`.

    Examples:
        >>> U = cg.energy.bending("P*x", "E*I", ("x", 0, "L"))
        >>> tip = cg.formula(cg.deflection(U, "P"), P="2 kN", L="1.5 m", E="200 GPa", I="8e6 mm^4")
        >>> round(tip.to("mm"), 5)
        1.40625
    """
    quantity = read(expression, what="the formula")
    expr, dimension = exact(quantity.magnitude), quantity.dimension
    if si_unit is not None:
        unit = parse_unit(si_unit)
        if unit.size != 1:
            raise InputError(f"A formula is in SI. Give {unit.dimension.unit}, then ask .to().")
        dimension = unit.dimension
    # A plain number is taken at its word; symbols must bear the dimension out.
    written = Quantity(expr, dimension if expr.is_number else None)
    given = {
        symbol_named(name): read(each, what=f"the value of {name}") for name, each in values.items()
    }
    entries = [Entry.of(expression, "the formula", written, dimension, "load")]
    givens, known = check_units(entries, given)
    check_readings(entries, givens)
    if known is not None and dimension is None:
        dimension = Dimensions(givens, known).checked(expr, "the formula")
    has_units = known is not None or dimension not in (None, NONE)
    return Answer(expr, dimension, title="the formula", data=ProblemData(givens, has_units))
