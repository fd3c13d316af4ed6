"""The folded parts of a scenario: its workings with their free bodies, and its diagrams."""

from collections.abc import Sequence

from castigliano import Answer, Curve
from castigliano.figures.catalogue import catalogue
from castigliano.report.document import Document, Heading
from castigliano.shares import DirectAnswer
from castigliano.spec import Check, ScenarioResult
from castigliano.values import ANGLE, LENGTH

from . import pictures
from .markup import Html, folded, tag

MAX_WORKINGS = 6  # a truss's scenario may ask for the force in every bar


def folds(
    result: ScenarioResult, seen: set[str], is_open: bool = False
) -> tuple[list[Html], list[Html]]:
    """The main working; and the diagrams and the other workings.

    What is in `seen` is already on the page, and is left out.
    """
    new = [each for each in _worked(result.checks) if is_new(each[1].working.text(), seen)]
    found = [
        folded(
            f"Working: {quantity}",
            working(answer, place == 0),
            printed=place == 0,
            is_open=is_open and place == 0,
        )
        for place, (quantity, answer) in enumerate(new)
    ]
    listed = catalogue(result.solution) if result.solution else []
    diagrams = pictures.row(*(pictures.figure(x) for x in listed if x.kind != "structure"))
    drawn = [folded("Diagrams", diagrams)] if diagrams and is_new(diagrams, seen) else []
    return found[:1], drawn + found[1:]


def working(answer: Answer, illustrated: bool) -> Html:
    """A working with its dummy load drawn, and perhaps each free body and the shares too."""
    listed = [x for x in catalogue(answer) if illustrated or x.kind == "structure"]
    bodies = {each.member: each for each in listed if each.member}
    parts = [pictures.row(*(pictures.figure(each) for each in listed if each.kind == "structure"))]
    for block in answer.working.blocks:
        parts.append(document(Document([block])))
        if isinstance(block, Heading) and block.member in bodies:
            parts.append(pictures.row(pictures.figure(bodies.pop(block.member))))
    parts.append(pictures.row(*(pictures.figure(x) for x in listed if x.kind == "energy-shares")))
    return tag("div.working", *parts)


def document(document: Document) -> Html:
    """Its HTML, in which a wide table scrolls by itself."""
    html = document.html(2)
    return Html(
        html.replace("<table>", '<div class="wide"><table class="worked">').replace(
            "</table>", "</table></div>"
        )
    )


def _worked(checks: Sequence[Check]) -> list[tuple[str, Answer]]:
    """The questions that have a full working: movements first, then energies, then forces."""
    answers = {
        check.quantity: check.answer
        for check in checks
        if isinstance(check.answer, DirectAnswer) and check.answer.is_whole
    }
    ranked = sorted(answers.items(), key=lambda item: _rank(item[1]))
    return list(ranked[:MAX_WORKINGS])


def _rank(answer: Answer) -> tuple[bool, int]:
    kind = 0 if answer.dimension in (LENGTH, ANGLE) else 1 if answer.title.endswith("energy") else 2
    return isinstance(answer, Curve), kind


def is_new(content: str, seen: set[str]) -> bool:
    was_seen = content in seen
    seen.add(content)
    return not was_seen
