"""A quantity writer with a derivation at hand, which every part of a working shares."""

from collections.abc import Mapping

import sympy
from sympy import Expr

from castigliano.algebra import Scalar
from castigliano.algebra.protocol import Sparse
from castigliano.errors import InputError
from castigliano.model.parts import Distributed
from castigliano.report.derivation import Cases, Derivation
from castigliano.report.notation import Factor, Math, label, related
from castigliano.report.quantities import QuantityWriter, Subject
from castigliano.solver.distribution import ONE
from castigliano.solver.statics import Restraint
from castigliano.solver.terms import Term
from castigliano.values import ENERGY, NONE, Dimension

COMPLEMENTARY = Math("U^{*}", "U*")
Share = tuple[Term, Scalar]


def over(force: Expr, rigidity: Expr) -> Expr:
    """A rigidity that is a number stays below the line, where a reader looks for it."""
    return Factor(force, 0) / (Factor(rigidity, 0) if rigidity.has(sympy.Float) else rigidity)


class Writer(QuantityWriter):
    """Formulas that it returns are already in the units of the working."""

    def __init__(self, subject: Subject, derivation: Derivation) -> None:
        super().__init__(subject)
        self.derivation, self.varied = derivation, derivation.varied
        self.analysis, self.algebra = derivation.analysis, derivation.algebra
        self.statics, self.model = derivation.statics, derivation.statics.model
        self.is_plane = self.statics.is_plane
        if self.varied:
            self.introduce(self.varied.symbol, self.varied.dimension)
        for held in self.statics.supports:
            self.introduce(*derivation.name_of(held))

    @property
    def energy(self) -> Math:
        """U, or U* where the two differ."""
        imposed = [each for each in self.model.member_loads if not isinstance(each, Distributed)]
        differ = imposed or self.model.settlements or self.analysis.springs
        return COMPLEMENTARY if differ else label("U")

    @property
    def varied_at_its_value(self) -> Math | None:
        """Q = 0, for a load that is a symbol only until the derivative is taken."""
        varied = self.derivation.varies
        if not varied or varied.kind == "real":
            return None
        value = self.formula(varied.value, varied.dimension)
        return related("=", self.math(varied.symbol), self.math(value))

    def formula(self, value: Scalar, dimension: Dimension) -> Expr:
        return self.shown(self.algebra.express(value), dimension)

    def linear(self, form: Mapping[Expr, Scalar], dimension: Dimension | None = None) -> Expr:
        """The sum of each symbol times its coefficient; with no dimension, left in SI."""
        total = sympy.Add(*(key * self.algebra.express(size) for key, size in form.items()))
        return total if dimension is None else self.shown(total, dimension)

    def rough_size(self, value: Scalar) -> float:
        """A number by which to rank shares, even when some symbols have no value."""
        try:
            return abs(float(self.algebra.signs.sample(self.algebra.express(value)) or 0))
        except InputError:
            return 0.0

    def support_of(self, term: Term) -> Restraint:
        return next(each for each in self.statics.supports if each.unknown == term.unknowns[0])

    def reaction(self, held: Restraint, cases: Cases, per: Dimension = NONE) -> Expr:
        dimension = self.derivation.name_of(held)[1]
        return self.linear(self.derivation.reaction(cases, held), dimension / per)

    def reaction_rate(self, held: Restraint, rates: Sparse, per: Dimension) -> Expr:
        return self.reaction(held, {ONE: rates}, per)

    def yielding(self, term: Term, reaction: Expr) -> Expr:
        """How far a support gives way against its reaction: R/k, or minus its settlement."""
        held = self.support_of(term)
        force = self.derivation.name_of(held)[1]
        movement = ENERGY / force
        if term.deformation.flexibility:
            stiffness = self.algebra.number(term.deformation.rigidity)
            return over(reaction, self.formula(stiffness, force / movement))
        settlement = -term.deformation.gap[0] / self.derivation.size_of(held)
        return -Factor(self.formula(settlement, movement), 0)
