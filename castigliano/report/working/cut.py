"""A member's internal forces and energy integrals, as formulas in its own coordinate."""

from functools import cached_property

import sympy
from sympy import Expr

from castigliano.algebra.protocol import Sparse
from castigliano.report.cuts import cut_of
from castigliano.report.derivation import Cases
from castigliano.report.document import Inline
from castigliano.report.notation import Factor, Math, label
from castigliano.report.working.writer import Writer, over
from castigliano.solver.distribution import ONE, Distribution
from castigliano.solver.elements import dimension_of
from castigliano.solver.terms import Term
from castigliano.values import ANGLE, ENERGY, LENGTH, Dimension, exact, s


class Cut:
    """One member, seen from where its coordinate starts."""

    def __init__(self, writer: Writer, name: str, from_a: bool = False) -> None:
        self.writer, self.algebra = writer, writer.algebra
        self.member, element, _ = writer.statics.members[name]
        self.path = element.path
        start, self._side, self.coordinate = cut_of(writer.model, self.member)
        self.start = self.member.a if from_a else start
        self.is_arc = self.member.kind == "arc"
        self.scale = self.algebra.express(self.path.scale)
        self.place = self.coordinate if self.is_arc else self.coordinate / self.scale
        writer.introduce(self.coordinate, ANGLE if self.is_arc else LENGTH, is_load=False)

    @cached_property
    def limit(self) -> Expr:
        if not self.is_arc:
            return self.writer.shown(self.scale, LENGTH)
        is_long = self.path.end.is_Rational and not self.algebra.is_exact
        return sympy.Float(self.path.end) if is_long else self.path.end

    def describe(self) -> Inline:
        writer, member = self.writer, self.member
        is_held = any(each.node == self.start for each in writer.model.supports)
        is_free = self._side == {self.start} and not is_held
        origin = f"the free end {self.start}" if is_free else self.start
        other = member.b if self.start == member.a else member.a
        coordinate = writer.math(self.coordinate)
        span: list[str | Math] = [coordinate, f" from {origin}; it reaches "]
        span += [writer.math(self.limit), f" at {other}"]
        if not self.is_arc:
            return ["Measure ", *span, "."]
        radius = writer.math(self.scale, LENGTH)
        step = Math(
            rf"\mathrm{{d}}s = {radius.latex}\,\mathrm{{d}}{coordinate.latex}",
            f"ds = {radius.plain} d{coordinate.plain}",
        )
        return ["Measure the angle ", *span, ", and ", step, "."]

    def name_of(self, component: str) -> Math:
        stem = component[0] if self.member.bends else "F"
        axis = "" if self.writer.is_plane and stem != "V" else component[1:]
        return label(stem, f"{axis},{self.member.name}" if axis else self.member.name)

    def _formula(self, function: Distribution) -> Expr:
        function = function if self.start == self.member.a else self.path.from_b(function)
        return self.path.express(function, self.place)

    def force(self, cases: Cases, component: str) -> Expr:
        form = self.writer.derivation.internal(cases, self.member.name, component)
        total = sympy.Add(*(key * self._formula(function) for key, function in form.items()))
        return self.writer.shown(total, dimension_of(component))

    def actual(self, component: str) -> Expr:
        return self.force({ONE: self.writer.analysis.forces}, component)

    def rate(self, rates: Sparse, component: str, per: Dimension) -> Expr:
        function = self.writer.analysis.internal(self.member.name, component, rates)
        return self.writer.shown(self._formula(function), dimension_of(component) / per)

    def strain(self, term: Term, force: Expr) -> Expr:
        """The force over the rigidity, or else the imposed strain or curvature."""
        dimension = dimension_of(term.deformation.component)
        strain = ENERGY / LENGTH / dimension
        if term.deformation.flexibility:
            return over(force, self.writer.shown(self._rigidity(term), dimension / strain))
        return Factor(self.writer.shown(self._formula(term.deformation.strain), strain), 0)

    def _rigidity(self, term: Term) -> Expr:
        rigidity = exact(term.deformation.rigidity) * (
            self.scale if self.member.kind == "spring" else 1
        )
        if not self.algebra.is_exact:
            rigidity = self.algebra.formula(rigidity).evalf()
        place = self.place if self.start == self.member.a else self.path.end - self.place
        distance = sympy.expand_mul(place * self.scale)
        return rigidity.xreplace({s: distance}) / self.algebra.express(term.weight)

    def integral(self, integrand: Expr, limit: Expr | None = None) -> Expr:
        if self.is_arc:
            integrand *= self.writer.shown(self.scale, LENGTH)
        limit = self.limit if limit is None else limit
        return sympy.Integral(integrand, (self.coordinate, 0, limit))

    def multiplied_out(self, integral: Expr) -> Expr | None:
        """The same with its constants in front and its brackets opened, if that is short."""
        integrand = sympy.factor_terms(integral.function.replace(Factor, lambda value, _: value))
        outside, inside = integrand.as_independent(self.coordinate, as_Add=False)
        if sympy.count_ops(inside) > 30 or sympy.fraction(inside)[1].has(self.coordinate):
            return None
        inside = sympy.expand(inside)
        if len(sympy.Add.make_args(inside)) > 6 or inside == 1:
            return None
        return outside * sympy.Integral(inside, *integral.limits)
