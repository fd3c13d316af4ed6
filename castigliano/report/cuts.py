"""Where a person would start each member's coordinate, and what lies on that side of the cut."""

from collections import defaultdict
from typing import NamedTuple

from sympy import Symbol

from castigliano.model.parts import Member, Model


class Cut(NamedTuple):
    start: str  # the node at which the coordinate is zero
    # The nodes that come away with it, or None if the member is part of a closed loop.
    side: frozenset[str] | None
    coordinate: Symbol  # a distance, or on an arc an angle


def cut_of(model: Model, member: Member) -> Cut:
    """From the free end, or else from the side with fewer restraints and fewer nodes."""
    taken = {each.name for each in (*model.symbols, *model.givens)}
    names = ("phi", "psi", "beta", "chi") if member.sweep else ("x", "u", "v", "xi")
    coordinate = Symbol(next((each for each in names if each not in taken), "x_cut"), positive=True)
    sides = {end: _side(model, member, end) for end in (member.a, member.b)}
    if member.b in sides[member.a]:
        return Cut(member.a, None, coordinate)

    def burden(end: str) -> tuple[int, int, int]:
        held = [each.freedom for each in model.supports if each.node in sides[end]]
        return (
            sum(each[0] == "r" for each in held),
            len({each.node for each in model.supports} & sides[end]),
            len(sides[end]),
        )

    start = min(sides, key=burden)
    return Cut(start, sides[start], coordinate)


def _side(model: Model, cut: Member, end: str) -> frozenset[str]:
    neighbours = defaultdict(list)
    for member in model.members.values():
        if member.name != cut.name:
            neighbours[member.a].append(member.b)
            neighbours[member.b].append(member.a)
    reached, waiting = {end}, [end]
    while waiting:
        new = set(neighbours[waiting.pop()]) - reached
        reached |= new
        waiting += new
    return frozenset(reached)
