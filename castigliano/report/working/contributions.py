"""The part of a working that goes through the members one by one."""

from collections import defaultdict
from collections.abc import Iterator

from sympy import Expr

from castigliano.algebra import Scalar
from castigliano.model.words import INTERNAL_FORCES, capital, joined
from castigliano.report.document import Block, Equation, Heading, Paragraph
from castigliano.report.notation import Factor, Math, derivative, label
from castigliano.report.working.cut import Cut
from castigliano.report.working.truss import fits_the_table, truss_table
from castigliano.report.working.writer import Share, Writer
from castigliano.solver.distribution import ONE
from castigliano.solver.terms import Term
from castigliano.values import ENERGY, LENGTH

MAX_MEMBERS = 10
MAX_BARS = 30
_REMARKS = {
    "temperature": "The change of temperature imposes a strain on which this force works.",
    "misfit": "The misfit imposes a strain on which this force works.",
    "settlement": "The reaction works against the settlement.",
}


class Contributions:
    """Each term of an energy, or of its derivative by the varied load."""

    def __init__(self, writer: Writer, shares: list[Share], stem: str) -> None:
        self.writer, self.varied, self.stem = writer, writer.varied, stem
        self.dimension = ENERGY / self.varied.dimension if self.varied else ENERGY
        self.shares: dict[str, list[Share]] = defaultdict(list)
        for term, size in shares:
            self.shares[term.name].append((term, size))
        self.addends: list[Expr] = []  # the values that have been shown, and the rest as one

    def blocks(self) -> Iterator[Block]:
        bars, others, idle = self._sorted_out()
        shown_bars, shown = self._greatest(bars, MAX_BARS), self._greatest(others, MAX_MEMBERS)
        yield Heading("Member by member")
        if any(each.bends for each in self.writer.model.members.values()):
            yield Paragraph(self._method())
        for name in shown:
            yield from (
                self._member(name) if name in self.writer.model.members else self._support(name)
            )
        if shown_bars:
            rows = [self.shares[name][0] for name in shown_bars]
            yield from truss_table(self.writer, rows, self._add(shown_bars), self.dimension)
        if idle:
            reason = "no counted force" + (" that changes with this load" if self.varied else "")
            verb = "adds" if len(idle) == 1 else "add"
            yield Paragraph(f"{capital(joined(idle))} {verb} nothing, having {reason}.")
        if hidden := sorted({*bars, *others} - {*shown_bars, *shown}):
            words = f"{len(hidden)} smaller contributions are left out. Together they give "
            yield Paragraph([words, self.writer.math(self._add(hidden)), "."])

    def _sorted_out(self) -> tuple[list[str], list[str], list[str]]:
        """The bars for the table, the other members and supports, and those that add nothing."""
        bars: list[str] = []
        others: list[str] = []
        idle: list[str] = []
        for name, shares in self.shares.items():
            is_bar = fits_the_table(self.writer, shares)
            (bars if is_bar else others if self._acting(name) else idle).append(name)
        return bars, others, idle

    def _method(self) -> str:
        steps = "Integrate the square of each internal force over twice its rigidity."
        if self.varied:
            steps = (
                "Differentiate under the integral sign: each internal force, "
                "times its derivative, over its rigidity."
            )
        if self.writer.statics.redundancy:
            steps = f"Put the redundants into the internal forces. {steps}"
        if not self.writer.is_plane:
            return f"{steps} Signs follow each member's axes, from its first node to its second."
        return (
            f"{steps} Tension is positive. So is a moment that stretches the right-hand side, "
            "looking from a member's first node to its second: sagging, from left to right."
        )

    def _size(self, names: list[str]) -> Scalar:
        return self.writer.algebra.total(size for name in names for _, size in self.shares[name])

    def _add(self, names: list[str]) -> Expr:
        self.addends.append(self.writer.formula(self._size(names), self.dimension))
        return self.addends[-1]

    def _greatest(self, names: list[str], limit: int) -> list[str]:
        if len(names) <= limit:
            return names
        ranked = sorted(names, key=lambda name: -self.writer.rough_size(self._size([name])))
        return [name for name in names if name in ranked[:limit]]

    def _acting(self, name: str) -> list[Share]:
        """The terms to show. An integral may vanish though neither of its factors does."""
        derivation = self.writer.derivation
        return [
            (term, size)
            for term, size in self.shares[name]
            if not self.writer.algebra.is_zero(size)
            or (derivation.loads(term, derivation.rates) and derivation.loads(term))
        ]

    def _member(self, name: str) -> Iterator[Block]:
        writer, cut = self.writer, Cut(self.writer, name)
        yield Heading(f"{cut.member.kind.capitalize()} {name}", 2, name)
        if cut.member.kind != "spring":
            yield Paragraph(cut.describe())
        stated = set()
        for term, size in self._acting(name):
            component, rate = term.deformation.component, None
            if self.varied:
                rate = cut.rate(writer.derivation.rates, component, self.varied.dimension)
            if component not in stated:
                stated.add(component)
                force = cut.force(writer.derivation.solved, component)
                noun = INTERNAL_FORCES["M" if component == "Mz" and writer.is_plane else component]
                yield from self._force(noun, cut.name_of(component), force, rate)
            yield from self._result(term, size, self._steps(cut, term, rate))

    def _steps(self, cut: Cut, term: Term, rate: Expr | None) -> list[Expr | None]:
        if term.is_nonlinear:
            extension = self.writer.formula(self.writer.derivation.extension(term), LENGTH)
            return [None if rate is None else Factor(extension, 0) * Factor(rate, 1)]
        force = cut.actual(term.deformation.component)
        integral = cut.integral(cut.strain(term, force) * _other_factor(term, force, rate))
        return [integral, cut.multiplied_out(integral)]

    def _support(self, name: str) -> Iterator[Block]:
        writer, derivation = self.writer, self.writer.derivation
        yield Heading(capital(name), 2)
        for term, size in self._acting(name):
            held, rate = writer.support_of(term), None
            if self.varied:
                rate = writer.reaction_rate(held, derivation.rates, self.varied.dimension)
            symbol = writer.math(derivation.name_of(held)[0])
            yield from self._force(
                "reaction", symbol, writer.reaction(held, derivation.solved), rate
            )
            actual = writer.reaction(held, {ONE: writer.analysis.forces})
            step = writer.yielding(term, actual) * _other_factor(term, actual, rate)
            yield from self._result(term, size, [step])

    def _force(self, noun: str, name: Math, force: Expr, rate: Expr | None) -> Iterator[Block]:
        math = self.writer.math
        yield Paragraph(f"The {noun} and its derivative:" if self.varied else f"The {noun}:")
        yield Equation([name, math(force)])
        if self.varied:
            yield Equation([derivative(name, math(self.varied.symbol)), math(rate)])

    def _result(self, term: Term, size: Scalar, steps: list[Expr | None]) -> Iterator[Block]:
        writer, parts = self.writer, [_remark(term)]
        data = writer.varied_at_its_value
        if parts[0] or data:
            yield Paragraph([*parts, " With ", data, ":"] if data else parts)
        index = term.name.removeprefix("support ")
        if len(self._acting(term.name)) > 1:
            has_two_planes = term.deformation.effect in ("bending", "shear") and not writer.is_plane
            index += f",{term.deformation.component if has_two_planes else term.deformation.effect}"
        self.addends.append(writer.formula(size, self.dimension))
        sides = [writer.math(each) for each in (*steps, self.addends[-1]) if each is not None]
        yield Equation([label(self.stem, index), *sides])


def _other_factor(term: Term, force: Expr, rate: Expr | None) -> Expr:
    """What multiplies a strain: the derivative of the force, or for an energy the force."""
    if rate is not None:
        return Factor(rate, 1)
    return Factor(force, 0) / 2 if term.deformation.flexibility else Factor(force, 1)


def _remark(term: Term) -> str:
    if term.is_nonlinear:
        return "The spring's extension follows from its law."
    if missing := term.deformation.missing:
        return f"The answer does not depend on {joined(missing)}, so any value will do."
    return _REMARKS.get(term.deformation.effect, "")
