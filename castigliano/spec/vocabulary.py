"""The one table of steps, and of the quantities that steps ask about.

A template is both the documentation and the pattern: `{slot}` takes a value, `[words]` are
optional and `(one|other)` is a choice. Letter case does not matter outside the slots.
"""

import re
from collections.abc import Callable
from dataclasses import dataclass
from difflib import SequenceMatcher, get_close_matches
from functools import cached_property, lru_cache
from typing import Any, Literal, TypeVar

from castigliano.errors import InputError

MAX_QUANTITY = 300

_Function = TypeVar("_Function", bound=Callable[..., Any])
Kind = Literal["Given", "When", "Then", "quantity"]

_NAME = r"[^\s,]+"
_NAMES = rf"{_NAME}(?:(?:, ?| and |, and ){_NAME})*"
_AXIS = r"[-+−]?[xyz]"
_VECTOR = r"\(.+\)"
_WAY = r"(?:down|up|left|right)(?:wards?)?"
_SENSE = r"(?:anti-?|counter-?)?clockwise"
_SLOT_PATTERNS = {
    "node": _NAME,
    "other": _NAME,
    "member": _NAME,
    "symbol": _NAME,
    "nodes": _NAMES,
    "members": rf"all (?:the )?members|{_NAMES}",
    "point": _VECTOR,
    "direction": (
        rf"{_WAY}|to the (?:left|right)|horizontal|vertical|{_AXIS}"
        rf"|(?:along|in) (?:{_AXIS}|{_VECTOR})|in the {_AXIS} direction"
    ),
    "sense": rf"{_SENSE}|about (?:{_AXIS}|{_VECTOR})|about the {_AXIS} axis",
    "freedom": r"r?[xyz]",
    "properties": r"[^\s=]+(?: factor)? = .+",
    "expected": r"(?!(?:not|at|less|more|greater|within|refused) ).+",
}
SLOTS = {
    "nodes, members": "One name, or a list: A, B and C. Also: all members.",
    "point": "(L, 0) or (0, 0, 1 m). With decimal commas: (0,75 m; 2 m).",
    "direction": "downward, upward, leftward, rightward, along x, along -z, along (3, 4).",
    "sense": "clockwise, anticlockwise, about x, about -y, about (1, 1, 0).",
    "freedom": "x, y, z, rx, ry or rz.",
    "properties": "E = 200 GPa, A = 500 mm^2 and I = b*h^3/12.",
    "section": "A shape of cg.sections with its sizes: rectangle with width = b and depth = h.",
    "words": 'Whole words of a refusal, in quotes: "hinge" and "AB".',
    "quantity": "Any of the quantities. A curve is one that varies with s.",
    "expected": "A formula, which must hold identically; a number, which holds to half a unit "
    "of its last digit (0 is exact); or another quantity.",
}
_QUANTITY_SLOTS = ("quantity", "curve", "divisor")


@dataclass(frozen=True)
class Definition:
    """One step or quantity: its wordings, what it means, an example, and what it does."""

    kind: Kind
    topic: str
    wordings: tuple[str, ...]
    meaning: str
    example: str
    function: Callable[..., Any]
    table: bool
    slots: tuple[tuple[str, str], ...]

    @property
    def templates(self) -> tuple[str, ...]:
        """The wordings for a reader, in which a slot that is only a choice of words shows them."""
        choices = {
            f"{{{name}}}": f"({pattern})"
            for name, pattern in self.slots
            if re.fullmatch(r"[\w ]+(\|[\w ]+)+", pattern)
        }
        shown = (re.sub(r"\{\w+\}", lambda s: choices.get(s[0], s[0]), w) for w in self.wordings)
        return tuple(re.sub(r"\[\(([\w |]+)\)\]", r"[\1]", each) for each in shown)

    @cached_property
    def patterns(self) -> list[re.Pattern[str]]:
        """A regular expression for each template."""
        return [_pattern(template, _SLOT_PATTERNS | dict(self.slots)) for template in self.wordings]


_definitions: list[Definition] = []


