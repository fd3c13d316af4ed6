"""Worked solutions with figures, written as HTML, Markdown or LaTeX."""

import base64
import hashlib
import html
import os
import re
import shutil
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field
from itertools import groupby
from pathlib import Path
from uuid import uuid4

from castigliano.errors import InputError
from castigliano.figures.catalogue import Illustration, catalogue
from castigliano.model.words import capitalised
from castigliano.report.document import (
    Block,
    Document,
    Equation,
    Heading,
    Paragraph,
    escape_markdown,
    math_font,
)
from castigliano.report.notation import math, measure
from castigliano.spec import Check, Feature, ScenarioResult
from castigliano.spec.compare import found
from castigliano.spec.questions import questions
from castigliano.spec.reader import Description

_FORMATS = {".html": "html", ".htm": "html", ".md": "markdown", ".tex": "latex"}
_DIAGRAMS = ("diagram-", "deflected-shape")

_HTML = """<!doctype html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>{title}</title>
<link rel="icon" href="data:,">
<style>
@font-face {{ font-family: Maths; src: url(data:font/ttf;base64,{font}); }}
body {{ font: 1.05rem/1.5 Georgia, serif; max-width: 48rem; margin: 2rem auto; padding: 0 1rem;
  color: #111; background: #fff; overflow-wrap: break-word; }}
math {{ font-family: Maths, math; }}
h2 {{ border-bottom: 1px solid #bbb; margin-top: 2.5rem; }}
h1, h2, h3, h4, h5 {{ line-height: 1.25; break-after: avoid; }}
figure {{ margin: 1rem 0; text-align: center; font-size: 0.9rem; break-inside: avoid; }}
svg {{ max-width: 100%; height: auto; }}
.equation {{ overflow-x: auto; padding: 0.4rem 0; break-inside: avoid; }}
table {{ display: block; width: fit-content; max-width: 100%; overflow-x: auto; margin: 1rem auto;
  border-collapse: collapse; }}
th, td {{ padding: 0.3rem 0.8rem; text-align: left; border-bottom: 1px solid #ccc; }}
</style>
</head>
<body>
<main>
{body}</main>
</body>
</html>
"""
_LATEX = r"""\documentclass[a4paper]{{article}}
\usepackage[margin=22mm]{{geometry}}
\usepackage{{amsmath,graphicx}}
\setlength{{\parindent}}{{0pt}}
\setlength{{\parskip}}{{0.6em}}
\makeatletter
% A heading stands on a line of its own, since a figure may follow it.
\renewcommand{{\paragraph}}{{\@startsection{{paragraph}}{{4}}{{0pt}}{{-1ex}}{{0.1ex}}{{\bfseries}}}}
% A figure keeps its own size unless it is wider than the text.
\newcommand{{\figurewidth}}{{\ifdim\Gin@nat@width>\linewidth\linewidth\else\Gin@nat@width\fi}}
\makeatother
\newcommand{{\illustration}}[2]{{\par\medskip\begin{{minipage}}{{\linewidth}}\centering
  \includegraphics[width=\figurewidth]{{#1}}\par\small #2\end{{minipage}}\par\medskip}}
% An equation that is wider than the text is scaled to fit.
\def\[#1\]{{\begin{{equation*}}\sbox0{{$\displaystyle#1$}}%
  \ifdim\wd0>\linewidth\resizebox{{\linewidth}}{{!}}{{\usebox0}}\else\usebox0\fi\end{{equation*}}}}
\begin{{document}}
{body}
\end{{document}}
"""


@dataclass
class Section:
    """One scenario of a report, and the figure files that it names."""

    text: str = ""
    files: dict[str, bytes] = field(default_factory=dict)


