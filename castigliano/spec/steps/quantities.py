"""The quantities of a solved structure that steps ask about."""

from functools import partial

from castigliano import Curve
from castigliano.errors import InputError
from castigliano.spec.context import Context
from castigliano.spec.phrases import Direction, canonical, heading
from castigliano.spec.script import Traced
from castigliano.spec.vocabulary import define

movement = partial(define, "quantity", "Movements")
force = partial(define, "quantity", "Forces")
energy = partial(define, "quantity", "Energies")
derived = partial(define, "quantity", "Made from other quantities")

_MOVEMENT = "(deflection|displacement)"
_TURN = "(rotation|slope|twist)"
_EFFECTS = "axial|bending|shear|torsion|spring|temperature|misfit|settlement"
_INTERNAL = {"bending moment": "M", "shear force": "V", "torque": "T"}
_INTERNAL |= {name: name for name in ("N", "V", "M", "Vy", "Vz", "T", "My", "Mz")}


@movement(
    f"the {{direction}} {_MOVEMENT} (of|at) {{node}}",
    f"the {_MOVEMENT} (of|at) {{node}} {{direction}}",
    example="the downward deflection of B",
)
def displacement(context: Context, node: str, direction: str) -> Traced:
    """A node's movement, positive in that direction. Vertical is up; horizontal is right."""
    return context.solution.displacement(node, heading(direction))


@movement(
    f"the [{{sense}}] {_TURN} (of|at) {{node}} [in {{member}}]",
    f"the {_TURN} (of|at) {{node}} {{sense}} [in {{member}}]",
    example="the clockwise rotation of B",
)
def rotation(context: Context, node: str, sense: str = "anticlockwise", member: str = "") -> Traced:
    """A node's rotation, anticlockwise unless said. At a hinge, name the member: "in AB"."""
    end = {"member": member} if member else {}
    return context.solution.rotation(node, heading(sense), **end)


@movement("the separation of {node} and {other}", example="the separation of A and B")
def separation(context: Context, node: str, other: str) -> Traced:
    """The growth of the distance between two nodes."""
    return context.solution.separation(node, other)


@movement(
    f"the {{direction}} {_MOVEMENT} along {{member}}",
    example="the downward deflection along AB",
)
def deflected_shape(context: Context, direction: str, member: str) -> Traced:
    """The deflected shape: a curve in s, the distance from the member's first node."""
    return context.solution.deflection_curve(member, heading(direction))


