"""Answers that come straight from the solver: they have shares and a full working."""

from __future__ import annotations

from collections.abc import Callable, Iterator, Mapping
from functools import cached_property
from typing import TYPE_CHECKING, NamedTuple, cast

import sympy
from sympy import Expr

from castigliano.analysis.extremes import greatest_place
from castigliano.analysis.questions import (
    Along,
    DeflectedShape,
    Displacement,
    Energy,
    Parts,
    Question,
)
from castigliano.analysis.series import Series
from castigliano.analysis.setting import Setting
from castigliano.analysis.solver import Solver
from castigliano.answer import Answer
from castigliano.errors import InputError, suggestion
from castigliano.present.scribe import Scribe
from castigliano.values import LENGTH, Dimension, Value, is_identically_zero, s
from castigliano.values.calculus import integral
from castigliano.values.numeric import Quadrature

if TYPE_CHECKING:
    from castigliano.present.document import Document


class Solved(Answer):
    """The answer to a question, or the part of it that belongs to one member or effect."""

    def __init__(
        self,
        solver: Solver,
        question: Question,
        dimension: Dimension,
        title: str,
        keys: tuple[str | None, str | None] = (None, None),
        parts: Parts | None = None,
    ) -> None:
        self.solver, self.question, self._keys, self._known_parts = solver, question, keys, parts
        if keys == (None, None):
            expr = solver.total(question)
        else:
            expr = question.express(solver.analysis(question), sum(self._parts.values(), Series()))
        super().__init__(expr, dimension, title=title, setting=Setting.of(solver))
        self._redo = lambda other: type(self)(other, question, dimension, title, keys)

    @cached_property
    def _parts(self) -> Parts:
        parts = self.solver.parts(self.question) if self._known_parts is None else self._known_parts
        return {
            key: part
            for key, part in parts.items()
            if all(wanted in (None, name) for wanted, name in zip(self._keys, key, strict=True))
        }

    def _split(self, by: int) -> Mapping[str, Answer]:
        groups: dict[str, Parts] = {}
        for key, part in self._parts.items():
            groups.setdefault(key[by], {})[key] = part

        def share(name: str) -> Answer:
            keys = (name, self._keys[1]) if by == 0 else (self._keys[0], name)
            assert self.dimension is not None
            title = f"the share of {name} in {self.title}"
            part = type(self)(self.solver, self.question, self.dimension, title, keys, groups[name])
            part._source = self
            return part

        return Shares(list(groups), share)

    @property
    def unit(self) -> str:
        if isinstance(self.question, Displacement) and self.question.turns:
            return "rad"
        scribe = Scribe(self._subject(None))
        return scribe.unit_for(self.dimension, is_energy=isinstance(self.question, Energy))

    def _working(self) -> Document:
        from castigliano.working import working

        if self._keys != (None, None):
            return super()._working()
        return working(self._subject(self._number_if_any()), self.question)


class Shares(Mapping[str, Answer]):
    """Each share is put into its textbook form only when it is looked up."""

    def __init__(self, names: list[str], make: Callable[[str], Answer]) -> None:
        self._made: dict[str, Answer | None] = dict.fromkeys(names)
        self._make = make

    def __getitem__(self, name: str) -> Answer:
        if name not in self._made:
            raise _NoShareError(f"There is no share for {name}. {suggestion(name, self._made)}")
        share = self._made[name] = self._made[name] or self._make(name)
        return share

    def __iter__(self) -> Iterator[str]:
        return iter(self._made)

    def __len__(self) -> int:
        return len(self._made)

    def __repr__(self) -> str:
        return "{" + ", ".join(f"{name!r}: {share}" for name, share in self.items()) + "}"


class _NoShareError(InputError, KeyError):
    def __str__(self) -> str:
        return str(self.args[0])


class Extreme(NamedTuple):
    value: Answer
    place: Answer


class Curve(Solved):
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
                length, LENGTH, title=f"the length of {name}", setting=Setting.of(solver)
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
        distance = place.expr if is_answer else self._setting.read(place, LENGTH, "the place")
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
            distance = greatest_place(self.expr, self.length.expr, self._setting)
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
