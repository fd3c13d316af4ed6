"""Answers that come straight from the solver: they have shares and a full working."""

from __future__ import annotations

from collections.abc import Callable, Iterator, Mapping
from functools import cached_property
from typing import TYPE_CHECKING

from castigliano.answer import Answer
from castigliano.errors import InputError, suggestion
from castigliano.solver.data import ProblemData
from castigliano.solver.dispatch import Solver
from castigliano.solver.distribution import Distribution
from castigliano.solver.questions import (
    Displacement,
    Energy,
    Parts,
    Question,
)
from castigliano.values import Dimension

if TYPE_CHECKING:
    from castigliano.report.document import Document


class DirectAnswer(Answer):
    """The answer to a question, or the part of it that belongs to one member or effect."""

    solver: Solver

    def __init__(
        self,
        solver: Solver,
        question: Question,
        dimension: Dimension,
        title: str,
        keys: tuple[str | None, str | None] = (None, None),
        parts: Parts | None = None,
    ) -> None:
        self.question, self._keys, self._known_parts = question, keys, parts
        self.is_whole = keys == (None, None)
        if self.is_whole:
            expr = solver.total(question)
        else:
            expr = question.express(
                solver.analysis(question), sum(self._parts.values(), Distribution())
            )
        super().__init__(expr, dimension, title=title, data=ProblemData.of(solver))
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
        from castigliano.report.quantities import QuantityWriter

        writer = QuantityWriter(self._subject(None))
        return writer.unit_for(self.dimension, is_energy=isinstance(self.question, Energy))

    def _working(self) -> Document:
        from castigliano.report.working import working

        if not self.is_whole:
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
