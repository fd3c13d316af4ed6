"""The working of a deflected shape, with a dummy load at the place s."""

from collections.abc import Iterator

import sympy
from sympy import Expr

from castigliano.report.document import Block, Equation, Heading, Paragraph
from castigliano.report.notation import Factor, label
from castigliano.report.working.cut import Cut
from castigliano.report.working.writer import Writer
from castigliano.solver.elements import dimension_of
from castigliano.solver.questions import DeflectedShape
from castigliano.solver.terms import Term
from castigliano.values import FORCE, LENGTH, s


def dummy_along_member(writer: Writer, question: DeflectedShape) -> Iterator[Block]:
    cut = Cut(writer, question.member, from_a=True)
    member, path = cut.member, cut.path
    ends = f"end {member.a} moves and turns" if member.bends else "ends move"
    yield Heading("A dummy load at the place s")
    yield Paragraph(
        f"If {member.name} kept its shape, the place s would be carried along as its {ends}. "
        "A dummy load there gives that part:"
    )
    carried = path.express(question.carried(writer.analysis))
    yield Equation([label("delta", "ends"), writer.math(carried, LENGTH)])
    for term, work in question.within(writer.analysis):
        if (value := path.express(work)) != 0:
            effect = term.deformation.effect
            words = f"Between {member.a} and s, its own {effect} strain adds, from each "
            yield Paragraph([words, writer.math(cut.coordinate), ":"])
            steps = [writer.math(_integral(cut, term, question))] if member.bends else []
            yield Equation([label("delta", effect), *steps, writer.math(value, LENGTH)])


def _integral(cut: Cut, term: Term, question: DeflectedShape) -> Expr:
    writer, path, component = cut.writer, cut.path, term.deformation.component
    pairs = question.dummy_force(writer.statics, component)
    rate = sympy.Add(*(path.express(f, cut.place) * path.express(g) for f, g in pairs))
    rate = writer.shown(rate, dimension_of(component) / FORCE)
    limit = s / writer.shown(cut.scale, LENGTH) if cut.is_arc else s
    return cut.integral(cut.strain(term, cut.actual(component)) * Factor(rate, 1), limit)
