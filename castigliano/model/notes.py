"""Whatever is stated has an effect, or a note that it has none."""

from collections.abc import Iterator, Sequence

from sympy import Symbol

from castigliano.model.parts import Model
from castigliano.model.words import joined
from castigliano.values import MASS


def notes_on(model: Model, effects: Sequence[str] | None) -> list[str]:
    found = [*model.notes, *_on_values(model), *_on_joints(model), *_on_effects(model, effects)]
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


def _on_effects(model: Model, effects: Sequence[str] | None) -> Iterator[str]:
    beams = [segments[0] for segments in model.segments.values() if segments[0].bends]
    counts_shear = effects is not None and "shear" in effects
    with_factor = [each.whole for each in beams if "shear_factor" in each.properties]
    if with_factor and not counts_shear:
        yield f"The shear factor of {joined(with_factor)} has no effect, as shear is not counted."
    with_area = [each.whole for each in beams if "A" in each.properties]
    if with_area and effects is not None and not {"axial", "shear"}.intersection(effects):
        yield f"The area of {joined(with_area)} stores no energy, as axial force is not counted."
