"""Which ends of segments a hinge frees, and which of them its spring joins."""

from collections import defaultdict
from collections.abc import Sequence
from dataclasses import replace

from castigliano.errors import InputError
from castigliano.model.parts import Hinge, HingeSpring, Member, Model, is_turn
from castigliano.places.stretches import segment_at


def with_hinges(model: Model, hinges: Sequence[Hinge]) -> Model:
    meeting = defaultdict(list)
    for member in model.members.values() if hinges else ():
        for node in (member.a, member.b) if member.bends else ():
            meeting[node].append(member)
    freed: dict[tuple[str, str], tuple[int, ...]] = {}
    springs, notes = [], list(model.notes)
    for hinge in hinges:
        node, name, free, stiffness = hinge
        ends = [x for x in segment_at(model, name, node) if x.bends] if name else meeting[node]
        for end in ends:
            freed[node, end.name] = tuple(sorted({*free, *freed.get((node, end.name), ())}))
        if stiffness is not None:
            springs.append(_spring(model, hinge, ends, meeting[node]))
        if model.is_plane and 5 not in free:
            notes.append(f"The hinge at {node} does not free rz, so it is stiff in the x-y plane.")
    for spring in springs:
        _require_anchor(model, spring, springs, freed, meeting[spring.node])
    return replace(model, hinges=freed, hinge_springs=tuple(springs), notes=tuple(notes))


def _spring(model: Model, hinge: Hinge, ends: list[Member], beams: list[Member]) -> HingeSpring:
    node, _, free, stiffness = hinge
    if not ends:
        raise InputError(f"The hinge at {node} is on no beam, so it cannot have a spring.")
    if len(ends) > 1 and (len(beams) > 2 or _is_held(model, node)):
        raise InputError(
            f"The spring at {node} could join more than one pair. Say whose end it holds, with "
            f"member=: {', '.join(each.name for each in beams)}."
        )
    assert stiffness is not None
    return HingeSpring(node, ends[0].name, ends[1].name if ends[1:] else None, free, stiffness)


def _require_anchor(
    model: Model,
    spring: HingeSpring,
    springs: Sequence[HingeSpring],
    freed: dict[tuple[str, str], tuple[int, ...]],
    beams: list[Member],
) -> None:
    """A spring to a node that nothing else turns with would silently hold nothing."""
    node = spring.node
    others = [x for x in springs if x is not spring and x.node == node and x.other is None]
    joined = [x for x in beams if not set(spring.free) <= set(freed.get((node, x.name), ()))]
    is_loaded = any(each.node == node and is_turn(each.components) for each in model.loads)
    if not (spring.other or others or joined or is_loaded or _is_held(model, node)):
        raise InputError(
            f"The spring at {node} has nothing to turn against. Join another beam to {node} "
            "without a hinge of its own, or hold its rotation with a support."
        )


def _is_held(model: Model, node: str) -> bool:
    return any(each.node == node and is_turn(each.direction) for each in model.supports)
