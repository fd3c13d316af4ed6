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
from castigliano.spec.reader import Step
from castigliano.spec.text import load

from . import calculator, comparison, pictures, statement, workings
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
    summary = " ".join(result.feature.description.paragraphs)
    return Page(markdown, writer.files, title=writer.title, summary=summary, cases=writer.cases)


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
        yield statement.problem(self.feature.description)
        background = self._background(results)
        if background or len(results) == 1:
            yield late(self._new_sketch(results[0]))
        yield statement.provenance(self.feature.description)
        yield late(_data(background, is_folded=bool(self._sketch(results[0]))))
        for header, group in groupby(results, lambda x: statement.header(self.feature, x.scenario)):
            yield from self._section(header, list(group), background)
        yield from self._file()

    def _background(self, results: Sequence[ScenarioResult]) -> list[Step]:
        """The steps before the first scenario's title that every scenario has."""
        first = results[0].scenario
        start = statement.header(self.feature, first).line
        shared = (x for x in first.steps if all(x in each.scenario.steps for each in results))
        return [step for step in shared if step.line < start]

    def _section(
        self, header: statement.Header, results: list[ScenarioResult], background: list[Step]
    ) -> Iterator[str]:
        """A scenario, or an outline with a part for each of its rows."""
        anchor = self._anchor(header.title)
        yield heading(2, header.title, anchor)
        yield statement.problem(results[0].scenario.description)
        yield statement.provenance(results[0].scenario.description)
        for result in results:
            scenario, asked = result.scenario, [check.step for check in result.checks]
            is_row = scenario.line != header.line
            if is_row:
                anchor = self._anchor(scenario.name)
                label = "" if scenario.name.startswith(header.title) else scenario.name
                yield tag("p.row", tag("strong", label), id=anchor)
            # A sketch states a whole problem better than its steps do, but hides a small change.
            is_drawn = bool(self._sketch(result)) and not (background or is_row)
            own = [step for step in scenario.steps if step not in (*background, *asked)]
            yield late(self._new_sketch(result), _data(own, is_folded=is_drawn))
            self.cases.append(self._case(result, anchor))
            yield late(*self._body(result))

    def _body(self, result: ScenarioResult) -> Iterator[Html]:
        main, others = workings.folds(result, self._seen)
        yield from main
        yield comparison.results(result.checks)
        yield calculator.calculator(result, self.files)
        yield from others
        if result.python.count("\n") > 2:
            yield folded("The same in Python", code(result.python, "python"), printed=False)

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

    def _anchor(self, title: str) -> str:
        slug = slugify(title, "-") or "scenario"
        tried = (f"{slug}-{number}" if number > 1 else slug for number in count(1))
        anchor = next(each for each in tried if each not in self._anchors)
        self._anchors.add(anchor)
        return anchor


def _data(steps: list[Step], is_folded: bool) -> Html:
    shown = statement.steps(steps)
    return folded("The data", shown, printed=False) if shown and is_folded else shown
