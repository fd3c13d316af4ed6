"""The solution as a lecturer writes it: question, load, reactions, members, result, shares.

It computes no mechanics. Every quantity comes from `report.derivation`.
"""

from collections.abc import Iterator, Sequence
from dataclasses import replace

from castigliano.answer import Answer
from castigliano.errors import InputError, suggestion
from castigliano.model.words import capital
from castigliano.report.derivation import Derivation
from castigliano.report.document import Block, Document, Equation, Heading, Paragraph
from castigliano.report.notation import Math, label
from castigliano.report.quantities import QuantityWriter, Subject
from castigliano.report.working import conclusion, opening
from castigliano.report.working.contributions import Contributions
from castigliano.report.working.reactions import reactions
from castigliano.report.working.shape import dummy_along_member
from castigliano.report.working.shares import share_tables
from castigliano.report.working.writer import COMPLEMENTARY, Writer
from castigliano.shares import DirectAnswer
from castigliano.solver.questions import (
    DeflectedShape,
    Energy,
    Flexibility,
    InternalForce,
    Question,
    Reaction,
)
from castigliano.values import ANGLE, s

_UNIT_LOADS = (
    "Put a unit load at each of the two places in turn, with no other load. The flexibility is the "
    "integral of the product of the two sets of internal forces, over the rigidity."
)

METHODS = ("derivative", "unit load")


def working_of(answer: Answer, method: str = "derivative") -> Document:
    """The working of one answer."""
    if method not in METHODS:
        raise InputError(f"There is no method {method}. {suggestion(method, METHODS)}")
    number = float(answer) if answer.values.has_number(answer.expr) else None
    subject = Subject(answer.title, answer.expr, answer.dimension, number, answer.data)
    if isinstance(answer, DirectAnswer) and answer.is_whole:
        return working(subject, answer.question)
    return sequel([], subject)


def workings_of(answers: Sequence[Answer], method: str = "derivative") -> list[Document]:
    """A working for each answer. A later one leans on the earlier, and repeats no figure."""
    return [working_of(each, method) for each in answers]


def working(subject: Subject, question: Question) -> Document:
    if isinstance(question, Flexibility):
        return sequel([Paragraph(_UNIT_LOADS)], subject)
    assert subject.data.solver
    writer = Writer(subject, Derivation(subject.data.solver.analysis(question), question))
    blocks = [*opening.question(writer), *opening.varied(writer, question), *reactions(writer)]
    is_sum = writer.varied or isinstance(question, Energy)
    blocks += _member_by_member(writer, question) if is_sum else _direct(writer, question)
    return Document(list(_numbered(blocks)))


def sequel(earlier: Sequence[Block], subject: Subject) -> Document:
    """The working of an answer that was made from another: that one's, and one more step."""
    writer, name = QuantityWriter(subject), Math(r"\text{result}", "result")
    return Document(
        [
            *earlier,
            Heading("From this" if earlier else "Result"),
            Paragraph(f"{capital(subject.title)} is:"),
            Equation([name, writer.with_unit(subject.expr, subject.dimension)]),
            *conclusion.numbers(writer, name, writer.unit_for(subject.dimension)),
        ]
    )


def _numbered(blocks: list[Block]) -> Iterator[Block]:
    step = 0
    for block in blocks:
        if isinstance(block, Heading) and block.level == 1:
            step += 1
            block = replace(block, text=f"{step}. {block.text}")
        yield block


def _member_by_member(writer: Writer, question: Question) -> Iterator[Block]:
    varied, dimension = writer.varied, writer.subject.dimension
    if isinstance(question, Energy):
        stem, unit = "U", writer.unit_for(dimension, is_energy=True)
        name, shares = (
            COMPLEMENTARY if question.complementary else label(stem),
            question.shares(writer.analysis),
        )
    else:
        assert varied
        stem, unit = (
            ("theta", "rad") if dimension == ANGLE else ("delta", writer.unit_for(dimension))
        )
        if stem in map(str, writer.model.symbols):
            stem = stem.capitalize()
        name, shares = label(stem), writer.analysis.shares(varied.unit)
    contributions = Contributions(writer, shares, stem)
    yield from contributions.blocks()
    yield Heading("Result")
    yield from conclusion.total(writer, name, contributions.addends)
    yield from conclusion.numbers(writer, name, unit)
    yield from conclusion.in_words(writer, question, unit)
    sense = varied.sense if varied else 1
    yield from share_tables(writer, [(term, size * sense) for term, size in shares], unit)


def _direct(writer: Writer, question: Question) -> Iterator[Block]:
    """For a reaction, an internal force or a deflected shape."""
    subject, unit = writer.subject, writer.unit_for(writer.subject.dimension)
    name, lead_in = label("delta"), Paragraph(f"{capital(subject.title)} is:")
    match question:
        case DeflectedShape():
            yield from dummy_along_member(writer, question)
        case Reaction(node):
            name = label("R", node)
        case InternalForce(member, component, sign):
            name = label("V" if sign < 0 else component, member)
            start = writer.model.members[member].a
            words = f" from {start}. The equilibrium of either side gives {subject.title}:"
            lead_in = Paragraph([f"Cut {member} at a distance ", writer.math(s), words])
    yield from (Heading("Result"), lead_in)
    yield Equation([name, writer.with_unit(subject.expr, subject.dimension)])
    yield from conclusion.numbers(writer, name, unit)
    yield from conclusion.in_words(writer, question, unit)
