"""The load by which a working differentiates: a real one where there is one, or a dummy."""

from typing import Literal, NamedTuple

from sympy import Expr, Symbol

from castigliano.algebra import Scalar
from castigliano.algebra.protocol import Sparse
from castigliano.model.parts import Model, is_turn
from castigliano.solver.questions import Displacement, Movement, Question
from castigliano.solver.statics import Statics
from castigliano.values import FORCE, MOMENT, Dimension


class VariedLoad(NamedTuple):
    """The load by which the energy is differentiated."""

    kind: Literal["real", "shared", "named", "dummy"]  # shared: its symbol stands for others too
    symbol: Symbol
    dimension: Dimension
    value: Scalar
    sense: int  # -1 if it acts against the direction asked
    unit: Sparse


def unused_symbol(model: Model, *names: str) -> Symbol:
    taken = {each.name for each in (*model.symbols, *model.givens)}
    spare = (f"{names[0].split('_')[0]}_{number}" for number in range(len(taken) + 1))
    return Symbol(next(each for each in (*names, *spare) if each not in taken), real=True)


def varied_load_of(statics: Statics, question: Question) -> VariedLoad | None:
    if not isinstance(question, Movement):
        return None
    algebra, model, dummy = statics.algebra, statics.model, question.dummy(statics)
    turns = isinstance(question, Displacement) and is_turn(question.direction)
    dimension = MOMENT if turns else FORCE
    sizes = [statics.nodal_loads.get(row, algebra.zero) / size for row, size in dummy.items()]
    if algebra.is_zero(sizes[0]) or not all(
        algebra.is_zero(each - sizes[0], sizes[0]) for each in sizes
    ):
        return VariedLoad(
            "dummy",
            unused_symbol(model, "M_0" if turns else "Q"),
            dimension,
            algebra.zero,
            1,
            dummy,
        )
    sense = -1 if algebra.express(sizes[0]).as_coeff_Mul()[0] < 0 else 1
    value, unit = sizes[0] * sense, {row: size * sense for row, size in dummy.items()}
    load = algebra.express(value)
    if not load.is_Symbol:
        return VariedLoad(
            "named",
            unused_symbol(model, *(("M_0",) if turns else "PQ")),
            dimension,
            value,
            sense,
            unit,
        )
    if load in _symbols_elsewhere(statics, dummy):
        return VariedLoad(
            "shared", unused_symbol(model, "M_0" if turns else "Q"), dimension, value, sense, unit
        )
    return VariedLoad("real", load, dimension, value, sense, unit)


def _symbols_elsewhere(statics: Statics, rows: Sparse) -> set[Symbol]:
    model = statics.model
    sizes = [
        statics.algebra.express(size)
        for row, size in statics.nodal_loads.items()
        if row not in rows
    ]
    sizes += [each for load in model.member_loads for each in load]
    sizes += [each for settlement in model.settlements for each in settlement.components]
    sizes += [each.extension for each in model.members.values()]
    return set(model.sizes).union(*(each.free_symbols for each in sizes if isinstance(each, Expr)))
