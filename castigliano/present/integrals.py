"""A member's internal forces and energy integrals, as formulas in its own coordinate."""

from collections.abc import Mapping
from functools import cached_property

import sympy
from sympy import Expr

from castigliano.algebra import Scalar
from castigliano.algebra.elimination import Sparse
from castigliano.analysis.cuts import cut_of
from castigliano.analysis.derivation import Cases, Derivation
from castigliano.analysis.elements import COMPONENTS
from castigliano.analysis.series import ONE, Series
from castigliano.analysis.terms import Term
from castigliano.present.document import Inline
from castigliano.present.notation import Factor, Math, label
from castigliano.present.scribe import Scribe
from castigliano.values import ANGLE, FORCE, LENGTH, MOMENT, NONE, Dimension, exact, s


def force_dimension(component: str) -> Dimension:
    return FORCE if COMPONENTS.index(component) < 3 else MOMENT


def linear(derivation: Derivation, form: Mapping[Expr, Scalar]) -> Expr:
    return sympy.Add(*(key * derivation.algebra.express(size) for key, size in form.items()))


def over(force: Expr, rigidity: Expr) -> Expr:
    """A rigidity that is a number stays below the line, where a reader looks for it."""
    return Factor(force, 0) / (Factor(rigidity, 0) if rigidity.has(sympy.Float) else rigidity)


class Cut:
    """One member, seen from where its coordinate starts. Formulas are in the working's units."""

    def __init__(
        self, derivation: Derivation, scribe: Scribe, name: str, from_a: bool = False
    ) -> None:
        self.derivation, self.scribe, self.algebra = derivation, scribe, derivation.algebra
        self.member, element, _ = derivation.statics.members[name]
        self.path = element.path
        self.start, self.side, self.coordinate = cut_of(derivation.statics.model, self.member)
        self.start = self.member.a if from_a else self.start
        self.is_arc = self.member.kind == "arc"
        scribe.introduce(self.coordinate, ANGLE if self.is_arc else LENGTH, is_load=False)

    @cached_property
    def _scale(self) -> Expr:
        return self.algebra.express(self.path.scale)

    @cached_property
    def limit(self) -> Expr:
        if not self.is_arc:
            return self.scribe.shown(self._scale, LENGTH)
        is_long = self.path.end.is_Rational and not self.algebra.is_exact
        return sympy.Float(self.path.end) if is_long else self.path.end

    def describe(self) -> Inline:
        member, model = self.member, self.derivation.statics.model
        other = member.b if self.start == member.a else member.a
        is_free = self.side == {self.start} and all(
            each.node != self.start for each in model.supports
        )
        origin = f"the free end {self.start}" if is_free else self.start
        coordinate, limit = self.scribe.math(self.coordinate), self.scribe.math(self.limit)
        if not self.is_arc:
            return ["Measure ", coordinate, f" from {origin}; it reaches ", limit, f" at {other}."]
        radius = self.scribe.math(self._scale, LENGTH)
        step = Math(
            rf"\mathrm{{d}}s = {radius.latex}\,\mathrm{{d}}{coordinate.latex}",
            f"ds = {radius.plain} d{coordinate.plain}",
        )
        return [
            "Measure the angle ",
            coordinate,
            f" from {origin}; it reaches ",
            limit,
            f" at {other}, and ",
            step,
            ".",
        ]

    def name_of(self, component: str) -> Math:
        in_plane = len(self.derivation.statics.freedoms) == 3
        stem = component[0] if self.member.bends else "F"
        axis = "" if in_plane and stem != "V" else component[1:]
        return label(stem, f"{axis},{self.member.name}" if axis else self.member.name)

    def _formula(self, function: Series) -> Expr:
        function = function if self.start == self.member.a else self.path.from_b(function)
        return self.path.express(
            function, self.coordinate if self.is_arc else self.coordinate / self._scale
        )

    def force(self, cases: Cases, component: str) -> Expr:
        form = self.derivation.internal(cases, self.member.name, component)
        parts = []
        for key, function in form.items():
            formula = self._formula(function)
            parts += (
                [key * each for each in sympy.Add.make_args(formula)]
                if key == ONE
                else [key * formula]
            )
        return self.scribe.shown(sympy.Add(*parts), force_dimension(component))

    def actual(self, component: str) -> Expr:
        return self.force({ONE: self.derivation.analysis.forces}, component)

    def rate(self, rates: Sparse, component: str, per: Dimension) -> Expr:
        function = self.derivation.analysis.internal(self.member.name, component, rates)
        return self.scribe.shown(self._formula(function), force_dimension(component) / per)

    def strain(self, term: Term, force: Expr) -> Expr:
        """The force over the rigidity, or else the imposed strain or curvature."""
        is_moment = force_dimension(term.store.component) == MOMENT
        if not term.store.flexibility:
            return Factor(
                self.scribe.shown(
                    self._formula(term.store.strain), LENGTH**-1 if is_moment else NONE
                ),
                place,
            )
        return over(force, self.rigidity(term))

    def rigidity(self, term: Term) -> Expr:
        rigidity = exact(term.store.rigidity)
        if self.member.kind == "spring":
            rigidity *= self._scale
        if not self.algebra.is_exact:
            rigidity = self.algebra.formula(rigidity).evalf()
        turned = (
            self.coordinate
            if self.start == self.member.a
            else (self.path.end if self.is_arc else self._scale) - self.coordinate
        )
        rigidity = rigidity.xreplace(
            {s: turned * self._scale if self.is_arc else turned}
        ) / self.algebra.express(term.weight)
        is_moment = force_dimension(term.store.component) == MOMENT
        return self.scribe.shown(rigidity, FORCE * LENGTH**2 if is_moment else FORCE)

    def integral(self, integrand: Expr, limit: Expr | None = None) -> Expr:
        if self.is_arc:
            integrand *= self.scribe.shown(self._scale, LENGTH)
        return sympy.Integral(
            integrand, (self.coordinate, 0, self.limit if limit is None else limit)
        )

    def multiplied_out(self, integral: Expr) -> Expr | None:
        """The same integral with its constants in front and its brackets opened, if that is short."""
        integrand = integral.function.replace(Factor, lambda value, _: value)
        outside, inside = sympy.factor_terms(integrand).as_independent(
            self.coordinate, as_Add=False
        )
        if sympy.count_ops(inside) > 30 or sympy.fraction(inside)[1].has(self.coordinate):
            return None
        inside = sympy.expand(inside)
        if len(sympy.Add.make_args(inside)) > 6 or inside == 1:
            return None
        return outside * sympy.Integral(inside, *integral.limits)
