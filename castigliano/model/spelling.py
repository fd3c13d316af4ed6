"""Formulas that can be read only once the whole model is known: PL for P·L, and x for s."""

from collections.abc import Iterable, Mapping, Sequence

from sympy import Expr, Symbol

from castigliano.errors import InputError
from castigliano.model.entries import Entry
from castigliano.model.parts import TENSION, Member, Vector
from castigliano.values import s, symbol
from castigliano.values.expressions import parse
from castigliano.values.names import Names

X = symbol("x")


def side_by_side(
    entries: Sequence[Entry], valued: Iterable[Symbol]
) -> tuple[dict[Expr, Expr], list[str]]:
    """What each formula with a product such as PL in it really is, and the notes."""
    texts = [each.text for each in entries if each.text and each.symbols]
    if not texts:
        return {}, []
    whole = {x.name for x in valued} | {x.name for e in entries if not e.text for x in e.symbols}
    # Es alone is the modulus of steel, and a nodal load Ps cannot vary along a member.
    steady = (x for x in entries if not x.varies or (x.role == "property" and x.text.isalpha()))
    whole |= {x.name for each in steady for x in each.symbols if x.name[1:] == "s"}
    names = Names(texts, whole)
    readings: dict[Expr, Expr] = {}
    for entry in {each.text: each for each in entries if each.text and each.symbols}.values():
        names.refuse_words(entry.text)
        written = entry.quantity.magnitude
        assert isinstance(written, Expr)
        spelt = names.spelt_out(entry.text)
        argument = TENSION if written.has(TENSION) else None
        meant = written if spelt == entry.text else parse(spelt, argument)
        if readings.setdefault(written, meant) != meant:
            raise InputError(f"Put * between the symbols of '{entry.text}', in {entry.what}.")
    return {old: new for old, new in readings.items() if old != new}, names.notes()


def x_means_s(
    entries: Sequence[Entry], valued: Iterable[Symbol], along: Iterable[Member], nodes: Mapping
) -> bool:
    """Whether x, which has no value and stands only in what may vary, is the distance.

    `along` holds the members whose loads or properties have it.
    """
    uses = [each for each in entries if X in each.symbols]
    if not uses or X in valued or not all(each.varies and each.text for each in uses):
        return False
    if all(each.quantity.magnitude in (X, -X) and each.role == "property" for each in uses):
        return False
    for member in along:
        if not member.is_straight or not _runs_along_x_from_zero(nodes[member.a], nodes[member.b]):
            raise InputError(
                f"x may be a coordinate, or the distance along {member.name}. Write {s} for the "
                f"distance from {member.a}, or give x a value."
            )
    return True


def _runs_along_x_from_zero(start: Vector, end: Vector) -> bool:
    is_backward = end[0].is_negative if isinstance(end[0], Expr) else end[0] < 0
    return start[0] == 0 and start[1:] == end[1:] and not is_backward
