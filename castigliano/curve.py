"""An answer that varies along a member or a stretch."""

from __future__ import annotations

from collections.abc import Sequence
from contextlib import suppress
from functools import cached_property
from itertools import accumulate
from typing import NamedTuple, cast

import sympy
from sympy import Expr, Symbol

from castigliano.answer import Answer, Origin, derived
from castigliano.errors import InputError
from castigliano.model.words import capital
from castigliano.places import Leg
from castigliano.shares import DirectAnswer
from castigliano.solver.data import ProblemData
from castigliano.solver.dispatch import Solver
from castigliano.solver.extremes import greatest_place
from castigliano.solver.questions import Along, DeflectedShape, Displacement, Length
from castigliano.solver.roots import NoRootError, root_for
from castigliano.values import LENGTH, Value, is_identically_zero, s
from castigliano.values.calculus import integral
from castigliano.values.numeric import Quadrature


class Extreme(NamedTuple):
    value: Answer
    place: Answer


class Piece(NamedTuple):
    """The part of a curve that lies on one segment, as an answer in that segment's own `s`."""

    leg: Leg
    answer: Answer
    start: Expr  # its distance along the curve
    length: Expr

    def local(self, distance: Expr) -> Expr:
        """The segment's own s, at a distance along the curve."""
        along = distance - self.start
        return self.length - along if self.leg.is_reversed else along

    @property
    def onward(self) -> Expr:
        """Its formula, with s from where the curve enters it."""
        return self.answer.expr.xreplace({s: self.local(self.start + s)})


class Curve(Answer):
    """An answer that is a formula in `s`, the distance along a member from its first node.

    Along a stretch, `s` runs from the first-named node. Past a node the formula may change, and
    `expr` is then a `Piecewise`.

    Examples:
        >>> print(cantilever().solve().internal("AB", "M"))
        −P(L − s)
    """

    solver: Solver
    stretch: str
    pieces: Sequence[Piece]

    @cached_property
    def length(self) -> Answer:
        """The length of the member or the stretch, which is the greatest `s`.

        Examples:
            >>> print(cantilever().solve().internal("AB", "M").length)
            L
        """
        last, title = self.pieces[-1], f"the length of {self.stretch}"
        origin = Origin("length", (self,), (), _length_of)
        return derived(last.start + last.length, LENGTH, title, origin)

    def at(self, place: Value) -> Answer:
        """The value at a distance along it.

        Where it jumps, as shear does under a point load, ask of the stretch on one side.

        Examples:
            >>> print(cantilever().solve().deflection_curve("AB", "-y").at("L/2"))
            5PL³/48EI
        """
        is_answer = isinstance(place, Answer)
        distance = place.expr if is_answer else self.data.read(place, LENGTH, "the place")
        if self._side(distance, sympy.S.Zero) == -1 or self._side(distance, self.length.expr) == 1:
            raise InputError(
                f"s = {place} is not on member {self.stretch}. Keep it between 0 and {self.length}."
            )
        first, *others = (self._on(each, distance, place) for each in self._pieces_at(distance))
        if others and not self._agree(first.expr, others[0].expr):
            node = self.pieces[self._pieces_at(distance)[0]].leg.end
            raise InputError(
                f"{capital(self.title)} jumps at {node}, from {first} to {others[0]}. Ask for it "
                f"at that end of {self.pieces[0].leg.start}{node} or of "
                f"{node}{self.pieces[-1].leg.end}."
            )
        return first

    __call__ = at

    def _side(self, distance: Expr, mark: Expr) -> int | None:
        """Whether a distance is short of a mark, at it or past it; None if that is open."""
        gap = (distance - mark) / self.length.expr
        if self.values.has_number(gap):
            share = self.values.number(gap)
            return 0 if abs(share) < 1e-9 else 1 if share > 0 else -1
        return 0 if is_identically_zero(self.values.expand(gap)) else self.data.sign_of(gap)

    def _pieces_at(self, distance: Expr) -> list[int]:
        """The number of the piece that holds a place, or of the two that meet there."""
        for index, following in enumerate(self.pieces[1:]):
            side = self._side(distance, following.start)
            if side is None:
                raise InputError(
                    f"s = {distance} may lie on either side of {following.leg.start}. "
                    f"Say which, as in assume('{distance} < {following.start}')."
                )
            if side <= 0:
                return [index, index + 1] if side == 0 else [index]
        return [len(self.pieces) - 1]

    def _agree(self, one: Expr, other: Expr) -> bool:
        if not self.data.is_floating:
            return is_identically_zero(one - other, self.conditions)
        middles = (x.onward.xreplace({s: x.length / 3}) for x in self.pieces)
        scale = max(abs(self.values.number(each)) for each in (one, other, *middles))
        return abs(self.values.number(one - other)) <= 1e-8 * scale

    def _on(self, index: int, distance: Expr, written: Value) -> Answer:
        piece = self.pieces[index]
        origin = Origin("at", (self,), (index, distance), _at_again)
        value = _value_at(piece, piece.local(distance))
        return derived(value, self.dimension, f"{self.title} at s = {written}", origin)

    def greatest(self) -> Extreme:
        """The value farthest from zero, with its sign, and the `s` at which it is found.

        They are formulas if one place serves for all values of the symbols, and else numbers.

        Examples:
            >>> value, place = cantilever().solve().internal("AB", "M").greatest()
            >>> print(value, place)
            −PL 0
        """
        found = None
        if not self.solver.values_are_special:
            found = greatest_place([(x.onward, x.length) for x in self.pieces], self.data)
        if found is None:
            if missing := self.values.missing(self.expr):
                raise InputError(
                    f"Where {self.title} is greatest depends on {', '.join(map(str, missing))}. "
                    "Order the symbols with assume(), or give them values."
                )
            return cast(Curve, self._remade(self.solver.floating)).greatest()
        piece, title = self.pieces[found[0]], f"the greatest value of {self.title}"
        distance = piece.start + found[1]
        place = derived(distance, LENGTH, f"the place of {title}", Origin("place", (self,)))
        value = _value_at(piece, piece.local(distance))
        # Its place may rest on a value such as P = -3wL/4, and so then does its formula.
        value = value.xreplace({x: self.values.expand(x) for x in self.solver.model.shaping})
        origin = Origin("greatest", (self,), (found[0], place.expr), _at_again)
        return Extreme(derived(value, self.dimension, title, origin), place)

    def _root(self, unknown: Symbol, goal: Expr) -> Expr:
        if unknown != s:
            return super()._root(unknown, goal)
        found: list[Expr] = []
        for piece in self.pieces:
            with suppress(NoRootError):
                bounds = [*self.data.limits, piece.length - s]
                if piece.onward.has(s):
                    found.append(piece.start + root_for(s, piece.onward - goal, self.data, bounds))
        if len(found) > 1:
            listed = " or ".join(str(self.data.tidy(each)) for each in found)
            raise InputError(f"s may be {listed}. Ask along a shorter stretch.")
        if not found:
            raise NoRootError(s)
        return found[0]


