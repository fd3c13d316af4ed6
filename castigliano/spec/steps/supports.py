"""Steps that support a structure and release its joints."""

from functools import partial

from sympy import cos, sin

from castigliano.errors import InputError
from castigliano.spec import phrases
from castigliano.spec.context import Context
from castigliano.spec.vocabulary import define
from castigliano.values import ANGLE, expression

given = partial(define, "Given", "Supports and hinges")


@given("{nodes} (is|are) (fixed|clamped|built in|built-in)", example="A is fixed")
def fixed(context: Context, nodes: str) -> None:
    """Holds every movement and rotation."""
    _support(context, nodes, "fixed")


@given("{nodes} (is|are) pinned", example="A and B are pinned")
def pinned(context: Context, nodes: str) -> None:
    """Holds every movement, and no rotation."""
    _support(context, nodes, "pin")


@given("{nodes} (is|are) on (a roller|rollers)", example="B is on a roller")
def roller(context: Context, nodes: str) -> None:
    """Holds y."""
    _support(context, nodes, "roller")


@given("{nodes} are simply supported", example="A and B are simply supported")
def simply_supported(context: Context, nodes: str) -> None:
    """The first is pinned, and the others are on rollers."""
    for place, node in enumerate(phrases.listed(nodes)):
        context.tell("support", node, "roller" if place else "pin")


@given(
    "{node} is on a roller on a slope of {angle}", example="B is on a roller on a slope of 30 deg"
)
def sloping_roller(context: Context, node: str, angle: str) -> None:
    """Rolls on a surface that lies at this angle, anticlockwise from x."""
    slope = expression(angle, ANGLE, "the slope")
    if slope.is_Rational and abs(slope) > 2:
        raise InputError(f"A slope of {angle} is in radians. For degrees, write {angle} deg.")
    context.tell("support", node, along=(str(-sin(slope)), str(cos(slope))))


@given("{node} is held along {point}", example="B is held along (1, 1)")
def held_along(context: Context, node: str, point: str) -> None:
    """An inclined roller, whose reaction lies along this vector."""
    context.tell("support", node, along=phrases.point(point))


@given("{nodes} (is|are) held in {freedoms}", example="B is held in x and rz")
def held(context: Context, nodes: str, freedoms: str) -> None:
    """Holds some of the freedoms x, y, z, rx, ry and rz."""
    _support(context, nodes, *phrases.listed(freedoms.lower()))


def _support(context: Context, nodes: str, *freedoms: str) -> None:
    for node in phrases.listed(nodes):
        context.tell("support", node, *freedoms)


@given(
    "{nodes} (has|have) an elastic support of stiffness {stiffness} in {freedom}",
    example="B has an elastic support of stiffness k in y",
)
def elastic(context: Context, nodes: str, stiffness: str, freedom: str) -> None:
    """A spring to the ground, in translation (x, y, z) or rotation (rx, ry, rz)."""
    for node in phrases.listed(nodes):
        context.tell("elastic_support", node, freedom.lower(), k=stiffness)


@given(
    "[the support at] {node} (settles|sinks) by {distance}",
    "the support at {node} moves {direction} by {distance}",
    example="B settles by 10 mm",
)
def settles(context: Context, node: str, distance: str, direction: str = "downward") -> None:
    """A support is moved; one that settles moves downward."""
    context.tell("settlement", node, **phrases.components(distance, direction))


@given(
    "the support at {node} turns {sense} by {angle}",
    example="the support at A turns clockwise by 0.002 rad",
)
def turns(context: Context, node: str, sense: str, angle: str) -> None:
    """A support is rotated."""
    parts = phrases.components(angle, sense)
    context.tell("settlement", node, **{f"r{axis}": part for axis, part in parts.items()})


@given("[there (is|are)] (a hinge|hinges) at {nodes}", example="there is a hinge at B")
def hinges(context: Context, nodes: str) -> None:
    """Frees the rotation of every member's end at the node. In space it is a ball joint."""
    for node in phrases.listed(nodes):
        context.tell("hinge", node)


@given("{member} is hinged at {node}", example="AB is hinged at B")
def hinged(context: Context, member: str, node: str) -> None:
    """Frees the rotation of one member's end."""
    context.tell("hinge", node, member=member)