@movement(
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


@force(
    "the {direction} reaction at {node}",
    "the reaction at {node} {direction}",
    example="the upward reaction at A",
)
def reaction(context: Context, node: str, direction: str) -> Traced:
    """The force that a support exerts on the structure."""
    return context.solution.reaction(node, heading(direction))


@force(
    "the [{sense}] (reaction|fixing) moment at {node}",
    "the (reaction|fixing) (moment|torque) at {node} {sense}",
    example="the anticlockwise reaction moment at A",
)
def reaction_moment(context: Context, node: str, sense: str = "anticlockwise") -> Traced:
    """The moment that a support exerts on the structure, anticlockwise unless said."""
    return context.solution.reaction(node, _about(heading(sense)))


def _about(axis: Direction) -> str:
    if not isinstance(axis, str):
        raise InputError("Ask for a reaction moment about x, y or z.")
    return f"{axis[:-1]}r{axis[-1]}"


@force("the ([axial] force|tension) (in|along) {member}", example="the axial force in AB")
def axial_force(context: Context, member: str) -> Traced:
    """The force in a member, tension positive. Where it varies, it is a curve in s."""
    return context.solution.axial_force(member)


@force(
    "the {name} (in|along) {member}",
    "the internal (force|moment) {component} (in|along) {member}",
    name="bending moment|shear force|torque",
    component="[NVMT][yz]?",
    example="the bending moment in AB",
)
def internal(context: Context, member: str, name: str = "", component: str = "") -> Traced:
    """A curve in s: bending moment (sagging positive), shear force, torque; or Vy, Vz, My, Mz."""
    return context.solution.internal(member, canonical(name or component, _INTERNAL, "force"))


@force("the (degree of redundancy|redundancy)", example="the degree of redundancy")
def redundancy(context: Context) -> Traced:
    """The number of forces that statics leaves open."""
    return context.cg.formula(context.solution.redundancy)


@energy(
    "the [total] [{effect}] strain energy [(in|of) {member}]",
    "the {effect} energy [(in|of) {member}]",
    effect=_EFFECTS,
    example="the bending strain energy in AB",
)
def strain_energy(context: Context, effect: str = "", member: str = "") -> Traced:
    """U: the whole, or that of one member, one effect, or both."""
    return _part(context.solution.energy(), effect, member)


@energy("the complementary energy [(in|of) {member}]", example="the complementary energy")
def complementary_energy(context: Context, member: str = "") -> Traced:
    """U*, which differs from U in a nonlinear spring."""
    return _part(context.solution.complementary_energy(), "", member)


@derived(
    "the [{effect}] part of {quantity} from {member}",
    "the {effect} part of {quantity}",
    effect=_EFFECTS,
    example="the bending part of the downward deflection of B from AB",
)
def part(context: Context, quantity: str, effect: str = "", member: str = "") -> Traced:
    """What one effect, one member, or one effect in one member contributes."""
    return _part(context.ask(quantity), effect, member)


def _part(answer: Traced, effect: str, member: str) -> Traced:
    answer = answer.by_member[member] if member else answer
    return answer.by_effect[effect.lower()] if effect else answer


@derived(
    "the place of the (greatest|maximum) {curve}",
    example="the place of the greatest downward deflection along AB",
)
def place_of_greatest(context: Context, curve: str) -> Traced:
    """The distance s at which a curve is greatest in size."""
    return _curve(context, curve).greatest()[1]


@derived("the (greatest|maximum) {curve}", example="the greatest bending moment in AB")
def greatest(context: Context, curve: str) -> Traced:
    """The value, with its sign, where a curve is greatest in size."""
    return _curve(context, curve).greatest()[0]


@derived(
    "the {curve} at s = {distance}",
    "the {curve} at {node}",
    example="the bending moment in AB at s = L/2",
)
def at_place(context: Context, curve: str, distance: str = "", node: str = "") -> Traced:
    """A curve's value at a distance from the member's first node, or at one of its ends."""
    along = _curve(context, curve)
    if distance:
        return along.at(distance)
    member = along.value.question.member
    first, last = context.members[member]
    if node not in (first, last):
        raise InputError(f'{member} ends at {first} and {last}. Elsewhere, write "at s = {node}".')
    return along.at(0 if node == first else along.length)


def _curve(context: Context, phrase: str) -> Traced:
    curve = context.ask(phrase)
    if not isinstance(curve.value, Curve):
        raise InputError(
            f'"{phrase}" is one value, not a curve. Ask along a member, as in '
            '"the bending moment in AB" or "the downward deflection along AB".'
        )
    return curve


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


@derived("the (size|magnitude) of {quantity}", example="the size of the reaction moment at A")
def size(context: Context, quantity: str) -> Traced:
    """The absolute value."""
    return Traced(abs, "abs")(context.ask(quantity))


@derived(
    "the value of {symbol} that makes {quantity} equal [to] {target}",
    example="the value of L that makes the downward deflection of B equal 5 mm",
)
def solve_for(context: Context, symbol: str, quantity: str, target: str) -> Traced:
    """Solves for one symbol; the others keep their values."""
    return context.ask(quantity).solve_for(symbol, target)


@derived("the value of {symbol}", example="the value of I")
def given_value(context: Context, symbol: str) -> Traced:
    """A symbol that the values give, such as a second moment worked out from a diameter."""
    return context.solution.attribute("value")(symbol)
