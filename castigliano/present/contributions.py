"""The part of a working that goes through the members one by one."""

from collections import defaultdict
from collections.abc import Iterator

import sympy
from sympy import Expr

from castigliano.algebra import Scalar
from castigliano.analysis.derivation import Derivation
from castigliano.analysis.elements import COMPONENTS
from castigliano.analysis.questions import DeflectedShape, unit_action
from castigliano.analysis.series import ONE, as_series
from castigliano.analysis.terms import Term
from castigliano.errors import InputError
from castigliano.present.document import Block, Equation, Heading, Inline, Paragraph, Table
from castigliano.present.integrals import Cut, force_dimension, linear
from castigliano.present.notation import Factor, Math, label
from castigliano.present.reactions import support_of, yielding
from castigliano.present.scribe import Scribe, capital, derivative, joined
from castigliano.present.words import INTERNAL_FORCES
from castigliano.values import ENERGY, FORCE, LENGTH, STIFFNESS, s

MAX_MEMBERS = 10
MAX_BARS = 30

Share = tuple[Term, Scalar]


class Contributions:
    """Each term of an energy, or of its derivative by the probe."""

    def __init__(
        self, derivation: Derivation, scribe: Scribe, shares: list[Share], stem: str
    ) -> None:
        self.derivation, self.scribe, self.stem = derivation, scribe, stem
        self.algebra, self.probe = derivation.algebra, derivation.probe
        self.dimension = ENERGY / self.probe.dimension if self.probe else ENERGY
        self.shares: dict[str, list[Share]] = defaultdict(list)
        for term, size in shares:
            self.shares[term.name].append((term, size))
        self.addends: list[Expr] = []  # the values that have been shown, and the rest as one

    def blocks(self) -> Iterator[Block]:
        bars = [name for name in self.shares if self._fits_the_table(name)]
        others = [name for name in self.shares if name not in set(bars)]
        idle = [
            name for name in others if not any(self._acts(*share) for share in self.shares[name])
        ]
        others = [name for name in others if name not in set(idle)]
        shown_bars, shown = self._greatest(bars, MAX_BARS), self._greatest(others, MAX_MEMBERS)
        for name in shown:
            yield from (
                self._member(name)
                if name in self.derivation.statics.members
                else self._support(name)
            )
        if shown_bars:
            yield from self._table(shown_bars)
        if idle:
            reason = "no force that is counted" + (
                ", or none that changes with this load" if self.probe else ""
            )
            yield Paragraph(
                f"{capital(joined(idle))} add{'s' * (len(idle) == 1)} nothing, having {reason}."
            )
        if hidden := [name for name in (*bars, *others) if name not in {*shown_bars, *shown}]:
            self.addends.append(
                self._value([share for name in hidden for share in self.shares[name]])
            )
            yield Paragraph(
                [
                    f"{len(hidden)} smaller contributions are left out. Together they give ",
                    self.scribe.math(self.addends[-1]),
                    ".",
                ]
            )

    def _value(self, shares: list[Share]) -> Expr:
        return self.scribe.shown(
            self.algebra.express(self.algebra.total(size for _, size in shares)), self.dimension
        )

    def _greatest(self, names: list[str], limit: int) -> list[str]:
        if len(names) <= limit:
            return names
        sizes = {name: self.algebra.total(size for _, size in self.shares[name]) for name in names}
        kept = set(
            sorted(names, key=lambda name: -abs(rough_size(self.derivation, sizes[name])))[:limit]
        )
        return [name for name in names if name in kept]

    def _acts(self, term: Term, size: Scalar) -> bool:
        """Whether to show it: an integral may vanish though neither of its factors does."""
        if not self.algebra.is_zero(size):
            return True
        if not self.probe or not term.store.strain or not term.store.flexibility:
            return False
        forces = [
            self.derivation.analysis.internal(term.name, term.store.component, each)
            for each in (None, self.derivation.rates)
        ]
        return all(
            any(not self.algebra.is_zero(size) for size in force.values()) for force in forces
        )

    def _fits_the_table(self, name: str) -> bool:
        placed = self.derivation.statics.members.get(name)
        if not placed or placed.member.bends or len(self.shares[name]) > 1:
            return False
        store = self.shares[name][0][0].store
        return (
            list(store.strain) == [ONE] and not store.missing and not placed.element.load_force("N")
        )

    def _setting(self) -> Inline:
        """The words that put the probe back to its value, once the derivative is taken."""
        probe = self.derivation.varies
        if not probe or probe.kind == "real":
            return ""
        name, value = (
            self.scribe.math(probe.symbol),
            self.scribe.math(self.algebra.express(probe.value), probe.dimension),
        )
        return [
            " With ",
            Math(f"{name.latex} = {value.latex}", f"{name.plain} = {value.plain}"),
            ":",
        ]

    def _rate(self, name: Math, rate: Expr) -> Equation:
        assert self.probe
        return Equation(
            [derivative(name, self.scribe.math(self.probe.symbol)), self.scribe.math(rate)]
        )

    def _result(self, term: Term, size: Scalar, steps: list[Expr | None]) -> Equation:
        has_several = sum(self._acts(*share) for share in self.shares[term.name]) > 1
        kind = (
            term.store.component if term.store.effect in ("bending", "shear") else term.store.effect
        )
        index = term.name.removeprefix("support ") + (
            f",{'bending' if kind == 'Mz' and len(self.derivation.statics.freedoms) == 3 else kind}"
            if has_several
            else ""
        )
        self.addends.append(self._value([(term, size)]))
        sides = [self.scribe.math(each) for each in (*steps, self.addends[-1]) if each is not None]
        return Equation([label(self.stem, index), *sides])

    def _member(self, name: str) -> Iterator[Block]:
        cut = Cut(self.derivation, self.scribe, name)
        yield Heading(f"{cut.member.kind.capitalize()} {name}", 2, name)
        if cut.member.kind != "spring":
            yield Paragraph(cut.describe())
        stated = set()
        for term, size in self.shares[name]:
            component = "N" if term.store.component == "law" else term.store.component
            if not self._acts(term, size):
                continue
            rate = (
                cut.rate(self.derivation.rates, component, self.probe.dimension)
                if self.probe
                else None
            )
            if component not in stated:
                stated.add(component)
                yield Paragraph(
                    f"The {INTERNAL_FORCES['M' if cut.name_of(component).plain == f'M_{name}' else component]}{' and its derivative' * bool(self.probe)}:"
                )
                yield Equation(
                    [
                        cut.name_of(component),
                        self.scribe.math(cut.force(self.derivation.solved, component)),
                    ]
                )
                if rate is not None:
                    yield self._rate(cut.name_of(component), rate)
            yield from self._lead_in(term)
            yield self._result(term, size, self._steps(cut, term, cut.actual(component), rate))

    def _lead_in(self, term: Term) -> Iterator[Block]:
        words = {
            "temperature": "The change of temperature imposes a strain on which this force works.",
            "misfit": "The misfit imposes a strain on which this force works.",
        }.get(term.store.effect, "")
        if term.store.component == "law":
            words = "The spring's extension follows from its law."
        if term.store.missing:
            words = f"{joined(list(term.store.missing))} is not given. The answer does not depend on it, so any value will do."
        setting = self._setting()
        if words or setting:
            yield Paragraph([words, *setting])

    def _steps(self, cut: Cut, term: Term, force: Expr, rate: Expr | None) -> list[Expr | None]:
        if term.store.component == "law":
            spring = next(
                each for each in self.derivation.analysis.springs if each.name == term.name
            )
            extension = self.algebra.express(
                spring.extension(spring.tension(self.derivation.analysis.forces))
            )
            return [
                None
                if rate is None
                else Factor(self.scribe.shown(extension, LENGTH), 0) * Factor(rate, 1)
            ]
        integrand = cut.strain(term, force)
        if rate is not None:
            integrand *= Factor(rate, 1)
        else:
            integrand *= Factor(force, 0) / 2 if term.store.flexibility else Factor(force, 1)
        integral = cut.integral(integrand)
        return [integral, cut.multiplied_out(integral)]

    def _support(self, name: str) -> Iterator[Block]:
        derivation, scribe = self.derivation, self.scribe
        yield Heading(capital(name), 2)
        for term, size in self.shares[name]:
            if not self._acts(term, size):
                continue
            held = support_of(derivation, term)
            symbol, dimension = derivation.name_of(held)
            actual = scribe.shown(
                linear(derivation, derivation.reaction({ONE: derivation.analysis.forces}, held)),
                dimension,
            )
            step = yielding(derivation, scribe, term, actual)
            words = (
                "Its spring stores energy."
                if term.store.flexibility
                else "The reaction works against the settlement."
            )
            if self.probe:
                rate = scribe.shown(
                    linear(derivation, derivation.reaction({ONE: derivation.rates}, held)),
                    dimension / self.probe.dimension,
                )
                yield self._rate(scribe.math(symbol), rate)
                step *= Factor(rate, 1)
            else:
                step *= Factor(actual, 0) / 2 if term.store.flexibility else Factor(actual, 1)
            yield Paragraph([words, *self._setting()])
            yield self._result(term, size, [step])

    def _table(self, names: list[str]) -> Iterator[Block]:
        derivation, scribe = self.derivation, self.scribe
        kinds = {derivation.statics.members[name].member.kind for name in names}
        yield Heading(" and ".join(f"{each}s" for each in sorted(kinds)).capitalize(), 2)
        per = Math(r"\frac{L}{AE}", "L/AE") if "bar" in kinds else Math(r"\frac{1}{k}", "1/k")
        note = " For a spring, 1/k stands in place of L/AE." * (len(kinds) > 1)
        if self.probe:
            rate = derivative(label("F"), scribe.math(self.probe.symbol))
            product = Math(rf"F\,{per.latex}\,{rate.latex}", f"F·({per.plain})·{rate.plain}")
            header: list[Inline] = ["Member", label("F"), per, rate, product]
        else:
            header = [
                "Member",
                label("F"),
                per,
                Math(rf"\frac{{F^{{2}}}}{{2}}\,{per.latex}", f"(F²/2)·({per.plain})"),
            ]
        setting = self._setting()
        last = [" The last column is taken with ", setting[1], "."] if setting else []
        yield Paragraph(
            [f"Each force is constant along its member, and tension is positive.{note}", *last]
        )
        rows = [self._row(name) for name in names]
        self.addends.append(self._value([self.shares[name][0] for name in names]))
        yield Table(
            header, [*rows, ["Sum", *[""] * (len(header) - 2), scribe.math(self.addends[-1])]]
        )

    def _row(self, name: str) -> list[Inline]:
        derivation, scribe = self.derivation, self.scribe
        path, store = derivation.statics.members[name].element.path, self.shares[name][0][0].store
        form = {
            key: each.get(ONE, 0)
            for key, each in derivation.internal(derivation.solved, name, "N").items()
        }
        cells = [
            scribe.shown(linear(derivation, form), FORCE),
            scribe.shown(self.algebra.express(store.strain[ONE] * path.length), STIFFNESS**-1),
        ]
        if self.probe:
            rate = derivation.analysis.internal(name, "N", derivation.rates).get(ONE, 0)
            cells.append(scribe.shown(self.algebra.express(rate), FORCE / self.probe.dimension))
        return [name, *map(scribe.math, (*cells, self._value(self.shares[name])))]


