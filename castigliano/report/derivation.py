"""The solver's quantities, rearranged as a person would derive them. Made only for a working."""

from collections.abc import Iterator
from functools import cached_property
from typing import NamedTuple

from sympy import Add, Expr, Symbol

from castigliano.algebra import Scalar
from castigliano.algebra.elimination import Elimination
from castigliano.algebra.protocol import Sparse
from castigliano.model.parts import FREEDOMS, TENSION
from castigliano.report.varied_load import unused_symbol, varied_load_of
from castigliano.solver.distribution import ONE, Distribution
from castigliano.solver.method import Analysis
from castigliano.solver.questions import Question
from castigliano.solver.statics import PlacedMember, Restraint
from castigliano.solver.terms import Term
from castigliano.solver.vectors import Components, add, cross, scaled, subtract
from castigliano.values import FORCE, MOMENT, Dimension

# Forces that are linear in some symbols: the set that goes with each, and under ONE the rest.
Cases = dict[Expr, Sparse]


class Redundant(NamedTuple):
    symbol: Symbol
    dimension: Dimension
    owner: Restraint | PlacedMember
    freedom: int  # among FREEDOMS, for a cut through a beam
    unknown: int
    size: Scalar  # its value for a unit of the unknown


class Derivation:
    def __init__(self, analysis: Analysis, question: Question) -> None:
        self.analysis, self.statics, self.algebra = analysis, analysis.statics, analysis.algebra
        self.varied = varied_load_of(self.statics, question)
        # With a redundant nonlinear spring, forces are not linear in the load: it stays a number.
        self.varies = self.varied if not analysis.needs_root else None

    @cached_property
    def rates(self) -> Sparse:
        return self.analysis.rates(self.varied.unit) if self.varied else {}

    @cached_property
    def solved(self) -> Cases:
        """The true forces, with the varied load's share apart."""
        if not self.varies:
            return {ONE: self.analysis.forces}
        return {
            ONE: self._less_varied(self.analysis.forces, self.rates),
            self.varies.symbol: self.rates,
        }

    @cached_property
    def released(self) -> Cases:
        """The forces from statics alone, in the loads and those redundants that are not zero."""
        if not self.statics.redundancy:
            return self.solved
        cases = {ONE: self._base.solve(self.statics.loads)}
        if varied := self.varies:
            cases[varied.symbol] = self._base.solve(varied.unit)
            cases[ONE] = self._less_varied(cases[ONE], cases[varied.symbol])
        for each in self.redundants:
            if self.value_of(each):
                state = self._base.null_vector(each.unknown)
                cases[each.symbol] = {unknown: size / each.size for unknown, size in state.items()}
        return cases

    def _less_varied(self, whole: Sparse, per_unit: Sparse) -> Sparse:
        value = self.varies.value if self.varies else 0
        return self.statics.together(
            [whole, {key: -(size * value) for key, size in per_unit.items()}]
        )

    @cached_property
    def main_node(self) -> str | None:
        """The support that holds the most, which a person keeps."""
        nodes = [
            each.support.node for each in self.statics.supports if each.support.stiffness is None
        ]
        return max(nodes, key=nodes.count, default=None)

    @cached_property
    def _base(self) -> Elimination:
        """What comes last here is released first: a prop's reaction, then a bar's force."""
        model, ranks = self.statics.model, {}
        for support, _, unknown in self.statics.supports:
            meeting = model.members_at(support.node)
            is_anchor = len(meeting) == 1 and not meeting[0].bends
            is_kept = support.stiffness is None and (is_anchor or support.node == self.main_node)
            order = ("y", "along", "z", "x", "rx", "ry", "rz").index(support.freedom)
            ranks[unknown] = (
                (0, 0, 0)
                if is_kept
                else (3 if support.stiffness is None else 4, order, len(meeting))
            )
        for place, (member, _, unknowns) in enumerate(self.statics.members.values()):
            ranks |= dict.fromkeys(
                unknowns, (1 if member.bends else 2, member.kind == "spring", place)
            )
        return Elimination(
            {each: self.statics.columns[each] for each in sorted(ranks, key=ranks.__getitem__)},
            self.algebra,
        )

    @cached_property
    def redundants(self) -> list[Redundant]:
        return list(self._redundants(set(self._base.free))) if self.statics.redundancy else []

    def _redundants(self, free: set[int]) -> Iterator[Redundant]:
        statics, cuts = self.statics, 0
        for held in statics.supports:
            if held.unknown in free:
                yield Redundant(*self.name_of(held), held, 0, held.unknown, self.size_of(held))
        for placed in statics.members.values():
            member, element, unknowns = placed
            for unknown, index in zip(unknowns, statics.freedoms, strict=False):
                if unknown in free and not member.bends:
                    symbol = unused_symbol(statics.model, f"F_{member.name}", f"X_{member.name}")
                    yield Redundant(
                        symbol, FORCE, placed, 0, unknown, element.path.length / statics.lever
                    )
                elif unknown in free:
                    cuts += 1
                    symbol = unused_symbol(statics.model, f"X_{cuts}", f"Y_{cuts}", f"X_cut{cuts}")
                    dimension, size = (
                        (FORCE, self.algebra.one) if index < 3 else (MOMENT, statics.lever)
                    )
                    yield Redundant(symbol, dimension, placed, index, unknown, size)

    def name_of(self, held: Restraint) -> tuple[Symbol, Dimension]:
        node, freedom = held.support[:2]
        turns = freedom[0] == "r"
        is_only_axis = freedom == "along" or (turns and self.statics.is_plane)
        alike = [x.unknown for x in self.statics.supports if x.support[:2] == (node, freedom)]
        name = f"{'M' if turns else 'R'}_{node}{'' if is_only_axis else freedom[-1]}"
        name += "'" * alike.index(held.unknown)
        return unused_symbol(self.statics.model, name, f"{name}r"), MOMENT if turns else FORCE

    def size_of(self, held: Restraint) -> Scalar:
        return self.statics.lever if held.support.freedom[0] == "r" else self.algebra.one

    def value_of(self, redundant: Redundant) -> dict[Expr, Scalar]:
        return self._nonzero(
            {
                key: each.get(redundant.unknown, 0) * redundant.size
                for key, each in self.solved.items()
            }
        )

    def reaction(self, cases: Cases, held: Restraint) -> dict[Expr, Scalar]:
        return self._nonzero(
            {key: each.get(held.unknown, 0) * self.size_of(held) for key, each in cases.items()}
        )

    def _nonzero(self, form: dict[Expr, Scalar]) -> dict[Expr, Scalar]:
        return {key: size for key, size in form.items() if not self.algebra.is_zero(size)}

    def internal(self, cases: Cases, member: str, component: str) -> dict[Expr, Distribution]:
        _, element, unknowns = self.statics.members[member]
        return {
            key: element.internal(
                component, [each.get(unknown, 0) for unknown in unknowns], loaded=key == ONE
            )
            for key, each in cases.items()
        }

    def loads(self, term: Term, forces: Sparse | None = None) -> bool:
        """Whether these forces, or else the true ones, cause the force of a term."""
        if term.is_support:
            sizes = term.local(self.analysis.forces if forces is None else forces)
        else:
            sizes = list(
                self.analysis.internal(term.name, term.deformation.component, forces).values()
            )
        return not all(map(self.algebra.is_zero, sizes))

    def extension(self, term: Term) -> Scalar:
        spring = next(each for each in self.analysis.springs if each.name == term.name)
        return spring.extension(spring.tension(self.analysis.forces))

    def least_work(self, redundant: Redundant) -> Expr:
        """∂U*/∂X, as a formula in the redundants."""
        algebra, state = self.algebra, self.released[redundant.symbol]
        parts = []
        for key, forces in self.released.items():
            works = [
                each.work(algebra, state, forces, key == ONE) for each in self.analysis.linear_terms
            ]
            parts.append(key * algebra.express(algebra.total(works)))
        for spring in self.analysis.springs:
            tension = sum(
                key * algebra.express(spring.tension(each)) for key, each in self.released.items()
            )
            law = spring.law if algebra.is_exact else spring.numeric_law
            parts.append(law.xreplace({TENSION: tension}) * algebra.express(spring.tension(state)))
        return Add(*parts)

    def equilibrium(self, about: str) -> dict[str, dict[Expr, Scalar]]:
        """The sum of the forces, and of the moments about a node, on the whole structure."""
        statics = self.statics
        loads = {
            ONE: self._less_varied(statics.loads, self.varies.unit)
            if self.varies
            else statics.loads
        }
        loads |= {self.varies.symbol: self.varies.unit} if self.varies else {}
        for held in statics.supports:
            loads[self.name_of(held)[0]] = statics.on(
                held.support.node, scaled(held.direction, 1 / self.size_of(held))
            )
        sums = {key: self._resultant(each, about) for key, each in loads.items()}
        return {
            FREEDOMS[i]: self._nonzero({key: each[i] for key, each in sums.items()})
            for i in statics.freedoms
        }

    def _resultant(self, loads: Sparse, about: str) -> Components:
        actions = []
        for (node, _, index), size in loads.items():
            action = [
                (size if index < 3 else size * self.statics.lever) if i == index else 0
                for i in range(6)
            ]
            arm = subtract(self.statics.points[node], self.statics.points[about])
            actions.append([*action[:3], *add(action[3:], cross(arm, action[:3]))])
        return [self.algebra.total(each[index] for each in actions) for index in range(6)]
