"""The reactions from equilibrium, and the choice of redundants."""

from collections.abc import Iterator

import sympy

from castigliano.report.derivation import Cases, Redundant
from castigliano.report.document import Block, Equation, Heading, Paragraph
from castigliano.report.notation import Math, label
from castigliano.report.working.least_work import least_work
from castigliano.report.working.writer import Writer
from castigliano.solver.statics import Restraint
from castigliano.values import FORCE, MOMENT

MAX_REDUNDANTS = 6
MAX_REACTIONS = 14


def reactions(writer: Writer) -> Iterator[Block]:
    derivation, supports, count = (
        writer.derivation,
        writer.statics.supports,
        writer.statics.redundancy,
    )
    yield Heading("Reactions and redundants" if count else "Reactions")
    if not supports:
        yield Paragraph("There are no supports: the loads balance each other.")
    if count > MAX_REDUNDANTS:
        yield Paragraph(
            f"Least work gives an equation for each of {count} redundants, too many to print."
        )
        yield from _values(
            writer, "With those solved, the reactions are:", supports, derivation.solved
        )
        return
    if 0 < len(supports) <= MAX_REACTIONS:
        yield from _equilibrium(writer)
    if count:
        yield from _choice(writer)
    chosen = {each.unknown for each in derivation.redundants}
    others = [each for each in supports if each.unknown not in chosen]
    yield from _values(writer, "Equilibrium then gives:", others, derivation.released)
    yield from least_work(writer)


def _equilibrium(writer: Writer) -> Iterator[Block]:
    statics = writer.statics
    about = writer.derivation.main_node or statics.supports[0].support.node
    yield Paragraph(
        "Each reaction is what the support exerts, positive along the axes and by the right-hand "
        "rule. The whole structure is in equilibrium:"
    )
    for freedom, form in writer.derivation.equilibrium(about).items():
        name, dimension = label("F", freedom), FORCE
        if freedom[0] == "r":
            name, dimension = label("M", about if writer.is_plane else about + freedom[1]), MOMENT
        if form:
            sides = map(writer.math, (writer.linear(form, dimension), sympy.S.Zero))
            yield Equation([Math(rf"\Sigma {name.latex}", f"Σ{name.plain}"), *sides])
    if len(statics.supports) - statics.redundancy > len(statics.freedoms):
        yield Paragraph("So is each part of it: no hinge, and no end of a bar, carries a moment.")


def _choice(writer: Writer) -> Iterator[Block]:
    redundants = writer.derivation.redundants
    parts: list[str | Math] = []
    for each in redundants:
        writer.introduce(each.symbol, each.dimension)
        parts += ["; ", writer.math(each.symbol), f", {_meaning(each)}"]
    short = "one equation" if len(redundants) == 1 else f"{len(redundants)} equations"
    yield Paragraph([f"Statics is {short} short. Take as redundant ", *parts[1:], "."])
    zero = [each for each in redundants if each.symbol not in writer.derivation.released]
    if zero:
        yield Paragraph("A redundant that comes out as zero is left out from here on:")
    for each in zero:
        yield Equation([writer.math(each.symbol), writer.math(sympy.S.Zero)])


def _meaning(redundant: Redundant) -> str:
    if isinstance(redundant.owner, Restraint):
        node, freedom = redundant.owner.support[:2]
        if freedom[0] == "r":
            return f"the reaction moment at {node}"
        return f"the reaction at {node}" + ("" if freedom == "along" else f" along {freedom}")
    member, axis = redundant.owner.member, "xyz"[redundant.freedom % 3]
    if not member.bends:
        return f"the tension in {member.name}"
    action = f"force along {axis}" if redundant.freedom < 3 else f"moment about {axis}"
    return f"the {action} on {member.name} at a cut beside {member.b}"


def _values(
    writer: Writer, lead_in: str, supports: list[Restraint], cases: Cases
) -> Iterator[Block]:
    if supports:
        yield Paragraph(lead_in)
    for held in supports[:MAX_REACTIONS]:
        symbol = writer.derivation.name_of(held)[0]
        yield Equation([writer.math(symbol), writer.math(writer.reaction(held, cases))])
    if len(supports) > MAX_REACTIONS:
        yield Paragraph(f"{len(supports) - MAX_REACTIONS} more reactions are left out.")
