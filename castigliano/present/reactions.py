"""The part of a working that finds the reactions, and the redundants by least work."""

from collections.abc import Iterator

import sympy
from sympy import Expr

from castigliano.analysis.derivation import Derivation, Redundant
from castigliano.analysis.series import ONE
from castigliano.analysis.statics import Held
from castigliano.analysis.terms import Term
from castigliano.model.parts import TENSION
from castigliano.present.document import Block, Equation, Inline, Paragraph, Table
from castigliano.present.integrals import Cut, linear, over
from castigliano.present.notation import Factor, Math, label, written_sum
from castigliano.present.scribe import Scribe, derivative, joined
from castigliano.values import ENERGY, FORCE, LENGTH, MOMENT, STIFFNESS

MAX_REDUNDANTS = 6
MAX_REACTIONS = 14
MAX_FORCES = 24
MAX_INTEGRALS = 4


def energy_label(derivation: Derivation) -> Math:
    """U, or U* where the two differ."""
    model = derivation.statics.model
    imposed = model.settlements or any(
        not hasattr(each, "projected") for each in model.member_loads
    )
    return Math("U^{*}", "U*") if imposed or derivation.analysis.springs else label("U")


class Reactions:
    def __init__(self, derivation: Derivation, scribe: Scribe) -> None:
        self.derivation, self.scribe, self.statics = derivation, scribe, derivation.statics
        for held in self.statics.supports:
            scribe.introduce(*derivation.name_of(held))

    def blocks(self) -> Iterator[Block]:
        count = self.statics.redundancy
        if not self.statics.supports:
            yield Paragraph("There are no supports: the loads balance each other.")
        if count > MAX_REDUNDANTS:
            yield Paragraph(
                f"Statics leaves {count} redundants. Least work gives one equation for each, "
                "too many to print. With those solved, the reactions are:"
            )
            yield from self._values(solved=True)
            return
        for each in self.derivation.redundants:
            self.scribe.introduce(each.symbol, each.dimension)
        yield from self._equilibrium()
        if count:
            yield from self._choice()
        yield from self._values(solved=False)
        if count:
            yield from self._least_work()

    def _equilibrium(self) -> Iterator[Block]:
        supports = self.statics.supports
        if not supports or len(supports) > MAX_REACTIONS:
            return
        about = self.derivation.main_node or supports[0].support.node
        yield Paragraph(
            "Each reaction is what the support exerts, positive along the axes and by the "
            "right-hand rule. The whole structure is in equilibrium:"
        )
        for freedom, form in self.derivation.equilibrium(about).items():
            turns = freedom[0] == "r"
            name = (
                label("M", about if len(self.statics.freedoms) == 3 else f"{about}{freedom[1]}")
                if turns
                else label("F", freedom)
            )
            if form:
                total = self.scribe.math(linear(self.derivation, form), MOMENT if turns else FORCE)
                yield Equation(
                    [
                        Math(rf"\textstyle\sum {name.latex}", f"Σ{name.plain}"),
                        total,
                        self.scribe.math(sympy.S.Zero),
                    ]
                )
        if len(supports) - self.statics.redundancy > len(self.statics.freedoms):
            yield Paragraph(
                "So is each part of it: no hinge, and no end of a bar, carries a moment."
            )

    def _choice(self) -> Iterator[Block]:
        redundants = self.derivation.redundants
        parts: list[str | Math] = [
            f"Statics is {len(redundants)} equation{'s' * (len(redundants) > 1)} short. Take as redundant "
        ]
        for place, each in enumerate(redundants):
            parts += ["; " * bool(place), self.scribe.math(each.symbol), f", {_meaning(each)}"]
        yield Paragraph([*parts, "."])
        zero = [each for each in redundants if each.symbol not in self.derivation.released]
        if zero:
            yield Paragraph("A redundant that comes out as zero is left out from here on:")
            yield from (
                Equation([self.scribe.math(each.symbol), self.scribe.math(sympy.S.Zero)])
                for each in zero
            )

    def _values(self, solved: bool) -> Iterator[Block]:
        derivation, supports = self.derivation, self.statics.supports
        cases = derivation.solved if solved else derivation.released
        chosen = set() if solved else {each.unknown for each in derivation.redundants}
        shown = [each for each in supports if each.unknown not in chosen]
        if shown and not solved:
            yield Paragraph("Equilibrium then gives:" if chosen else "So:")
        for held in shown[:MAX_REACTIONS]:
            symbol, dimension = derivation.name_of(held)
            value = linear(derivation, derivation.reaction(cases, held))
            yield Equation([self.scribe.math(symbol), self.scribe.math(value, dimension)])
        if len(shown) > MAX_REACTIONS:
            yield Paragraph(f"{len(shown) - MAX_REACTIONS} more reactions are left out.")

    def _least_work(self) -> Iterator[Block]:
        derivation = self.derivation
        active = [each for each in derivation.redundants if each.symbol in derivation.released]
        if not active:
            return
        yield from self._forces(active)
        yield Paragraph("No gap opens where a redundant acts, so the energy is least:")
        for each in active:
            yield from self._equation(each)
        if derivation.analysis.rigid.states:
            names = joined(
                list(dict.fromkeys(term.name for term in derivation.analysis.rigid.terms))
            )
            yield Paragraph(
                f"Some forces in {names} store none of the energy that is counted, so least work "
                "cannot tell them. They take their values in the limit of a large, uniform rigidity."
            )
        yield Paragraph(
            "The numeric root is:" if derivation.analysis.needs_root else "The solution is:"
        )
        for each in active:
            value = linear(derivation, derivation.value_of(each))
            yield Equation([self.scribe.math(each.symbol), self.scribe.math(value, each.dimension)])

    def _terms(self, redundant: Redundant) -> list[Term]:
        """Those in which the redundant causes a force."""
        analysis, state = self.derivation.analysis, self.derivation.released[redundant.symbol]
        return [
            term
            for term in analysis.terms
            if any(term.local(state))
            and (term.name not in self.statics.members or not term.store.strain or any(
                not analysis.algebra.is_zero(size) for size in analysis.internal(term.name, term.store.component, state).values()
            ))
        ]  # fmt: skip

    def _forces(self, active: list[Redundant]) -> Iterator[Block]:
        keys = dict.fromkeys(
            (term.name, "N" if term.store.component == "law" else term.store.component)
            for each in active
            for term in self._terms(each)
            if term.name in self.statics.members
        )
        rows: list[list[Inline]] = []
        for name, component in list(keys)[:MAX_FORCES]:
            cut, math = Cut(self.derivation, self.scribe, name), self.scribe.math
            force = cut.force(self.derivation.released, component)
            origin: Inline = (
                [math(cut.coordinate), f" from {cut.start}"] if cut.member.bends else ""
            )
            rows.append([cut.name_of(component), math(force), origin])
        if rows:
            yield Paragraph("In terms of the redundants, the internal forces that they change are:")
            width = 3 if any(row[2] for row in rows) else 2
            yield Table(["Force", "Value", "Coordinate"][:width], [row[:width] for row in rows])
        if len(keys) > MAX_FORCES:
            yield Paragraph(f"{len(keys) - MAX_FORCES} more are left out.")

    def _equation(self, redundant: Redundant) -> Iterator[Block]:
        derivation, scribe = self.derivation, self.scribe
        state, gap = derivation.released[redundant.symbol], ENERGY / redundant.dimension
        total = scribe.shown(linear(derivation, derivation.least_work(redundant)), gap)
        for spring in derivation.analysis.springs:
            tension = linear(
                derivation, {key: spring.tension(each) for key, each in derivation.released.items()}
            )
            extension = (
                derivation.algebra.signs.givens.substitute(spring.law, TENSION)
                if derivation.analysis.needs_root
                else spring.law
            )
            rate = derivation.algebra.express(spring.tension(state))
            total += scribe.shown(extension.xreplace({TENSION: tension}) * rate, gap)
        if total == 0:
            return
        sides = [derivative(energy_label(derivation), scribe.math(redundant.symbol))]
        terms = self._terms(redundant)
        if len(terms) <= MAX_INTEGRALS and not derivation.analysis.springs:
            sides.append(
                written_sum([scribe.math(self._written_out(term, redundant)) for term in terms])
            )
        yield Equation([*sides, scribe.math(total), scribe.math(sympy.S.Zero)])

    def _written_out(self, term: Term, redundant: Redundant) -> Expr:
        derivation, scribe = self.derivation, self.scribe
        state = derivation.released[redundant.symbol]
        if term.name not in self.statics.members:
            held = support_of(derivation, term)
            dimension = derivation.name_of(held)[1]
            reaction = linear(derivation, derivation.reaction(derivation.released, held))
            rate = scribe.shown(
                linear(derivation, derivation.reaction({ONE: state}, held)),
                dimension / redundant.dimension,
            )
            return yielding(
                derivation, scribe, term, scribe.shown(reaction, dimension), place
            ) * Factor(rate, 1)
        cut, component = Cut(derivation, scribe, term.name), term.store.component
        integrand = cut.strain(term, cut.force(derivation.released, component))
        integrand *= Factor(cut.rate(state, component, redundant.dimension), 1)
        return (
            cut.integral(integrand)
            if cut.member.bends or integrand.has(cut.coordinate)
            else integrand * cut.limit
        )


