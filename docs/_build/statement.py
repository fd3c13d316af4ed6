"""A problem as its feature file states it: the prose, the source and the describing steps."""

import re
from collections.abc import Iterable, Iterator
from typing import NamedTuple

from castigliano.spec import Feature, Scenario
from castigliano.spec.reader import Description, Step

from .markup import Html, code, join, tag


class Header(NamedTuple):
    """Where a scenario's own text begins, and its title there. An outline's rows share one."""

    line: int
    title: str


def header(feature: Feature, scenario: Scenario) -> Header:
    lines = feature.gherkin.split("\n")[: scenario.line]
    for number, line in reversed(list(enumerate(lines, 1))):
        if found := re.match(r"\s*(?:Scenario[ \w]*|Example):(.*)", line):
            return Header(number, found[1].strip() or scenario.name)
    return Header(scenario.line, scenario.name)


def problem(description: Description) -> Html:
    return Html("\n".join(tag("p", text) for text in description.paragraphs))


def provenance(description: Description) -> Html:
    lines = [("Source", description.source), *(("Note", note) for note in description.notes)]
    shown = [tag("p", tag("strong", f"{label}. "), text) for label, text in lines if text]
    return tag("div.provenance", *shown) if shown else join()


def steps(chosen: Iterable[Step]) -> Html:
    text = "\n".join(line for step in chosen for line in _lines(step))
    return code(text, "gherkin") if text else join()


def _lines(step: Step) -> Iterator[str]:
    yield f"{step.keyword} {step.text}"
    columns = zip(*(row.cells for row in step.table), strict=True)
    widths = [max(map(len, column)) for column in columns]
    for row in step.table:
        yield f"  | {' | '.join(map(str.ljust, row.cells, widths))} |"
