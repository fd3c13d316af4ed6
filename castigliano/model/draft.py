"""A structure while it is being described, and the frozen model that results."""

from sympy import Expr, Symbol

from castigliano.model.checks import check_settlements, check_values, symbols_in
from castigliano.model.consistency import check_units
from castigliano.model.entries import Entry
from castigliano.model.parts import (
    AtNode,
    Member,
    MemberLoad,
    Model,
    Support,
    Vector,
)
from castigliano.sections.section import at_values
from castigliano.values import (
    Quantity,
)


class Draft:
    """The parts as they were entered."""

    def __init__(self) -> None:
        self.entries: list[Entry] = []
        self.nodes: dict[str, Vector] = {}
        self.members: dict[str, Member] = {}
        self.hinges: list[tuple[str, str | None]] = []
        self.supports: list[Support] = []
        self.settlements: list[AtNode] = []
        self.loads: list[AtNode] = []
        self.member_loads: list[MemberLoad] = []
        self.values: dict[Symbol, Quantity] = {}
        self.assumptions: list[Expr] = []

    def freeze(self) -> Model:
        givens, dimensions = check_units(self.entries, self.values)
        symbolic = [each for each in self.entries if isinstance(each.quantity.magnitude, Expr)]
        written = [*givens.values(), *(each.quantity for each in symbolic)]
        model = Model(
            nodes=dict(self.nodes),
            members={
                name: each._replace(section=at_values(each.section, givens))
                if each.section
                else each
                for name, each in self.members.items()
            },
            hinges=self._released_ends(),
            supports=tuple(dict.fromkeys(each for each in self.supports if each.stiffness is None))
            + tuple(each for each in self.supports if each.stiffness is not None),
            settlements=tuple(self.settlements),
            loads=tuple(self.loads),
            member_loads=tuple(self.member_loads),
            givens=givens,
            assumptions=tuple(self.assumptions),
            symbols=symbols_in(symbolic, "geometry", "property", "load"),
            sizes=symbols_in(symbolic, "geometry", "property"),
            rigidities=symbols_in(symbolic, "property") - symbols_in(symbolic, "geometry"),
            dimensions=dimensions,
            units={
                each.dimension: each.unit
                for each in reversed(written)
                if each.dimension and each.unit
            },
        )
        check_values(symbolic, model)
        check_settlements(model)
        return model

    def _released_ends(self) -> frozenset[tuple[str, str]]:
        hinges = set(self.hinges)
        return frozenset(
            (node, member.name)
            for member in (self.members.values() if hinges else ())
            for node in (member.a, member.b)
            if member.bends and hinges & {(node, None), (node, member.name)}
        )
