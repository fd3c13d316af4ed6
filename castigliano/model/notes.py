"""Whatever is stated has an effect, or a note that it has none."""

from collections import defaultdict
from collections.abc import Iterator, Sequence

from sympy import Symbol

from castigliano.model.parts import Distributed, Member, Model, Temperature
from castigliano.model.properties import PRODUCTS
from castigliano.model.words import joined
from castigliano.values import MASS


def notes_on(model: Model, effects: Sequence[str] | None) -> list[str]:
    found = [*model.notes, *_on_values(model), *_on_joints(model), *_on_effects(model, effects)]
    found += [*_on_properties(model), *_on_curves(model)]
    return list(dict.fromkeys(found))


def unused_value(symbol: Symbol | str) -> str:
    return f"The value of {symbol} has no effect, as nothing in the structure uses {symbol}."


def _on_values(model: Model) -> Iterator[str]:
    givens = model.givens
    used = givens.needed(model.symbols)
    for symbol, value in givens.items():
        if symbol not in used:
            yield unused_value(symbol)
        elif "kg" in value.unit.replace("kgf", "") and not value.weight and value.dimension != MASS:
            yield f"{symbol} is given in {value.unit}, and is taken as its weight."


def _on_joints(model: Model) -> Iterator[str]:
    ends = {node for each in model.members.values() for node in (each.a, each.b)}
    for node in dict.fromkeys(each.node for each in model.supports):
        if node not in ends:
            yield f"The support at {node} holds nothing, as no member meets {node}."


def _on_properties(model: Model) -> Iterator[str]:
    """Each remark is made once, for all the members that it is true of."""
    warmed = {each.member for each in model.member_loads if isinstance(each, Temperature)}
    names = defaultdict(list)
    for name, segments in model.segments.items():
        for remark in _remarks(segments[0]):
            names[remark].append(name)
        if segments[0].alpha is not None and not any(x.name in warmed for x in segments):
            names["alpha of {} has no effect, as the temperature does not change."].append(name)
    return (remark.format(joined(each)) for remark, each in names.items())


def _remarks(member: Member) -> Iterator[str]:
    given = member.properties
    if "Z" in given and "c" in given:
        yield "c of {} has no effect, as Z is given."
    if member.rigid:
        if given.keys() & {"E", "G", "nu", *PRODUCTS}:
            yield "The stiffness given to {} has no effect on a rigid member."
        return
    for product, (modulus, shape) in PRODUCTS.items():
        if product in given and modulus in given:
            yield f"{product[1]} of {{}} is taken as {product}/{modulus}."
        elif product in given and shape in given:
            yield f"The rigidity of {{}} is {product} as given, whatever {product[1]} is."
    if "nu" in given and member.lookup("E") is None:
        yield "nu of {} has no effect, as there is no E from which to find G."
    elif "nu" in given and "G" in given and "E" in given:
        yield "nu of {} has no effect on the stiffness, as G is given."
    elif "nu" in given and "GJ" in given and "E" in given:
        yield "nu of {} has no effect in torsion, as GJ is given."


def _on_curves(model: Model) -> Iterator[str]:
    for load in model.member_loads:
        member = model.members[load.member]
        is_a_pair = isinstance(load, Distributed) and load.projected and load.at_b is not None
        if is_a_pair and not member.is_straight:
            run = "the projected distance" if member.trace else "the distance along the arc"
            yield f"The projected load on {member.whole} is taken to vary linearly with {run}."


def _on_effects(model: Model, effects: Sequence[str] | None) -> Iterator[str]:
    beams = [segments[0] for segments in model.segments.values() if segments[0].bends]
    thick = [each.whole for each in beams if each.thick]
    if effects is not None and thick and "coupling" not in effects and "axial" in effects:
        yield f"The coupling in {joined(thick)} is not counted, and may outweigh axial energy."
    if effects is not None and not thick and "coupling" in effects:
        yield "The coupling has no effect, as no arc is thick."
    unsheared = [x for x in beams if not (x.thick if effects is None else "shear" in effects)]
    if with_factor := [each.whole for each in unsheared if "shear_factor" in each.properties]:
        yield f"The shear factor of {joined(with_factor)} has no effect, as shear is not counted."
    with_area = [each.whole for each in beams if {"A", "EA"} & each.properties.keys()]
    if with_area and effects is not None and not {"axial", "shear"}.intersection(effects):
        yield f"The area of {joined(with_area)} stores no energy, as axial force is not counted."
