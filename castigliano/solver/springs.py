"""Nonlinear springs, by the theorem of Crotti and Engesser: the same steps, on U* and not U."""

from collections.abc import Sequence
from functools import cached_property
from itertools import pairwise

import sympy
from sympy import Expr

from castigliano.algebra import Scalar
from castigliano.algebra.protocol import Sparse
from castigliano.errors import InputError
from castigliano.model.parts import TENSION
from castigliano.solver.elements import Deformation
from castigliano.solver.least_work import LeastWork
from castigliano.solver.rigid import RigidStates
from castigliano.solver.statics import PlacedMember, Statics
from castigliano.solver.terms import Term, typical_flexibility
from castigliano.values import exact
from castigliano.values.calculus import integral
from castigliano.values.numeric import UndefinedError, evaluate, roughly

_SIZE = sympy.Dummy("F", positive=True)
MAX_STEPS = 100


class Spring:
    def __init__(self, statics: Statics, placed: PlacedMember) -> None:
        self.name, self.unknowns, self._algebra = (
            placed.member.name,
            placed.unknowns,
            statics.algebra,
        )
        self.per_unknown = placed.element.path.length / statics.lever  # tension
        self.law = with_real_roots(placed.member.extension)

    def tension(self, forces: Sparse) -> Scalar:
        return self.per_unknown * forces.get(self.unknowns[0], 0)

    def extension(self, tension: Scalar) -> Scalar:
        if self._algebra.is_exact:
            sign, size = self._sign_and_size(tension)
            law = self.law.xreplace({TENSION: sign * _SIZE})
            return self._algebra.number(
                self._real(
                    law.xreplace({_SIZE: size}) if sign else self.law.xreplace({TENSION: size})
                )
            )
        try:
            return evaluate(self.numeric_law, {TENSION: tension})
        except UndefinedError:
            raise self._undefined(f"{float(tension):.6g}") from None

    def complementary_energy(self, tension: Scalar) -> Scalar:
        """∫ e dF."""
        sign, size = self._sign_and_size(tension)
        if not sign and self.law.xreplace({TENSION: -TENSION}) == -self.law:
            sign, size = 1, abs(size)
        if not sign:
            return self._algebra.number(integral(self.law, (TENSION, 0, size)))
        law = self._real(self.law.xreplace({TENSION: sign * _SIZE}))
        return self._algebra.number(sign * integral(law, (_SIZE, 0, size)))

    def _sign_and_size(self, tension: Scalar) -> tuple[int, Expr]:
        """With a known sign, no Abs is left in the law. With none, the size is the tension."""
        algebra = self._algebra
        # A formula is for positive symbols, so a negative value must not choose its sign.
        has_negative = algebra.is_exact and any(
            each < 0 for each in algebra.signs.givens.point.values()
        )
        sign = 0 if algebra.is_zero(tension) or has_negative else algebra.sign(tension)
        size = tension * (sign or 1)
        return sign, algebra.express(size) if algebra.is_exact else exact(float(size))

    def _real(self, value: Expr) -> Expr:
        if value.has(sympy.I) or any(
            each.base.is_negative and not each.exp.is_Integer for each in value.atoms(sympy.Pow)
        ):
            raise self._undefined("this sign")
        return value

    def _undefined(self, tension: str) -> InputError:
        return InputError(
            f"The law of spring {self.name} has no real value at a tension of {tension}. "
            "Write one that holds in compression too, with abs if need be."
        )

    @cached_property
    def numeric_law(self) -> Expr:
        givens = self._algebra.signs.givens
        givens.require(self.law.xreplace({TENSION: sympy.pi}))
        return givens.substitute(self.law, keep=TENSION)

    def term(self, tension: Scalar, slope: Scalar = 0) -> Term:
        """The spring as a linear one that has its true extension at this tension."""
        gap = self.per_unknown * (self.extension(tension) - slope * tension)
        flexibility = [[self.per_unknown**2 * slope]]
        return Term(self.name, self.unknowns, Deformation("spring", "N", flexibility, [gap]))

    def tangent(self, tension: float, step: float) -> float:
        return abs(self.extension(tension + step) - self.extension(tension - step)) / (2 * step)

    def rises(self, start: Expr, end: Expr) -> bool:
        """Whether the law is real, and never falls, between two tensions."""
        point = self._algebra.signs.sample_point(self.law.xreplace({TENSION: start + end + _SIZE}))
        low, high = sorted(roughly(each, point) for each in (start, end))
        tensions = [low + (high - low) * step / 16 for step in range(17)]
        extensions = [roughly(self.law, {**point, TENSION: each}) for each in tensions]
        return all(b >= a - 1e-12 * abs(a) for a, b in pairwise(extensions))

    def at(self, forces: Sparse) -> Term:
        """Its term at the true forces."""
        tension = self.tension(forces)
        term = self.term(tension)
        if not self.rises(sympy.S.Zero, self._algebra.express(tension)):
            raise InputError(
                f"The extension of spring {self.name} does not rise with its tension all the way "
                "to this load. Correct its law, with abs for compression if need be."
            )
        return term


