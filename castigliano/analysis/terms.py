"""The terms of the complementary energy: every store, placed on its unknowns and named."""

import random
from collections.abc import Iterator, Sequence
from math import log10
from statistics import median
from typing import NamedTuple

from castigliano.algebra import Algebra, Scalar
from castigliano.algebra.protocol import Sparse
from castigliano.analysis.elements import RIGIDITIES, Store
from castigliano.analysis.series import dot
from castigliano.analysis.statics import Statics

# Something that the model leaves open: a member, and an internal force or "cutoff".
Doubt = tuple[str, str]


class Term(NamedTuple):
    name: str  # of the member or the support
    unknowns: range
    store: Store
    weight: Scalar = 1  # a stand-in for the part of the flexibility that is not known

    @property
    def is_support(self) -> bool:
        return self.store.component not in RIGIDITIES

    @property
    def is_nonlinear(self) -> bool:
        return self.store.effect == "spring" and not self.is_support and not self.store.strain

    def local(self, forces: Sparse) -> list[Scalar]:
        return [forces.get(each, 0) for each in self.unknowns]

    def work(self, algebra: Algebra, dummy: Sparse, forces: Sparse, loaded: bool = True) -> Scalar:
        """∫ F (∂F/∂Q) / k ds, where `dummy` holds the derivatives of the unknowns."""
        store, actual, parts = self.store, self.local(forces), []
        for place, rate in enumerate(self.local(dummy)):
            if rate:
                row = (
                    zip(store.flexibility[place], actual, strict=True) if store.flexibility else ()
                )
                deformation = [
                    store.gap[place] if loaded else 0,
                    *(size * force for size, force in row if size and force),
                ]
                parts += (
                    [rate * algebra.total(deformation)]
                    if algebra.is_exact
                    else [rate * each for each in deformation]
                )
        return algebra.total(parts) * self.weight


def counted_terms(statics: Statics, effects: Sequence[str] | None) -> Iterator[Term]:
    """All but the nonlinear springs, which have no flexibility."""
    stores: dict[int, list[Store]] = {}
    for member, element, unknowns in statics.members.values():
        if id(element) not in stores:
            components = element.components if member.extension is None else ()
            elastic = [
                element.elastic(each) for each in components if element.counts(each, effects)
            ]
            stores[id(element)] = elastic + element.imposed
        for store in stores[id(element)]:
            yield Term(member.name, unknowns, store)
    for support, direction, unknown in statics.supports:
        unknowns = range(unknown, unknown + 1)
        if support.stiffness is not None:
            flexibility = dot(direction, direction) / statics.algebra.number(support.stiffness)
            store = Store(
                "spring", support.freedom, [[flexibility]], [0], rigidity=support.stiffness
            )
            yield Term(support.name, unknowns, store)
        moves = [
            statics.vector(each.components)
            for each in statics.model.settlements
            if each.node == support.node
        ]
        if gap := -statics.algebra.total(dot(direction, each) for each in moves):
            yield Term(support.name, unknowns, Store("settlement", support.freedom, None, [gap]))


def typical_flexibility(algebra: Algebra, terms: Sequence[Term]) -> Scalar:
    """A scale for floating point."""
    if algebra.is_exact:
        return algebra.one
    sizes = known_flexibilities(terms)
    return median(sizes) if sizes else 1.0


def known_flexibilities(terms: Sequence[Term]) -> list[float]:
    stores = dict.fromkeys(term.store for term in terms if term.store.flexibility)
    return [size for each in stores if not each.missing and (size := _size(each))]


def _size(store: Store) -> float:
    return max(abs(row[place]) for place, row in enumerate(store.flexibility or ()))


class StandIns:
    """Numbers for what the model leaves open. A true answer is the same whatever they are."""

    def __init__(self, algebra: Algebra, altered: frozenset[Doubt]) -> None:
        self.algebra, self.altered = algebra, altered
        self.used: dict[Doubt, Store | None] = {}

    def factor(self, doubt: Doubt) -> Scalar:
        sixty_fourths = (
            random.Random(repr(doubt)).randrange(80, 320) if doubt in self.altered else 64
        )
        return self.algebra.one * sixty_fourths / 64

    def fill(self, term: Term, typical: Scalar) -> Term:
        """The term with a weight that makes it about as flexible as the others."""
        doubt = (term.name, term.store.component)
        self.used[doubt] = term.store
        size = 0 if self.algebra.is_exact else _size(term.store)
        return term._replace(
            weight=self.factor(doubt) * (10.0 ** round(log10(typical / size)) if size else 1)
        )


_VERBS = {"axial": "stretches", "bending": "bends", "shear": "shears", "torsion": "twists"}


def refusal(
    statics: Statics, doubt: Doubt, store: Store | None, effects: Sequence[str] | None
) -> str:
    """Why an answer that changes with a stand-in cannot be given."""
    member = statics.members[doubt[0]].member
    subject = f"{'Member' if member.bends else member.kind.capitalize()} {member.name}"
    if store is None:
        return (
            f"{subject} carries load where its rigidity falls to zero, so its energy is infinite. "
            "Keep its section above zero there."
        )
    if not store.missing:
        return (
            f"The answer depends on how member {member.name} {_VERBS[store.effect]}, "
            f"which is not counted. Add '{store.effect}' to effects."
        )
    # In a plane, or for a round bar, a user thinks of I and not of Iy or Iz.
    has_either = member.lookup("Iy") is not None or member.lookup("Iz") is not None
    names = [name if has_either or name[0] != "I" else "I" for name in store.missing]
    verb = _VERBS.get(store.effect, "stretches")
    message = f"{subject} {verb} under these loads but has no {' or '.join(names)}. "
    message += f"Give {' and '.join(names)}"
    others = [each for each in effects or ("bending", "torsion") if each != store.effect]
    if member.bends and others and store.effect != "bending":
        return f"{message}, or leave {store.effect} out with effects={others}."
    return message + "."


def neglected_components(statics: Statics, name: str, effects: Sequence[str] | None) -> list[str]:
    """Those in which a member is taken as rigid. Shear is left aside: bending always covers it."""
    element = statics.members[name].element
    return [
        each
        for each in element.components
        if RIGIDITIES[each][0] != "shear" and not element.counts(each, effects)
    ]
