"""Answers that come straight from the solver: they have shares and a full working."""

from __future__ import annotations

from collections.abc import Callable, Iterator, Mapping
from functools import cached_property
from typing import NamedTuple

import sympy
from sympy import Expr

from castigliano.analysis.extremes import greatest_place
from castigliano.analysis.questions import Along, Parts, Question
from castigliano.analysis.series import Series
from castigliano.analysis.solver import Solver
from castigliano.answer import Answer
from castigliano.errors import InputError, suggestion
from castigliano.present.document import Document
from castigliano.present.working import working
from castigliano.values import LENGTH, Dimension, Value, s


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
        whole: Answer | None = None,
    ) -> None:
        self.solver, self.question, self._keys, self._known_parts = solver, question, keys, parts
        if keys == (None, None):
            expr = solver.total(question)
        else:
            expr = question.express(solver.analysis(question), sum(self._parts.values(), Series()))
        super().__init__(
            expr, dimension, title=title, solver=solver, source=whole,
            redo=lambda other: type(self)(other, question, dimension, title, keys),
        )  # fmt: skip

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
            return type(self)(
                self.solver, self.question, self.dimension, title, keys, groups[name], self
            )

        return Shares(list(groups), share)

    def _working(self) -> Document:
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
            return Answer(
                length, LENGTH, title=f"the length of {name}", solver=solver, redo=measured
            )

        return measured(self.solver)

    def at(self, place: Value) -> Answer:
        """The value at a distance along the member.

        Examples:
            >>> print(cantilever().solve().deflection_curve("AB", "-y").at("L/2"))
            5PL³/48EI
        """
        distance = (
            place.expr if isinstance(place, Answer) else self._read(place, LENGTH, "the place")
        )
        share = distance / self.length.expr
        is_outside = share.is_negative or (share - 1).is_positive and not share.has(sympy.Float)
        if not self.values.missing(share) and not share.has(s):
            is_outside = not -1e-12 <= self.values.number(share) <= 1 + 1e-9
        if is_outside:
            raise InputError(
                f"s = {place} is not on member {self.question.member}. Keep it between 0 and {self.length}."
            )
        return self._derived(
            self._value_at(distance), self.dimension, f"{self.title} at s = {place}",
            lambda solver: self._again(solver).at(Answer(self.values.substitute(distance))),  # type: ignore[attr-defined]
        )  # fmt: skip

    def _value_at(self, distance: Expr) -> Expr:
        terms = [each.xreplace({s: distance}) for each in sympy.Add.make_args(self.expr)]
        if not self.expr.has(sympy.Float) or distance.free_symbols:
            return sympy.Add(*terms)
        total = self.solver.algebra.total(self.values.number(each) for each in terms)
        return self.solver.algebra.express(total)

    def greatest(self) -> Extreme:
        """The value farthest from zero, with its sign, and the `s` at which it is found.

        Examples:
            >>> value, place = cantilever().solve().internal("AB", "M").greatest()
            >>> print(value, place)
            −PL 0
        """
        if self.solver.values_are_special:
            return self._again(self.solver.floating).greatest()  # type: ignore[attr-defined]
        distance = greatest_place(self.expr, self.length.expr, self.values, self.conditions)
        place = self._derived(
            distance, LENGTH, f"the place of the greatest value of {self.title}", None
        )
        value = self.at(place)
        value.title = f"the greatest value of {self.title}"
        return Extreme(value, place)

    def _bounds(self) -> list[Expr]:
        return [*self.conditions, self.length.expr - s]