def with_real_roots(law: Expr) -> Expr:
    def is_odd_root(each: Expr) -> bool:
        return bool(
            each.is_Pow
            and each.exp.is_Rational
            and each.exp.q % 2
            and each.exp.q > 1
            and each.base.has(TENSION)
        )

    return law.replace(
        is_odd_root,
        lambda root: sympy.sign(root.base) ** (root.exp.p % 2) * abs(root.base) ** root.exp,
    )


def is_redundant(statics: Statics, springs: Sequence[Spring]) -> bool:
    """Whether any of them takes part in some self-balancing set of forces."""
    if not springs:
        return False
    algebra, free = statics.algebra, statics.elimination.free
    mixture = statics.elimination.solve(
        {},
        free={
            each: algebra.one * (7919 * place**2 % 1009 + 1000)
            for place, each in enumerate(free, 1)
        },
    )
    return any(not algebra.is_zero(mixture.get(each.unknowns[0], 0), 1000) for each in springs)


def find_root(
    statics: Statics, terms: list[Term], springs: Sequence[Spring], rigid: RigidStates
) -> tuple[Sparse, LeastWork]:
    """Newton's method on ∂U*/∂X = 0. U* is convex, so a search along each step must descend."""
    algebra, typical = statics.algebra, typical_flexibility(statics.algebra, terms)
    # Start with the springs all but slack: a law need only hold from there up to its root.
    slack = [each.term(0.0, 1e6 * typical / each.per_unknown**2) for each in springs]
    forces = LeastWork(statics, terms + slack, rigid).forces(statics.loads)
    for _ in range(MAX_STEPS):
        largest = algebra.magnitude(forces.values()) or 1.0
        tangents = []
        for spring in springs:
            tension = spring.tension(forces)
            slope = spring.tangent(tension, 1e-6 * (abs(tension) or 1e-9 * largest))
            tangents.append(spring.term(tension, slope or typical))
        system = LeastWork(statics, terms + tangents, rigid)
        target = system.forces(statics.loads)
        step = {each: target.get(each, 0) - forces.get(each, 0) for each in {*forces, *target}}
        moves = [(abs(each.tension(step)), abs(each.tension(target))) for each in springs]
        if all(move <= 1e-10 * size + 1e-14 * largest for move, size in moves):
            return target, system
        is_close = all(move <= 1e-4 * size + 1e-14 * largest for move, size in moves)
        forces = _moved(
            forces, step, 1 if is_close else _best_share(statics, terms, springs, forces, step)
        )
    names = ", ".join(each.name for each in springs)
    raise InputError(f"No forces satisfy the laws of {names}. Check that each rises without limit.")


def _moved(forces: Sparse, step: Sparse, share: float) -> Sparse:
    return {each: forces.get(each, 0) + share * size for each, size in step.items()}


def _best_share(
    statics: Statics, terms: list[Term], springs: Sequence[Spring], forces: Sparse, step: Sparse
) -> float:
    """How much of a step to take: up to the least U*, and never past a fault in a law."""

    def descends(share: float) -> bool:
        moved = _moved(forces, step, share)
        ends = [[sympy.Float(each.tension(state)) for state in (forces, moved)] for each in springs]
        if not all(each.rises(*pair) for each, pair in zip(springs, ends, strict=True)):
            return False
        laws = [each.term(each.tension(moved)) for each in springs]
        return sum(term.work(statics.algebra, step, moved) for term in terms + laws) < 0

    high = 1e-6
    while descends(high) and high < 1e12:
        high *= 4
    while not descends(high / 4) and high > 1e-30:
        high /= 4
    low = high / 4
    for _ in range(12):
        middle = (low + high) / 2
        low, high = (middle, high) if descends(middle) else (low, middle)
    return low