class Writer:
    """Writes one report. Markdown and LaTeX keep their figures in a folder beside it."""

    def __init__(self, output: Path, method: str = "derivative") -> None:
        if output.suffix.lower() not in _FORMATS:
            raise InputError(f"{output}: A report's name ends in .html, .md or .tex.")
        if output.is_dir() or not output.parent.is_dir():
            raise InputError(f"{output}: Name a file in a folder that exists.")
        self._output, self._format = output, _FORMATS[output.suffix.lower()]
        self._method = method
        self._folder = re.sub(r"[^A-Za-z0-9-]", "-", output.stem) + "-figures"

    def section(self, result: ScenarioResult) -> Section:
        """The worked solution of one scenario. No figure is shown twice."""
        section = Section()
        if result.problems:
            return section
        shown: set[str] = set()
        for part in _parts(result):
            if isinstance(part, tuple):
                section.text += self._text(*part)
            elif (drawing := part.svg()) not in shown:
                shown.add(drawing)
                section.text += self._figure(part, drawing, section)
        return section

    def _text(self, blocks: Sequence[Block], depth: int) -> str:
        return getattr(Document(blocks), self._format)(depth) + "\n"

    def _figure(self, figure: Illustration, drawing: str, section: Section) -> str:
        caption = self._text([Paragraph(figure.caption)], 0).strip()
        if self._format == "html":
            return f"<figure>{drawing}<figcaption>{caption}</figcaption></figure>\n"
        # Named by what it shows, a figure never spoils an older report.
        name = f"{self._folder}/{hashlib.sha256(drawing.encode()).hexdigest()[:16]}"
        if self._format == "markdown":
            section.files[f"{name}.svg"] = drawing.encode()
            return f"![{escape_markdown(figure.alt)}]({name}.svg)\n\n{caption}\n\n"
        section.files[f"{name}.pdf"] = figure.saved("pdf")
        return rf"\illustration{{{name}.pdf}}{{{caption}}}" + "\n\n"

    def write(self, feature: Feature, sections: Sequence[Section]) -> None:
        """Write the figures, then put the whole report in place in one step."""
        body = self._text([Heading(feature.name), *_prose(feature.description)], 0)
        body += "".join(section.text for section in sections)
        if self._format == "html":
            body = _HTML.format(
                title=html.escape(feature.name),
                font=base64.b64encode(math_font()).decode(),
                body=body,
            )
        elif self._format == "latex":
            body = _LATEX.format(body=body)
        for name, content in (item for section in sections for item in section.files.items()):
            (self._output.parent / self._folder).mkdir(exist_ok=True)
            _replace(self._output.parent / name, content)
        _replace(self._output, body.encode())


_Part = tuple[Sequence[Block], int] | Illustration


def _parts(result: ScenarioResult) -> Iterator[_Part]:
    """Figures, and blocks with the number of heading levels above them."""
    yield [Heading(result.scenario.name), *_prose(result.scenario.description)], 1
    for _, group in groupby(questions(result), lambda question: id(question.solution)):
        asked = list(group)
        figures = catalogue(asked[0].solution) if asked[0].solution else []
        yield from (figure for figure in figures if figure.kind == "structure")
        for question in asked:
            yield [Heading(capitalised(question.quantity)), _stated(question)], 2
            yield from _illustrated_working(question)
        if diagrams := [figure for figure in figures if figure.kind.startswith(_DIAGRAMS)]:
            yield [Heading("Diagrams")], 2
            yield from diagrams


def _illustrated_working(question: Check) -> Iterator[_Part]:
    """The working, with its dummy load first and a free body under each member's heading."""
    if question.answer is None:
        return
    figures = catalogue(question.answer)
    yield from (figure for figure in figures if figure.kind == "structure")
    for block in question.answer.working.blocks:
        yield [block], 3
        if isinstance(block, Heading) and block.member:
            yield from (figure for figure in figures if figure.member == block.member)


def _stated(question: Check) -> Block:
    """The answer before its working, in the unit that the question used."""
    answer = question.answer
    if answer is None:
        return Paragraph(question.verdict.computed)
    value = found(answer, question.verdict.unit)
    sides = [math(answer.expr)] if answer.expr.free_symbols else []
    if value.number is not None:
        sides.append(measure(value.number, value.unit))
    return Equation(sides)


def _prose(description: Description) -> list[Block]:
    source = [f"Source: {description.source}"] if description.source else []
    notes = (f"Note: {note}" for note in description.notes)
    return [Paragraph(text) for text in (*description.paragraphs, *source, *notes)]


def _replace(path: Path, content: bytes) -> None:
    """Write a file whole or not at all, keeping its permissions and any link to it."""
    target = Path(os.path.realpath(path))
    draft = target.with_name(f".{uuid4().hex}.tmp")
    try:
        draft.write_bytes(content)
        if target.exists():
            shutil.copymode(target, draft)
        draft.replace(target)
    except OSError as error:
        raise InputError(f"{path}: The file cannot be written ({error.strerror}).") from None
    finally:
        draft.unlink(missing_ok=True)