def support_of(derivation: Derivation, term: Term) -> Held:
    return next(each for each in derivation.statics.supports if each.unknown == term.unknowns[0])


def yielding(derivation: Derivation, scribe: Scribe, term: Term, reaction: Expr) -> Expr:
    """How far a support gives way against its reaction: R/k, or minus its settlement."""
    held, algebra = support_of(derivation, term), derivation.algebra
    turns = derivation.name_of(held)[1] == MOMENT
    if term.store.flexibility:
        stiffness = algebra.express(algebra.number(term.store.rigidity))
        return over(reaction, scribe.shown(stiffness, MOMENT if turns else STIFFNESS))
    movement = algebra.express(-term.store.gap[0] / derivation.size_of(held))
    return -Factor(movement if turns else scribe.shown(movement, LENGTH), 0)


def _meaning(redundant: Redundant) -> str:
    if isinstance(redundant.owner, Held):
        support = redundant.owner.support
        kind = "reaction moment" if redundant.dimension == MOMENT else "reaction"
        return f"the {kind} at {support.node}" + (
            f" along {support.freedom}" if support.freedom in "xyz" else ""
        )
    member = redundant.owner.member
    if not member.bends:
        return f"the tension in {member.name}"
    action = (
        f"force along {'xyz'[redundant.freedom]}"
        if redundant.freedom < 3
        else f"moment about {'xyz'[redundant.freedom - 3]}"
    )
    return f"the {action} on {member.name} at a cut beside {member.b}"
