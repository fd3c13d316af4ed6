"""The one table of steps, and of the quantities that steps ask about.

A template is both the documentation and the pattern: `{slot}` takes a value, `[words]` are
optional and `(one|other)` is a choice. Letter case does not matter outside the slots.
A statement or a quantity that fits no template is read phrase by phrase, by `language`.
"""

import re
from collections.abc import Callable, Iterator
from dataclasses import dataclass
from functools import cached_property, lru_cache
from typing import Any, Literal, TypeVar

from castigliano.errors import CastiglianoError, InputError
from castigliano.spec.language.sentences import Unread, question, respelt, statement, trimmed
from castigliano.spec.language.tokens import Names
from castigliano.spec.problem.stated import Mendable

MAX_QUANTITY = 300

_Function = TypeVar("_Function", bound=Callable[..., Any])
Kind = Literal["Given", "When", "Then", "quantity"]

_NAME = r"[^\s,]+"
_SLOT_PATTERNS = {
    "node": _NAME,
    "other": _NAME,
    "member": _NAME,
    "symbol": _NAME,
    "point": r"\(.+\)",
    "freedom": r"r?[xyz]",
    "properties": r"[^\s=]+(?: factor)? = .+",
    "expected": r"(?!(?:not|at|less|more|greater|within|refused) ).+",
}
SLOTS = {
    "member": "AB, or any stretch between two nodes; AB and BC; the beam, the steel rod, each bar, "
    "all members.",
    "place": "B; A, B and C; mid-span; the centre of BC; the free end; the left end; both ends; "
    "2 m from A; 2 m above B; the crown; under the load. Name it as you go: the mid-point C.",
    "extent": "on AB; over the whole span; on the left half; over the first 3 m; from {place} to "
    "{place}.",
    "direction": "downward, upward, to the left, to the right; along -z; along (3, 4); at 30° "
    "below the horizontal; axial, tensile, compressive; towards A; normal to AB.",
    "sense": "clockwise, anticlockwise, about x, about -y, about (1, 1, 0).",
    "property": "E = 200 GPa, and so G, nu, A, I, J, EI, EA, GJ, alpha, k, Z and c; or in words: "
    "flexural rigidity 2EI, an area of 500 mm², 6 m long; EI is constant; rigid.",
    "section": "diameter 20 mm; outer and inner diameter; wall thickness; 100 mm wide and 200 mm "
    "deep; a square of side d; or a shape of cg.sections: section = tee with width = b, ...",
    "point": "(L, 0) or (0, 0, 1 m). With decimal commas: (0,75 m; 2 m).",
    "freedom": "x, y, z, rx, ry or rz.",
    "words": 'Whole words of a refusal, in quotes: "hinge" and "AB".',
    "quantity": "Any of the quantities.",
    "expected": "A formula, a number with its unit, or another quantity. A direction may follow: "
    "12 mm downward, 22.1 kN tension, 30 kNm hogging.",
}
_QUANTITY_SLOTS = ("quantity", "divisor")
_PURPOSES = re.compile(
    r",? (?:so that|if|when|at which|to keep|to limit|to make|to give|to produce|that gives) "
)
_LIMITS = re.compile(
    r" (?:does not exceed|is not to exceed|is at most|is limited to|reaches|equals|stays below|below|to)(?= [0-9L][^ ]*(?: [^ ]+)?$) "
)
_HELD = "\0"  # a space that a slot must take in


@dataclass(frozen=True)
class Definition:
    """One step or quantity: its wordings, what it means, an example, and what it does.

    One that `is_composed` is read by its phrases, so its wordings show only the usual order.
    """

    kind: Kind
    topic: str
    wordings: tuple[str, ...]
    meaning: str
    example: str
    function: Callable[..., Any]
    table: bool = False
    slots: tuple[tuple[str, str], ...] = ()
    fits: Callable[..., bool] | None = None
    is_composed: bool = False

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
        slots = _SLOT_PATTERNS | dict(self.slots)
        return [] if self.is_composed else [_pattern(each, slots) for each in self.wordings]


_definitions: list[Definition] = []


def define(
    kind: Kind,
    topic: str,
    /,
    *templates: str,
    example: str,
    table: bool = False,
    fits: Callable[..., bool] | None = None,
    **slots: str,
) -> Callable[[_Function], _Function]:
    """Add a function to the table. The first line of its docstring is the meaning.

    The function takes the context, then one keyword argument for each slot that was filled.
    With `table=True` the step needs a table, which it reads with `context.rows(...)`.
    `fits` takes the problem's names and the slots, and may leave the step to be read by phrases.
    Further keywords give a slot its own regular expression. An `example` of a step with a table
    has the rows on further lines. A quantity's templates begin with "the", and it returns a
    traced Answer.
    """

    def add(function: _Function) -> _Function:
        meaning, own = (function.__doc__ or "").partition("\n")[0], tuple(slots.items())
        enter(Definition(kind, topic, templates, meaning, example, function, table, own, fits))
        return function

    return add


def enter(definition: Definition) -> None:
    _definitions.append(definition)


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


Match = tuple[Definition, dict[str, Any]]


def _splits(pattern: re.Pattern[str], text: str) -> Iterator[dict[str, str]]:
    """Each way to fill the slots. A quantity may itself hold the word that ends it."""
    text = f" {text}"
    while found := pattern.fullmatch(text):
        yield {name: x.replace(_HELD, " ") for name, x in found.groupdict().items() if x}
        end = found.end("quantity") if "quantity" in pattern.groupindex else -1
        end += text[end : end + 1] == ","
        if end < 0 or text[end : end + 1] != " ":
            return
        text = text[:end] + _HELD + text[end + 1 :]


