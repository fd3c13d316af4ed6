"""The start of a working: what is asked, what is neglected, and the load to differentiate by."""

from collections import defaultdict
from collections.abc import Iterator

import sympy

from castigliano.model.words import capital, direction_words, joined
from castigliano.report.document import Block, Heading, Paragraph
from castigliano.report.notation import Math, related
from castigliano.report.varied_load import VariedLoad
from castigliano.report.working.writer import COMPLEMENTARY, Writer
from castigliano.solver.elements import RIGIDITIES
from castigliano.solver.questions import Displacement, Question, Separation


def question(writer: Writer) -> Iterator[Block]:
    yield Heading("The question")
    yield Paragraph(f"Find {writer.subject.title}. {_neglected(writer)} {writer.note_on_units}")
    if conditions := writer.data.conditions:
        shown = [part for each in conditions for part in (", ", _inequality(writer, each))]
        yield Paragraph(["The formulas hold for ", *shown[1:], "."])


def _neglected(writer: Writer) -> str:
    beams = [each for each in writer.statics.members.values() if each.member.bends]
    members: dict[str, dict[str, None]] = defaultdict(dict)
    for member, element, _ in beams:
        for component in element.components:
            if not element.counts(component, writer.analysis.effects):
                members[RIGIDITIES[component][0]][member.name] = None
    kinds = [
        effect if len(names) == len(beams) else f"{effect} (in {joined(list(names))})"
        for effect, names in members.items()
    ]
    if not kinds:
        return "No energy is neglected."
    return f"{capital(joined(kinds))} energy {'is' if len(kinds) == 1 else 'are'} neglected."


def _inequality(writer: Writer, positive: sympy.Expr) -> Math:
    terms = sympy.Add.make_args(positive)
    greater = sympy.Add(*(each for each in terms if not each.could_extract_minus_sign()))
    return related("<", writer.math(greater - positive), writer.math(greater))


def varied(writer: Writer, question: Question) -> Iterator[Block]:
    if not (load := writer.varied):
        return
    yield Heading("The load to differentiate by")
    yield Paragraph(_why(writer, load, *_kind_and_place(load, question)))
    if load.sense < 0:
        yield Paragraph(
            "It acts against the direction asked, so the answer is minus the derivative."
        )
    if writer.energy == COMPLEMENTARY:
        cause = "A spring is nonlinear" if writer.analysis.springs else "A movement is imposed"
        words = f"{cause}, so it is the complementary energy "
        yield Paragraph([words, COMPLEMENTARY, " that must be differentiated."])


def _kind_and_place(load: VariedLoad, question: Question) -> tuple[str, str]:
    if isinstance(question, Separation):
        way = "outward" if load.sense > 0 else "inward"
        return "pair of forces", f"{way} at {question.a} and {question.b}"
    assert isinstance(question, Displacement)
    way = direction_words(tuple(load.sense * each for each in question.direction)).words
    place = f"on {question.member} at" if question.member else "at"
    return "moment" if question.turns else "force", f"{way} {place} {question.node}"


def _why(writer: Writer, load: VariedLoad, kind: str, place: str) -> list[str | Math]:
    name = writer.math(load.symbol)
    if load.kind == "real":
        return [f"The {kind} ", name, f" acts {place}, so no dummy load is needed."]
    if load.kind == "dummy":
        return [
            f"No {kind} acts {place}, so there is none to differentiate by. Add a dummy {kind} ",
            name,
            " there, and set it to zero once the derivative is taken.",
        ]
    value = writer.with_unit(writer.algebra.express(load.value), load.dimension)
    parts: list[str | Math] = [f"A {kind} of ", value, f" acts {place}. Call it ", name]
    parts.append(" until the derivative is taken.")
    if load.kind == "shared":
        parts += [
            " The symbol ",
            value,
            " stands elsewhere too. Differentiating by it would vary all of those together, "
            "and add their movements to the one that is wanted.",
        ]
    return parts
