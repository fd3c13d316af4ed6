"""What a feature file's author typed, set as a book would print it. It stays text throughout."""

import re
from collections.abc import Collection
from contextlib import suppress

from sympy import Expr

from castigliano import CastiglianoError
from castigliano.report.notation import latex, split_name
from castigliano.values import read, read_figure
from castigliano.values.typed import GREEK
from castigliano.values.units import tidy_unit

from .markup import Html, formula, join, tag

_LETTERS = {name: letter for letter, name in GREEK.items()} | {"pi": "π"}
_SIGNS = {"**": "^", "*": "·", "-": "−"}
_PIECE = re.compile(
    r"(?:\*\*|\^)(?P<power>\d+)(?![\d.])|_(?P<index>[A-Za-z0-9]+)"
    r"|a?(?:sin|cos|tan)h?|sqrt|log|ln|exp|\de-?\d+|\*\*"
    rf"|(?P<name>\b(?:{'|'.join(_LETTERS)})(?![a-z])|[A-Za-zα-ω])|."
)
# A number with the word after it, which may be its unit; a formula; or a word.
_WORD = re.compile(
    r"(?P<figure>(?<![\w^*/.-])-?\d[\d.,]*(?:e[-+]?\d+)? [A-Za-z][\w^*/]*)"
    r"|(?P<formula>[\w(-][\w()./+-]*(?:(?:\*\*?|\^)[\w(-][\w()./+-]*(?<!\.))+)|\w+(?:['’]\w+)?"
)
_ENDS_A_NOUN = re.compile(r"$|[,.;:)]| (?:[-+=<>]|(?:and|at|from|is|of|past|to)\b)")


def written(text: str) -> Html:
    """P*L**3*cos(theta) as P·L³·cos(θ), with its terms in the order in which they were typed."""

    def piece(found: re.Match[str]) -> str:
        if found["power"]:
            return tag("sup", found["power"])
        if found["index"]:
            return tag("sub", found["index"])
        if found["name"]:
            return tag("i", _LETTERS.get(found[0], found[0]))
        return _SIGNS.get(found[0], found[0])

    return tag("span.written", *map(piece, _PIECE.finditer(text)))


def sentence(text: str, symbols: Collection[str]) -> Html:
    """Prose in which the problem's symbols, formulas and units are set as mathematics."""
    parts, start = [], 0
    for found in _WORD.finditer(text):
        parts += [text[start : found.start()], _word(found, symbols)]
        start = found.end()
    return join(*parts, text[start:])


def value(text: str, symbols: Collection[str]) -> Html:
    """A cell of a table: a number with its unit, a formula, or words."""
    if figure := _figure(text):
        return figure
    with suppress(CastiglianoError):
        quantity = read(text)
        if isinstance(quantity.magnitude, Expr) and quantity.dimension is None:
            return formula(latex(quantity.magnitude), is_small=True)
    return sentence(text, symbols)


def symbol(name: str) -> Html:
    stem, index = split_name(name)
    return tag("span.written", tag("i", _LETTERS.get(stem, stem)), index and tag("sub", index))


def _word(found: re.Match[str], symbols: Collection[str]) -> str:
    word = found[0]
    if found["figure"]:
        return _figure(word) or word
    if found["formula"]:
        return written(word)
    is_article = word == "a" and not _ENDS_A_NOUN.match(found.string, found.end())
    return symbol(word) if word in symbols and not is_article else word


def _figure(text: str) -> Html:
    """8e6 mm^4 as 8 × 10⁶ mm⁴, with the digits that were typed; nothing if it is no number."""
    parts = re.fullmatch(r"(-?[\d.,]+)(?:e\+?(-?\d+))?(?: (.+))?", text)
    with suppress(CastiglianoError):
        if parts and read_figure(text):
            power = join(" × 10", tag("sup", parts[2].replace("-", "−"))) if parts[2] else ""
            unit = tidy_unit(parts[3] or "")
            gap = " " * (unit not in ("", "°"))
            return tag("span.figure", parts[1].replace("-", "−"), power, gap, unit)
    return join()