def rough_size(derivation: Derivation, size: Scalar) -> float:
    """A number by which to rank shares, even when some symbols have no value."""
    algebra = derivation.algebra
    try:
        return float(algebra.signs.sample(algebra.express(size)) or 0) if algebra.is_exact else size
    except InputError:
        return 0.0


def along_member(
    derivation: Derivation, scribe: Scribe, question: DeflectedShape
) -> Iterator[Block]:
    """The working of a deflected shape, with a dummy load at the place s."""
    cut, analysis = Cut(derivation, scribe, question.member, from_a=True), derivation.analysis
    member, path = cut.member, cut.path
    yield Heading(f"{member.kind.capitalize()} {member.name}", 2)
    ends = f"end {member.a} moves and turns" if member.bends else "ends move"
    yield Paragraph(
        f"If the member kept its shape, the place s would be carried along as its {ends}. A dummy load there gives that part:"
    )
    yield Equation(
        [label("delta", "ends"), scribe.math(path.express(question.carried(analysis)), LENGTH)]
    )
    force = unit_action(derivation.statics, question.direction)[:3]
    for term, work in question.within(analysis):
        if (value := path.express(work)) == 0:
            continue
        component, steps = term.store.component, []
        if member.bends:
            place = (
                cut.coordinate
                if cut.is_arc
                else cut.coordinate / derivation.algebra.express(path.scale)
            )
            pairs = derivation.dummy_force(member.name, COMPONENTS.index(component), force)
            rate = sympy.Add(
                *(path.express(as_series(f), place) * path.express(as_series(g)) for f, g in pairs)
            )
            rate = scribe.shown(rate, force_dimension(component) / FORCE)
            limit = (
                s / scribe.shown(derivation.algebra.express(path.scale), LENGTH)
                if cut.is_arc
                else s
            )
            steps = [
                scribe.math(
                    cut.integral(cut.strain(term, cut.actual(component)) * Factor(rate, 1), limit)
                )
            ]
        yield Paragraph(
            [
                f"Its own {term.store.effect} strain, at each ",
                scribe.math(cut.coordinate),
                f" between {member.a} and s, adds:",
            ]
        )
        yield Equation([label("delta", term.store.effect), *steps, scribe.math(value, LENGTH)])
