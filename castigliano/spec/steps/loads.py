"""Steps that load a structure, heat it, or make a member too long."""

from functools import partial
from typing import Any

from castigliano.errors import InputError
from castigliano.spec import phrases
from castigliano.spec.context import Context
from castigliano.spec.vocabulary import define

given = partial(define, "Given", "Loads")

_SPREAD = "a [uniform|uniformly] [distributed] load"
_ON_PLAN = "on plan|per unit of plan length"


@given(
    "a [point] (force|load) [of] {size} acts {direction} at {nodes}",
    "a [point] (force|load) [of] {size} acts at {nodes} {direction}",
    example="a force P acts downward at B",
)
def force(context: Context, size: str, direction: str, nodes: str) -> None:
    """A force at each of the nodes. Loads at one node add up."""
    for node in phrases.listed(nodes):
        context.tell("force", node, **phrases.components(size, direction))


@given(
    "a (moment|couple|torque) [of] {size} acts {sense} at {nodes}",
    "a (moment|couple|torque) [of] {size} acts at {nodes} {sense}",
    example="a moment M acts clockwise at B",
)
def moment(context: Context, size: str, sense: str, nodes: str) -> None:
    """A moment at each of the nodes. "About x" follows the right-hand rule."""
    for node in phrases.listed(nodes):
        context.tell("moment", node, **phrases.components(size, sense))


@given(
    "the {kind} [are]",
    kind="forces|moments",
    table=True,
    example="the forces\n| node | x    | y      |\n| B    | 2 kN | -16 kN |",
)
def by_components(context: Context, kind: str) -> None:
    """Forces or moments by their global components, with the columns node, x, y and z."""
    for row in context.rows({key: key for key in ("node", "x", "y", "z")}, required=["node"]):
        context.tell(kind.lower().removesuffix("s"), row.pop("node"), **row)


@given(
    f"{_SPREAD} varying from {{start}} to {{end}} acts {{direction}} on {{member}} [{{plan}}]",
    f"{_SPREAD} varying from {{start}} to {{end}} acts normal to {{member}}",
    plan=_ON_PLAN,
    example="a load varying from 0 to w acts downward on AB",
)
def varying(
    context: Context, start: str, end: str, member: str, direction: str = "", plan: str = ""
) -> None:
    """A load that varies linearly from the member's first node to its second."""
    first, second = _intensity(start, direction), _intensity(end, direction)
    _distribute(context, member, {key: (first[key], second[key]) for key in first}, plan)


@given(
    f"{_SPREAD} [of] {{size}} acts {{direction}} on {{members}} [{{plan}}]",
    plan=_ON_PLAN,
    example="a distributed load w acts downward on AB",
)
def distributed(context: Context, size: str, direction: str, members: str, plan: str = "") -> None:
    """A load per unit length: a constant, or a formula in s. End with "on plan" if it is so."""
    for member in _members(context, members):
        _distribute(context, member, _intensity(size, direction), plan)


@given(
    "a (pressure|distributed load) [of] {size} acts normal to {members}",
    example="a pressure p acts normal to AB",
)
def pressure(context: Context, size: str, members: str) -> None:
    """A load per unit length along the member's local y: to the left, seen from its first node."""
    for member in _members(context, members):
        _distribute(context, member, _intensity(size, ""), "")


def _intensity(size: str, direction: str) -> dict[str, str]:
    return phrases.components(size, direction) if direction else {"normal": size}


def _distribute(context: Context, member: str, parts: dict[str, Any], plan: str) -> None:
    context.tell("distributed", member, **parts, **({"projected": True} if plan else {}))


@given(
    "{members} (is|are) {verb} by {change} with (alpha|α) = {alpha}",
    verb="heated|cooled",
    example="AB is heated by 30 K with alpha = 12e-6 /K",
)
def heated(context: Context, members: str, verb: str, change: str, alpha: str) -> None:
    """A member is uniformly heated or cooled; alpha is its coefficient of expansion."""
    rise = change if verb.lower() == "heated" else phrases.negated(change)
    for member in _members(context, members):
        context.tell("temperature", member, alpha=alpha, change=rise)


@given(
    "{members} (has|have) a temperature gradient [of] {gradient} with (alpha|α) = {alpha}",
    example="AB has a temperature gradient of T/h with alpha = alpha",
)
def gradient(context: Context, members: str, gradient: str, alpha: str) -> None:
    """The temperature rises by this much per unit of the member's local y."""
    for member in _members(context, members):
        context.tell("temperature", member, alpha=alpha, gradient=gradient)


@given(
    "{members} (is|are|was|were) [made] {excess} too {fault}",
    fault="long|short",
    example="AB is made 2 mm too short",
)
def misfit(context: Context, members: str, excess: str, fault: str) -> None:
    """A member is too long or too short, and is forced into place."""
    signed = excess if fault.lower() == "long" else phrases.negated(excess)
    for member in _members(context, members):
        context.tell("misfit", member, signed)


def _members(context: Context, text: str) -> list[str]:
    if text.lower() not in ("all members", "all the members"):
        return phrases.listed(text)
    if not context.members:
        raise InputError("There are no members yet. Describe them before this step.")
    return list(context.members)