def _by_template(text: str, names: Names, kinds: tuple[Kind, ...]) -> Match | None:
    for definition in (each for each in _definitions if each.kind in kinds):
        for slots in (x for pattern in definition.patterns for x in _splits(pattern, text)):
            quantities = (slots[name] for name in _QUANTITY_SLOTS if name in slots)
            if all(find_quantity(each, names) for each in quantities):
                if not definition.fits or definition.fits(names, **slots):
                    return definition, slots
    return None


def _composed(kind: Kind, topic: str) -> Definition:
    return next(x for x in _definitions if x.is_composed and (x.kind, x.topic) == (kind, topic))


@lru_cache(maxsize=4096)
def find_quantity(phrase: str, names: Names = Names()) -> Match | None:  # noqa: B008
    """The quantity that a phrase names, if any."""
    if len(phrase) > MAX_QUANTITY:
        return None
    if " such that " in (purposed := _PURPOSES.sub(" such that ", phrase)):
        phrase = _LIMITS.sub(" is ", purposed)
    whole = phrase if phrase.lower().startswith("the ") else f"the {phrase}"
    if found := _by_template(whole, names, ("quantity",)):
        return found
    try:
        return _composed("quantity", "Movements"), {
            "clause": question(phrase, names),
            "text": phrase,
        }
    except CastiglianoError:
        return None


def _statement(text: str, names: Names) -> Match:
    phrases = statement(text, names)
    kinds = {each.kind for each in phrases}
    if "effect" in kinds:
        return _composed("When", "Energies"), {"phrases": phrases}
    topic = (
        "Loads" if kinds & {"load", "change"} else "Supports" if "support" in kinds else "Members"
    )
    return _composed("Given", topic), {"phrases": phrases}


# Before the first Then, these state a load or a size, and do not ask for a force.
_STATES = re.compile(
    r"(?!the (bending|reaction|fixing) )(the )?(\w+ )?(load|torque|moment|couple|stiffness)\b(?! in )",
    re.I,
)
_VERDICT = re.compile(
    r" (neglected|ignored|negligible|counted|included|considered|account)\b", re.I
)


@lru_cache(maxsize=4096)
def _find_step(text: str, names: Names, is_given: bool) -> Match:
    text = re.sub(r" ?(?<![<>])= ?", " = ", text.rstrip(".,:;? "))
    if found := _by_template(text, names, ("Given", "When")):
        return found
    check = _by_template(text, names, ("Then",))
    is_of_a_letter = re.match(r"\S+ (is|=) ", text, re.I)
    is_stating = is_given and check and (_STATES.match(text) or "verb" in check[1])
    if check and not (is_stating or is_of_a_letter or _VERDICT.search(text)):
        return check
    try:
        found = _statement(text, names)
    except CastiglianoError:
        if check and not (is_of_a_letter and re.search(r" is [a-z]{3}", text)):
            return check
        raise
    if is_given:
        return found
    # Among the questions, "the force at B is 5 kN" asks, and must never load the structure.
    kinds = {each.kind for each in found[1]["phrases"]} - {"plain"}
    if (
        check
        and kinds <= {"property", "place", "value"}
        and "place" in kinds
        or check
        and kinds == {"property"}
    ):
        return found if any(x["spot"] for x in found[1]["phrases"]) else check
    if "load" in kinds and re.match(
        r"the .+ (is|are|=) (?!applied|acting|suddenly|dropped)", text, re.I
    ):
        raise InputError(
            "Unknown step: say what is asked for, such as a deflection, a reaction or a force in a member."
        )
    return found


def is_step(text: str, names: Names = Names(), is_given: bool = False) -> bool:  # noqa: B008
    """Whether the text, without its keyword, is a known step."""
    try:
        return bool(_find_step(text, names, is_given))
    except CastiglianoError:
        return False


def match_step(text: str, names: Names = Names(), is_given: bool = False) -> Match:  # noqa: B008
    """The step that the text is, or a refusal that offers the same sentence put right."""
    try:
        return _find_step(text, names, is_given)
    except InputError as refusal:
        error = refusal
    fault = _of_its_quantity(text, names, is_given) or error
    if not isinstance(fault, Unread):
        raise fault

    def is_mended(other: str) -> bool:
        is_asking = fault is not error
        return is_step(other, names, is_given) and (
            not is_asking or _find_step(other, names, is_given)[0].kind == "Then"
        )

    words = re.findall(
        r"\b(?<!\{)[a-z]{2,}", " ".join(x for each in _definitions for x in each.templates)
    )
    stray = [each for each in fault.stray if each not in words] or fault.stray
    for name in (each for each in fault.stray if len(each) <= 2 and each.islower()):
        mended = re.sub(rf"(?<= ){name}\b", name.upper(), text)
        if name not in words and is_mended(mended):
            raise Mendable(
                f"{name} names no node or member. Did you mean {name.upper()}?", text, mended
            )
    if mended := respelt(text[:MAX_QUANTITY], stray, is_mended, words):
        raise Mendable(str(fault), text, mended)
    if mended := trimmed(text, fault.stray, is_mended):
        raise Mendable(f"{fault} If it changes nothing, leave it out.", text, mended)
    raise InputError(str(fault))


def _of_its_quantity(text: str, names: Names, is_given: bool) -> InputError | None:
    """What is wrong with the quantity in a step that looks like a question."""
    asked = re.fullmatch(
        r"(?:find|determine|calculate) (.+?)(?: in \S+)?|(.+) (?:is|are|equals) .+", text, re.I
    )
    if not asked or (is_given and not asked[1]):
        return None
    try:
        question(asked[1] or asked[2], names)
    except InputError as error:
        return error if asked[1] or re.match(r"the |.* is [-0-9]", text, re.I) else None
    return InputError(
        'Unknown step: say what it should be, as in "is 12 mm" or "is at most 12 mm".'
    )
