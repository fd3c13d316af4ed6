"""Binds the pages into one book: their order, their lists and the ways from one to another.

This comes after the cache, so a page is never made again because another has changed.
"""

import json
import posixpath
import re
from collections import defaultdict
from collections.abc import Iterator, Mapping
from typing import NamedTuple

from markdown.extensions.toc import slugify

from . import indexes
from .page import Page
from .theory.links import relative
from .topics import TOPICS

ERRATA, GLOSSARY = "errata.md", "glossary.md"
_LINK = re.compile(r"\]\((?P<page>[^():#]+\.md)(?:#(?P<anchor>[^()]+))?\)")


class Erratum(NamedTuple):
    title: str
    explanation: str  # Markdown, with addresses from the root of the docs
    places: set[tuple[str, str]]  # the pages that it links to, each with an anchor or ""


def bound(written: Mapping[str, Page], features: Mapping[str, Page]) -> dict[str, str]:
    """The Markdown of every page, by its path, in reading order."""
    features = {path: features[path] for path in sorted(features, key=_place)}
    pages = {path: indexes.filled(page.markdown, features) for path, page in written.items()}
    equations = {
        key: path for path, text in pages.items() for key in re.findall(r'id="eq-(.+?)"', text)
    }
    errata = list(_errata(pages.get(ERRATA, "")))
    for path, page in features.items():
        pages[path] = _with_errata(_with_theory(page.markdown, path, equations), path, errata)
    terms = _terms(pages.get(GLOSSARY, ""))
    return {path: _tagged(text, terms[path]) for path, text in pages.items()}


def _place(path: str) -> tuple[str, bool, str]:
    """A file without a number leads the numbered files of its folder."""
    folder, name = posixpath.split(path)
    return folder, name[0].isdigit(), name


def _with_theory(text: str, path: str, equations: Mapping[str, str]) -> str:
    """The page with links in the place of each mark that lists the keys of equations."""

    def line(mark: re.Match[str]) -> str:
        links = [
            f"[{TOPICS[key]}]({relative(equations[key], path)}#eq-{key})"
            for key in mark[1].split()
            if key in equations
        ]
        return f"**Theory** {' · '.join(links)}\n{{: .theory-links}}" if links else ""

    return re.sub(r"<!-- theory (.*?) -->", line, text)


def _errata(markdown: str) -> Iterator[Erratum]:
    """Each section is an erratum, and so is each row of a table that has a link."""
    for section in re.split(r"^#{2,} ", markdown, flags=re.M)[1:]:
        title, *blocks = section.partition("<div")[0].split("\n\n")
        rows = [row.strip("| ").split(" | ") for row in re.findall(r"^\|.*", section, re.M)]
        for cells in rows:
            named = (f"{name}: {cell}." for name, cell in zip(rows[0], cells, strict=False))
            text = " ".join(each for each in named if not _LINK.search(each))
            yield Erratum(title, text, _places(" ".join(cells)))
        # A citation is in italics, and a table begins with a bar.
        prose = next((each for each in blocks if each[:1].isalpha()), "")
        yield Erratum(title, prose, _places(re.sub(r"^\|.*", "", section, flags=re.M)))


def _places(markdown: str) -> set[tuple[str, str]]:
    return {(link["page"], link["anchor"] or "") for link in _LINK.finditer(markdown)}


def _with_errata(text: str, path: str, errata: list[Erratum]) -> str:
    """The page with each erratum at the first of its marks that the erratum links to."""
    waiting = list(errata)

    def notes(mark: re.Match[str]) -> str:
        here = [each for each in waiting if (path, mark[1]) in each.places]
        waiting[:] = [each for each in waiting if each not in here]
        return "\n\n".join(_note(each, path) for each in here)

    return re.sub(r"<!-- errata ?(\S*) -->", notes, text)


def _note(erratum: Erratum, path: str) -> str:
    link = f"[{erratum.title}]({ERRATA}#{slugify(erratum.title, '-')})"
    text = f"**From the errata: {link}.** {erratum.explanation}"
    moved = _LINK.sub(lambda to: to[0].replace(to["page"], relative(to["page"], path), 1), text)
    return f'<div class="erratum" markdown>\n\n{moved}\n\n</div>'


def _terms(glossary: str) -> dict[str, list[str]]:
    """For each page, the bold terms of the glossary's entries that link to it."""
    found: dict[str, list[str]] = defaultdict(list)
    for entry in re.split(r"^- ", glossary, flags=re.M)[1:]:
        for page in dict.fromkeys(link["page"] for link in _LINK.finditer(entry)):
            found[page] += re.findall(r"\*\*(.+?)\*\*", " ".join(entry.split()))
    return found


def _tagged(text: str, terms: list[str]) -> str:
    """The theme's search ranks a page's tags above its title and its text."""
    if not terms:
        return text
    rest = text.removeprefix("---\n") if text.startswith("---\n") else f"---\n\n{text}"
    return f"---\ntags: {json.dumps(terms, ensure_ascii=False)}\n{rest}"
