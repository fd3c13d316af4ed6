"""Quantities that are made from others."""

import re
from functools import partial

from castigliano.spec.context import Context
from castigliano.spec.script import Traced
from castigliano.spec.vocabulary import define

derived = partial(define, "quantity", "Made from other quantities")

_EFFECTS = "axial|bending|shear|torsion|coupling|spring|temperature|misfit|settlement"
_LIMITING = "least|minimum|smallest|required|necessary|greatest|maximum|largest|allowable|safe"
_SOUGHT = (
    r"(?:(?:shaft|wire|bar|rod|drop|outer|inner) )?(?:diameter|radius|side|depth|width|thickness|"
    r"area|size|load|force|weight|mass|torque|moment|height|drop|length|span|speed|stiffness)"
)


@derived(
    "the flexibility of {node} in {freedom} [to a load at {other} in {load}]",
    load="r?[xyz]",
    example="the flexibility of B in y to a load at B in rz",
)
def flexibility(
    context: Context, node: str, freedom: str, other: str = "", load: str = ""
) -> Traced:
    """An entry of the flexibility matrix: the movement per unit load, there or elsewhere."""
    moved, loaded = (node, freedom.lower()), (other or node, (load or freedom).lower())
    return context.solution.influence(moved, loaded)


@derived(
    "the [{effect}] part of {quantity} from {member}",
    "the {effect} part of {quantity}",
    effect=_EFFECTS,
    example="the bending part of the downward deflection of B from AB",
)
def part(context: Context, quantity: str, effect: str = "", member: str = "") -> Traced:
    """What one effect, one member, or one effect in one member contributes."""
    answer = context.ask(quantity)
    answer = answer.by_member[member] if member else answer
    return answer.by_effect[effect.lower()] if effect else answer


@derived(
    "the stiffness {load} over {quantity}",
    example="the stiffness P over the downward deflection of B",
)
def stiffness(context: Context, load: str, quantity: str) -> Traced:
    """A load divided by a quantity."""
    return load / context.ask(quantity)


@derived(
    "the ratio of {quantity} to {divisor}",
    example="the ratio of the shear strain energy to the bending strain energy",
)
def ratio(context: Context, quantity: str, divisor: str) -> Traced:
    """One quantity divided by another."""
    return context.ask(quantity) / context.ask(divisor)


@derived(
    "the (size|magnitude|absolute value) of {quantity}",
    example="the size of the reaction moment at A",
)
def size(context: Context, quantity: str) -> Traced:
    """The absolute value."""
    return Traced(abs, "abs")(context.ask(quantity, quietly=True))


@derived(
    "the [{limit}] [value of] {sought} (such that|for which|for) {quantity} (is|of) {target}",
    "the value of {sought} that makes {quantity} equal [to] {target}",
    limit=f"(?:{_LIMITING})(?: (?:{_LIMITING}))?",
    sought=rf"(?:{_SOUGHT} )?[^\s,]+|{_SOUGHT}",
    example="the least d such that the maximum bending stress is 100 MPa",
)
def solve_for(context: Context, sought: str, quantity: str, target: str, limit: str = "") -> Traced:
    """Solves for one symbol; the others keep their values."""
    asked = context.asked(quantity)[0]
    symbol = sought.split()[-1]
    if re.fullmatch(_SOUGHT, sought, re.I) and symbol not in map(
        str, context.solution.value.symbols
    ):
        symbol = context.only_unknown(asked)
    return context.solved_for(asked, symbol, target)


@derived(
    "the value of {symbol}",
    "the [{noun}] {letter}",
    noun=_SOUGHT,
    letter=r"[^\W\d](?:_?[0-9]|_\w+)?",
    example="the value of I",
)
def given_value(context: Context, symbol: str = "", letter: str = "", noun: str = "") -> Traced:
    """A symbol that the values give, or that a stated result fixes."""
    return context.solution.attribute("value")(symbol or letter)
