"""The page of a feature file. Every example, benchmark and handbook case takes this one form."""

import html
import json
import re
from collections.abc import Iterator, Sequence
from itertools import count, groupby
from pathlib import Path
from urllib.parse import quote

from markdown.extensions.toc import slugify

from castigliano import CastiglianoError
from castigliano.spec import Feature, ScenarioResult, parse_feature, run_feature
from castigliano.spec.reader import Description
from castigliano.spec.text import load

from . import calculator, comparison, pictures, workings
from .markup import Html, code, folded, heading, join, late, tag
from .page import Case, Page

FILE_ANCHOR = "the-feature-file"


def page(root: Path, source: Path) -> Page:
    """Run a feature file and write its page, or say why it does not pass."""
    path = source.relative_to(root).as_posix()
    try:
        result = run_feature(parse_feature(load(source), path))
    except CastiglianoError as error:
        return Page(problems=[str(error)])
    if result.problems:
        return Page(problems=result.problems)
    writer = _Writer(result.feature)
    markdown = "\n\n".join(filter(None, writer.blocks(result.scenarios))) + "\n"
    return Page(markdown, writer.files, title=writer.title, cases=writer.cases)


class _Writer:
    def __init__(self, feature: Feature) -> None:
        self.feature, self.files = feature, {feature.file: feature.text}
        self.title = feature.name or Path(feature.file).stem
        self.cases: list[Case] = []
        self._anchors = {"top", FILE_ANCHOR}
        self._last_sketch = ""
        self._sketches: dict[str, Html] = {}
        self._seen: set[str] = set()

    def blocks(self, results: Sequence[ScenarioResult]) -> Iterator[str]:
        # The theme puts a page's title into its HTML as it stands.
        yield f"---\ntitle: {json.dumps(html.escape(self.title), ensure_ascii=False)}\n---"
        yield heading(1, self.title, "top")
        yield _problem(self.feature.description)
        if len({self._sketch(result) for result in results}) == 1:
            yield late(self._new_sketch(results[0]))
        yield _provenance(self.feature.description)
        for _, group in groupby(results, lambda result: result.scenario.steps[-1].line):
            yield from self._section(list(group))
        yield from self._file()

    def _section(self, results: list[ScenarioResult]) -> Iterator[str]:
        """A scenario, or an outline with a part for each of its rows."""
        first = results[0].scenario
        outline = self._outline_title(first.line)
        anchor = self._anchor(outline or first.name)
        yield heading(2, re.sub(r"<(\w[\w ]*)>", r"‹\1›", outline) or first.name, anchor)
        yield _problem(first.description)
        yield _provenance(first.description)
        for result in results:
            name = result.scenario.name
            if outline:
                anchor = self._anchor(name)
                row = re.fullmatch(rf"{re.escape(outline)} \((.*)\)", name)
                yield heading(3, row[1] if row else name, anchor)
            self.cases.append(self._case(result, anchor))
            yield late(*self._body(result))

    def _body(self, result: ScenarioResult) -> Iterator[Html]:
        yield self._new_sketch(result)
        yield comparison.results(result.checks)
        yield calculator.calculator(result, self.files)
        yield from workings.folds(result, self._seen)
        if result.python.count("\n") > 2:
            yield folded("The same in Python", code(result.python, "python"))

    def _sketch(self, result: ScenarioResult) -> Html:
        description = re.sub(r"^print\(.*\n", "", result.python, flags=re.M)
        if description not in self._sketches:
            self._sketches[description] = pictures.sketch(result)
        return self._sketches[description]

    def _new_sketch(self, result: ScenarioResult) -> Html:
        """The scenario's sketch, unless the reader has just seen it."""
        sketch = self._sketch(result)
        if sketch in ("", self._last_sketch):
            return join()
        self._last_sketch = sketch
        return pictures.row(sketch)

    def _case(self, result: ScenarioResult, anchor: str) -> Case:
        verdicts = [check.verdict for check in result.checks if check.verdict.passed]
        published = sum(verdict.published for verdict in verdicts)
        sketch, formulas = self._sketch(result), comparison.formulas(result.checks)
        name, status = result.scenario.name, result.status
        return Case(name, anchor, status, len(verdicts), published, sketch, formulas)

    def _file(self) -> Iterator[str]:
        name = Path(self.feature.file).name
        link = tag(
            "a.md-button", "Download", href=f"site:{quote(self.feature.file)}", download=name
        )
        command = tag("span", "Run it with ", tag("code", f"castigliano check {name}"))
        yield heading(2, "The feature file", FILE_ANCHOR)
        yield late(tag("p.download", link, command), code(self.feature.text, "gherkin"))

    def _outline_title(self, line: int) -> str:
        """The title of the outline whose row is on this line; none for a plain scenario."""
        lines = self.feature.gherkin.split("\n")[:line]
        if not lines[-1].lstrip().startswith("|"):
            return ""
        titles = re.findall(r"^ *(?:Scenario[ \w]*|Example): *(.*)", "\n".join(lines), re.M)
        return str(titles[-1]).strip() or "Cases"

    def _anchor(self, title: str) -> str:
        slug = slugify(title, "-") or "scenario"
        tried = (f"{slug}-{number}" if number > 1 else slug for number in count(1))
        anchor = next(each for each in tried if each not in self._anchors)
        self._anchors.add(anchor)
        return anchor


def _problem(description: Description) -> Html:
    return Html("\n".join(tag("p", text) for text in description.paragraphs))


def _provenance(description: Description) -> Html:
    lines = [("Source", description.source), *(("Note", note) for note in description.notes)]
    shown = [tag("p", tag("strong", f"{label}. "), text) for label, text in lines if text]
    return tag("div.provenance", *shown) if shown else join()
