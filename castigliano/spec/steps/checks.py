"""Steps that ask for a quantity, and say what it should be."""

import re
from collections.abc import Callable
from functools import partial

from castigliano.errors import CastiglianoError, InputError
from castigliano.spec.compare import found
from castigliano.spec.context import Context
from castigliano.spec.language.tokens import Names
from castigliano.spec.results import Relation, Verdict
from castigliano.spec.vocabulary import define, find_quantity
from castigliano.values import read_figure

REFUSALS = "Refusals"

then = partial(define, "Then", "Checks")
refusal = partial(define, "Then", REFUSALS, words=r'".+"')

_BOUNDS: dict[str, Relation] = {
    "at most": "at most",
    "at least": "at least",
    "less than": "less than",
    "more than": "more than",
    "greater than": "more than",
}


_IS = "(is|are|equals|=|should be|must be|will be)"
_VERBS = {
    "deflect": "the deflection of", "move": "the deflection of", "sag": "the downward deflection of",
    "drop": "the downward deflection of", "rise": "the upward deflection of",
    "rotate": "the rotation of", "turn": "the rotation of", "twist": "the angle of twist of",
    "elongate": "the elongation of", "lengthen": "the elongation of", "extend": "the elongation of",
    "stretch": "the elongation of", "shorten": "the shortening of", "contract": "the shortening of",
    "increase": "the increase in", "decrease": "the decrease in", "change": "the change in",
}  # fmt: skip


@then(f"{{quantity}} {_IS} {{expected}}", example="the downward deflection of B is PL³/3EI")
def equals(context: Context, quantity: str, expected: str) -> None:
    """A formula, a number or another quantity. Add "within 0.5 %", then ", as published"."""
    context.compare(quantity, "is", expected)


@then(
    "{quantity} is not within {tolerance} of {expected}",
    "{quantity} is not {expected}",
    example="the downward deflection of B is not within 1 % of 33.09 mm",
)
def differs(context: Context, quantity: str, expected: str, tolerance: str = "") -> None:
    """The opposite, to show that a printed answer is wrong."""
    context.compare(quantity, "is not", expected, tolerance)


@then(
    "{quantity} is {bound} {expected}",
    bound="|".join(_BOUNDS),
    example="the downward deflection of B is at most L/250",
)
def bounded(context: Context, quantity: str, bound: str, expected: str) -> None:
    """A signed comparison: at most, at least, less than or more than."""
    context.compare(quantity, _BOUNDS[bound.lower()], expected)


@then(
    "{quantity} is within the allowable {expected}",
    example="the vertical deflection of B is within the allowable 5 mm",
)
def allowable(context: Context, quantity: str, expected: str) -> None:
    """Its size, whichever its sign, does not exceed the limit."""
    context.compare(quantity, "allowable", expected)


def _moving(names: Names, subject: str, verb: str, expected: str) -> bool:
    return not re.search(r"temperature|support", subject) and bool(
        find_quantity(_moved(subject, verb), names)
    )


def _moved(subject: str, verb: str) -> str:
    return f"{_VERBS[re.sub('(?<=ch)es$|s$', '', verb.lower())]} {subject}"


@then(
    "{subject} {verb} [by] {expected}",
    verb="|".join(f"{each}{'es' if each.endswith('ch') else 's'}" for each in _VERBS),
    fits=_moving,
    example="the distance AC decreases by 2 mm",
)
def moves(context: Context, subject: str, verb: str, expected: str) -> None:
    """The same, with a verb."""
    context.compare(_moved(subject, verb), "is", re.sub(r"^(.+) by (.+)", r"\2 \1", expected))


@then(
    "(find|determine|calculate|what is|what are) {quantity} [in {unit}]",
    "(find|determine|calculate) {quantity} and {divisor}",
    unit="(?!.* in ).+",
    fits=lambda _, unit="", **__: not unit or _is_unit(unit),
    example="find the downward deflection of B in mm",
)
def find(context: Context, quantity: str, unit: str = "", divisor: str = "") -> None:
    """Asks without expecting."""
    if unit and unit in context.problem.site.members.by_label:  # MN is a member before it is a unit
        quantity, unit = f"{quantity} in {unit}", ""
    for each in filter(None, (quantity, divisor)):
        context.find(each, unit)


def _is_unit(text: str) -> bool:
    figure = read_figure(f"1 {text}")
    return bool(figure and figure.unit)


@refusal(
    "asking for {quantity} is refused with {words}",
    example='asking for the rotation of B is refused with "hinge" and "AB"',
)
def question_refused(context: Context, quantity: str, words: str) -> None:
    """The model or the question is refused, with all these words in the message."""
    _expect_refusal(context, quantity, words, lambda: found(context.ask(quantity).value).computed)


@refusal(
    "the (model|structure) is refused with {words}",
    example='the model is refused with "no length"',
)
def model_refused(context: Context, words: str) -> None:
    """An earlier step, or the solve, is refused with all these words in the message."""

    def solve() -> str:
        return f"a solution with redundancy {context.solution.redundancy.value}"

    _expect_refusal(context, "the model", words, solve)


def _expect_refusal(context: Context, subject: str, words: str, attempt: Callable[[], str]) -> None:
    if not re.fullmatch(r'"[^"]*\w[^"]*"(,? (and )?"[^"]*\w[^"]*")*', words):
        raise InputError('Put the words of the refusal in quotes: "hinge" and "AB".')
    try:
        for _, refusal in context.refusals():
            raise refusal
        passed, outcome = False, f"no refusal, but {attempt()}"
    except CastiglianoError as error:
        outcome = str(error)
        passed = all(_says(outcome, word) for word in re.findall(r'"([^"]+)"', words))
    context.record(subject, Verdict("refused", passed, words, outcome))


def _says(message: str, words: str) -> bool:
    """Whole words only, and names by their case, so that "A" is not found in "a hinge"."""
    is_name = len(words) <= 2 or not words.islower()
    pattern = re.escape(words) if is_name else f"(?i:{re.escape(words)}s?)"
    return bool(re.search(rf"(?<!\w){pattern}(?!\w)", message))
