"""An answer that varies along a member."""

from __future__ import annotations

from functools import cached_property
from typing import NamedTuple, cast

import sympy
from sympy import Expr

from castigliano.answer import Answer
from castigliano.errors import InputError
from castigliano.shares import DirectAnswer
from castigliano.solver.data import ProblemData
from castigliano.solver.dispatch import Solver
from castigliano.solver.extremes import greatest_place
from castigliano.solver.questions import (
    Along,
    DeflectedShape,
    Displacement,
)
from castigliano.values import LENGTH, Value, is_identically_zero, s
from castigliano.values.calculus import integral
from castigliano.values.numeric import Quadrature


class Extreme(NamedTuple):
    value: Answer
    place: Answer


class Curve(DirectAnswer):
    """An answer that is a formula in `s`, the distance along a member from its first node.

    Examples:
        >>> print(cantilever().solve().internal("AB", "M"))
        −P(L − s)
    """

    question: Along

    @cached_property
    def length(self) -> Answer:
        """The member's length, which is the greatest `s`.

        Examples:
            >>> print(cantilever().solve().internal("AB", "M").length)
            L
        """
        name = self.question.member

        def measured(solver: Solver) -> Answer:
            length = solver.algebra.express(
                solver.primary.statics.members[name].element.path.length
            )
            answer = Answer(
                length, LENGTH, title=f"the length of {name}", data=ProblemData.of(solver)
            )
            answer._redo = measured
            return answer

        return measured(self.solver)

    def at(self, place: Value) -> Answer:
        """The value at a distance along the member.

        Examples:
            >>> print(cantilever().solve().deflection_curve("AB", "-y").at("L/2"))
            5PL³/48EI
        """
        is_answer = isinstance(place, Answer)
        distance = place.expr if is_answer else self.data.read(place, LENGTH, "the place")
        if self._is_outside(distance):
            raise InputError(
                f"s = {place} is not on member {self.question.member}. "
                f"Keep it between 0 and {self.length}."
            )

        def redo(solver: Solver) -> Answer:
            return cast(Curve, self._again(solver)).at(Answer(self.values.substitute(distance)))

        title = f"{self.title} at s = {place}"
        return self._derived(self._value_at(distance), self.dimension, title, redo)

    __call__ = at

    def _is_outside(self, distance: Expr) -> bool:
        share = distance / self.length.expr
        if self.values.has_number(share):
            return not -1e-12 <= self.values.number(share) <= 1 + 1e-9
        return bool(share.is_negative or sympy.expand(share - 1).is_positive)

    def _is_at_b(self, distance: Expr) -> bool:
        gap = distance / self.length.expr - 1
        return bool(abs(gap) < 1e-13) if gap.is_number else is_identically_zero(gap)

    def _value_at(self, distance: Expr) -> Expr:
        question, algebra = self.question, self.solver.algebra
        if isinstance(question, DeflectedShape) and self._is_at_b(distance):
            # Where a taper ends in a point, the curve has only a limit; the node has a value.
            end = self.solver.model.members[question.member].b
            return self.solver.total(Displacement(end, question.direction))
        terms = [each.xreplace({s: distance}) for each in sympy.Add.make_args(self.expr)]
        if algebra.is_exact or distance.free_symbols:
            # With its limits known, an integral may now have a closed form.
            return sympy.Add(*terms).replace(Quadrature, integral)
        return algebra.express(algebra.total(map(self.values.number, terms)))

    def greatest(self) -> Extreme:
        """The value farthest from zero, with its sign, and the `s` at which it is found.

        They are formulas if one place serves for all values of the symbols, and else numbers.

        Examples:
            >>> value, place = cantilever().solve().internal("AB", "M").greatest()
            >>> print(value, place)
            −PL 0
        """
        distance = None
        if not self.solver.values_are_special:
            distance = greatest_place(self.expr, self.length.expr, self.data)
        if distance is None:
            if missing := self.values.missing(self.expr):
                raise InputError(
                    f"Where {self.title} is greatest depends on {', '.join(map(str, missing))}. "
                    "Order the symbols with assume(), or give them values."
                )
            return cast(Curve, self._again(self.solver.floating)).greatest()
        place = self._derived(distance, LENGTH, f"the place of the greatest value of {self.title}")
        value = self.at(place)
        value.title = f"the greatest value of {self.title}"
        return Extreme(value, place)

    def _bounds(self) -> list[Expr]:
        return [*self.conditions, self.length.expr - s]
