"""The folded parts of a scenario: its workings with their free bodies, and its diagrams."""

from collections.abc import Iterator, Sequence

from castigliano import Answer, Curve
from castigliano.figures.catalogue import catalogue
from castigliano.present.document import Document, Heading
from castigliano.solved import Solved
from castigliano.spec import Check, ScenarioResult
from castigliano.values import ANGLE, LENGTH

from . import pictures
from .markup import Html, folded, tag

MAX_WORKINGS = 5  # a truss's scenario may ask for the force in every bar


def folds(result: ScenarioResult, seen: set[str]) -> Iterator[Html]:
    """What is in `seen` is already on the page, and is left out."""
    for place, (quantity, answer) in enumerate(_worked(result.checks)):
        if _is_new(answer.working.text(), seen):
            yield folded(f"Working: {quantity}", working(answer, illustrated=place == 0))
    listed = catalogue(result.solution) if result.solution else []
    diagrams = pictures.row(*(pictures.figure(x) for x in listed if x.kind != "structure"))
    if diagrams and _is_new(diagrams, seen):
        yield folded("Diagrams", diagrams)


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
        html.replace("<table>", '<div class="wide"><table>').replace("</table>", "</table></div>")
    )


def _worked(checks: Sequence[Check]) -> list[tuple[str, Answer]]:
    """The questions that have a full working: movements first, then energies, then forces."""
    answers = {
        check.quantity: check.answer
        for check in checks
        if isinstance(check.answer, Solved) and check.answer._keys == (None, None)
    }
    ranked = sorted(answers.items(), key=lambda item: _rank(item[1]))
    return list(ranked[:MAX_WORKINGS])


def _rank(answer: Answer) -> tuple[bool, int]:
    kind = 0 if answer.dimension in (LENGTH, ANGLE) else 1 if answer.title.endswith("energy") else 2
    return isinstance(answer, Curve), kind


def _is_new(content: str, seen: set[str]) -> bool:
    is_new = content not in seen
    seen.add(content)
    return is_new