class DirectCurve(Curve, DirectAnswer):
    """A curve along one segment, straight from the solver."""

    question: Along

    @cached_property
    def stretch(self) -> str:  # type: ignore[override]
        return self.question.member

    @cached_property
    def pieces(self) -> Sequence[Piece]:  # type: ignore[override]
        leg = Leg(self.solver.model.members[self.stretch])
        return [Piece(leg, self, sympy.S.Zero, self.solver.total(Length(self.stretch)))]


class JoinedCurve(Curve):
    """A curve made of one answer for each leg of a stretch, each in its segment's own `s`."""

    def __init__(
        self, stretch: str, legs: Sequence[Leg], answers: Sequence[Answer], title: str
    ) -> None:
        solver = answers[0].solver
        assert solver
        lengths = [solver.total(Length(leg.member.name)) for leg in legs]
        starts = accumulate(lengths, initial=sympy.S.Zero)
        self.stretch = stretch
        self.pieces = [Piece(*each) for each in zip(legs, answers, starts, lengths, strict=False)]
        data = answers[0].data
        for each in answers[1:]:
            data = data.joined(each.data)
        origin = Origin("stretch", tuple(answers), (stretch, legs, title), _joined_again)
        expr = _piecewise(self.pieces, data)
        super().__init__(expr, answers[0].dimension, title=title, data=data, origin=origin)


def _piecewise(pieces: Sequence[Piece], data: ProblemData) -> Expr:
    branches: list[tuple[Expr, object]] = []
    for piece in pieces:
        formula = data.tidy(piece.answer.expr.xreplace({s: piece.local(s)}))
        if branches and _is_same(branches[-1][0], formula, data):
            formula = branches.pop()[0]
        branches.append((formula, s <= piece.start + piece.length))
    return sympy.Piecewise(*branches[:-1], (branches[-1][0], True))


def _is_same(one: Expr, other: Expr, data: ProblemData) -> bool:
    if one.is_Float and other.is_Float:
        return bool(abs(one - other) <= 1e-10 * abs(one))
    return one == other or not data.is_floating and is_identically_zero(one - other)


def _value_at(piece: Piece, distance: Expr) -> Expr:
    """At a distance along the piece's own segment."""
    answer, gap = piece.answer, distance / piece.length - 1
    assert answer.solver
    algebra, question = answer.solver.algebra, getattr(answer, "question", None)
    is_at_b = abs(gap) < 1e-13 if gap.is_number else is_identically_zero(gap)
    if isinstance(question, DeflectedShape) and is_at_b:
        # Where a taper ends in a point, the curve has only a limit; the node has a value.
        return answer.solver.total(Displacement(piece.leg.member.b, question.direction))
    terms = [each.xreplace({s: distance}) for each in sympy.Add.make_args(answer.expr)]
    if algebra.is_exact or distance.free_symbols:
        # With its limits known, an integral may now have a closed form.
        return sympy.Add(*terms).replace(Quadrature, integral)
    return algebra.express(algebra.total(map(answer.values.number, terms)))


def _at_again(curve: Curve, index: int, distance: Expr) -> Answer:
    return curve._on(index, curve.values.substitute(distance), distance)


def _length_of(curve: Curve) -> Answer:
    return curve.length


def _joined_again(*parts: object) -> Answer:
    *answers, stretch, legs, title = parts
    return JoinedCurve(stretch, legs, answers, title)  # type: ignore[arg-type]
