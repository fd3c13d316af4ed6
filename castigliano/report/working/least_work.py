"""The equations ∂U/∂X = 0, and their solution."""

from collections.abc import Iterator

import sympy
from sympy import Expr

from castigliano.model.words import joined
from castigliano.report.derivation import Redundant
from castigliano.report.document import Block, Equation, Inline, Paragraph, Table
from castigliano.report.notation import Factor, derivative, written_sum
from castigliano.report.working.cut import Cut
from castigliano.report.working.writer import Writer
from castigliano.solver.terms import Term
from castigliano.values import ENERGY

MAX_FORCES = 24
MAX_INTEGRALS = 4


def least_work(writer: Writer) -> Iterator[Block]:
    derivation, analysis = writer.derivation, writer.analysis
    active = [each for each in derivation.redundants if each.symbol in derivation.released]
    if not active:
        return
    yield from _forces(writer, active)
    if equations := [found for each in active if (found := _equation(writer, each))]:
        yield Paragraph("No gap opens where a redundant acts, so the energy is least:")
        yield from equations
    if analysis.rigid.states:
        names = joined(list(dict.fromkeys(term.name for term in analysis.rigid.terms)))
        yield Paragraph(
            f"Some forces in {names} store none of the energy that is counted, so least work "
            "cannot tell them. They take their values in the limit of a large, uniform rigidity."
        )
    yield Paragraph("The numeric root is:" if analysis.needs_root else "The solution is:")
    for each in active:
        value = writer.linear(derivation.value_of(each), each.dimension)
        yield Equation([writer.math(each.symbol), writer.math(value)])


def _terms(writer: Writer, redundant: Redundant) -> list[Term]:
    """Those in which the redundant causes a force."""
    state = writer.derivation.released[redundant.symbol]
    return [term for term in writer.analysis.terms if writer.derivation.loads(term, state)]


def _forces(writer: Writer, active: list[Redundant]) -> Iterator[Block]:
    terms = [term for each in active for term in _terms(writer, each)]
    forces = dict.fromkeys(
        (each.name, each.deformation.component) for each in terms if not each.is_support
    )
    rows: list[list[Inline]] = []
    for name, component in list(forces)[:MAX_FORCES]:
        cut = Cut(writer, name)
        force = writer.math(cut.force(writer.derivation.released, component))
        origin: Inline = [writer.math(cut.coordinate), f" from {cut.start}"]
        rows.append([cut.name_of(component), force, origin if cut.member.bends else ""])
    if rows:
        yield Paragraph("In terms of the redundants, the internal forces that they change are:")
        yield Table(["Force", "Value", "Coordinate"], rows).without_empty_columns()
    if len(forces) > MAX_FORCES:
        yield Paragraph(f"{len(forces) - MAX_FORCES} more are left out.")


def _equation(writer: Writer, redundant: Redundant) -> Equation | None:
    total = writer.shown(writer.derivation.least_work(redundant), ENERGY / redundant.dimension)
    if total == 0:
        return None
    sides = [derivative(writer.energy, writer.math(redundant.symbol))]
    terms = _terms(writer, redundant)
    if len(terms) <= MAX_INTEGRALS and not writer.analysis.springs:
        sides.append(
            written_sum([writer.math(_written(writer, each, redundant)) for each in terms])
        )
    return Equation([*sides, writer.math(total), writer.math(sympy.S.Zero)])


def _written(writer: Writer, term: Term, redundant: Redundant) -> Expr:
    """One term of ∂U/∂X, before it is integrated."""
    cases = writer.derivation.released
    state = cases[redundant.symbol]
    if term.is_support:
        held = writer.support_of(term)
        rate = writer.reaction_rate(held, state, redundant.dimension)
        return writer.yielding(term, writer.reaction(held, cases)) * Factor(rate, 1)
    cut, component = Cut(writer, term.name), term.deformation.component
    integrand = cut.strain(term, cut.force(cases, component))
    integrand *= Factor(cut.rate(state, component, redundant.dimension), 1)
    varies = cut.member.bends or integrand.has(cut.coordinate)
    return cut.integral(integrand) if varies else integrand * cut.limit