def define(
    kind: Kind, topic: str, /, *templates: str, example: str, table: bool = False, **slots: str
) -> Callable[[_Function], _Function]:
    """Add a function to the table. The first line of its docstring is the meaning.

    The function takes the context, then one keyword argument for each slot that was filled.
    With `table=True` the step needs a table, which it reads with `context.rows(...)`.
    Further keywords give a slot its own regular expression. An `example` of a step with a table
    has the rows on further lines. A quantity's templates begin with "the", and it returns a
    traced Answer.
    """

    def add(function: _Function) -> _Function:
        meaning = (function.__doc__ or "").partition("\n")[0]
        own = tuple(slots.items())
        _definitions.append(
            Definition(kind, topic, templates, meaning, example, function, table, own)
        )
        return function

    return add


def definitions() -> tuple[Definition, ...]:
    """Every step and quantity, in the order of their definition."""
    return tuple(_definitions)


def _pattern(template: str, slots: dict[str, str]) -> re.Pattern[str]:
    marks = {"[": "(?:", "]": ")?", "(": "(?:", "|": "|", ")": ")"}
    parts = []
    for token in re.findall(r"\{\w+\}|[][(|)]|[^][(|)\s]+", template):
        if token in marks:
            parts.append(marks[token])
        elif token.startswith("{"):
            parts.append(f" (?P<{token[1:-1]}>{slots.get(token[1:-1], '.+?')})")
        else:
            parts.append(f",? {re.escape(token)}")
    return re.compile("".join(parts), re.I)


Match = tuple[Definition, dict[str, str]]


def _match(text: str, quantities: bool) -> Match | None:
    for definition in _definitions:
        if (definition.kind == "quantity") != quantities:
            continue
        for pattern in definition.patterns:
            if found := pattern.fullmatch(f" {text}"):
                slots = {name: value for name, value in found.groupdict().items() if value}
                if all(find_quantity(slots[name]) for name in _QUANTITY_SLOTS if name in slots):
                    return definition, slots
    return None


@lru_cache(maxsize=4096)
def find_quantity(phrase: str) -> Match | None:
    """The quantity that a phrase names, if any."""
    if len(phrase) > MAX_QUANTITY:
        return None
    return _match(phrase if phrase.lower().startswith("the ") else f"the {phrase}", True)


@lru_cache(maxsize=4096)
def _find_step(text: str) -> Match | None:
    text = re.sub(r" ?(?<![<>])= ?", " = ", text.rstrip(".,:; "))
    return _match(text, False)


def is_step(text: str) -> bool:
    """Whether the text, without its keyword, is a known step."""
    return _find_step(text) is not None


def match_step(text: str) -> Match:
    """The step that the text is, or a refusal that offers the nearest."""
    if found := _find_step(text):
        return found
    respelt = _respelt(text[:MAX_QUANTITY])
    hint = f'The nearest is like "{_nearest(respelt)}".'
    if is_step(respelt):
        hint = f'Did you mean "{respelt}"?'
    raise InputError(f'Unknown step "{text[:120]}". {hint} `castigliano steps` lists them all.')


def _respelt(text: str) -> str:
    """The text with each word that is nearly one of the vocabulary's put right."""
    wordings = [*SLOTS.values(), *(text for each in _definitions for text in each.templates)]
    words = set(re.findall(r"\b(?<!\{)[a-z]{2,}", " ".join(wordings)))

    def nearest(word: re.Match[str]) -> str:
        return next(iter(get_close_matches(word[0], words, cutoff=0.65)), word[0])

    return re.sub(r"(?<!\S)(?<![0-9] )[a-z]{3,}(?!\S)", nearest, text)


def _nearest(text: str) -> str:
    """The most similar example, a quantity being tried in the place of the text's own."""
    examples = [d.example.partition("\n")[0] for d in _definitions if d.kind != "quantity"]
    if asked := re.fullmatch(r"(?=the |find )(find )?.+?( is .*)?", text, re.I):
        before, after = asked[1] or "", asked[2] or ""
        tried = (before + d.example + after for d in _definitions if d.kind == "quantity")
        examples += filter(is_step, tried)
    return max(examples, key=lambda e: SequenceMatcher(None, text.lower(), e.lower()).ratio())
