"""The form that a textbook prints: factored, with one term for each rigidity."""

from collections import defaultdict
from collections.abc import Collection
from itertools import combinations
from math import prod

import sympy
from sympy import Expr

from castigliano.algebra.generators import Generators
from castigliano.algebra.identities import READABLE, Identities
from castigliano.algebra.ratio import Polynomial, Ratio, factorise, too_large

MAX_PRINTED = 20_000
MAX_RIGIDITIES = 6


class Tidy:
    def __init__(self, generators: Generators, rigidities: Collection[Expr]) -> None:
        self.generators, self.ring, self.rigidities = generators, generators.ring, rigidities
        self.simplest = Identities(generators).simplest

    def express(self, value: Ratio) -> Expr:
        if value.size > MAX_PRINTED:
            raise too_large()
        parts = self._by_rigidity(self.simplest(value))
        if parts != [value]:
            parts = list(map(self.simplest, parts))
        return sympy.Add(*(self._factored(*each.parts()) for each in parts))

    def _factored(self, top: Polynomial, bottom: Polynomial) -> Expr:
        return _with_tangents(self._product(top, 1) + self._product(bottom, -1))

    def _by_rigidity(self, value: Ratio) -> list[Ratio]:
        """Books keep PL³/3EI + PL/EA apart, where the rigidities are plain factors below."""
        (top, bottom), used = value.parts(), self.generators.used
        if len(top) == 1 or value.size > READABLE:
            return [value]
        below = {i for i in used(bottom) if self.generators.listed[i].expr in self.rigidities}
        if below.intersection(used(bottom / bottom.term_content())):
            return [value]
        groups: dict[tuple[bool, ...], dict] = defaultdict(dict)
        degrees = {-1 - each: bottom.degrees()[-1 - each] for each in below}
        for powers, size in top.terms():  # by the rigidities that stay below when it is cancelled
            groups[tuple(powers[each] < degree for each, degree in degrees.items())][powers] = size
        if len(groups) > MAX_RIGIDITIES:
            return [value]
        tops = [self.ring.context.from_dict(each) for each in groups.values()]
        return [self.ring.whole(each) / self.ring.whole(bottom) for each in tops]

    def _product(self, polynomial: Polynomial, side: int) -> list[Expr]:
        content, factors = factorise(polynomial)
        found = [sympy.Integer(int(content)) ** side]
        for factor, power in _with_binomials_whole(factors):
            expr = self.generators.express(factor)
            if expr.is_Add and self._reads_better_negated(expr):
                expr, found[0] = -expr, found[0] * (-1) ** power
            found.append(expr ** (side * power))
        return found

    def _reads_better_negated(self, expr: Expr) -> bool:
        """L - a rather than a - L, and 1 - cos θ rather than cos θ - 1."""
        if expr.is_number:
            return not expr.has(sympy.Integral) and bool(expr.evalf(30) < 0)
        constant, rest = expr.as_coeff_Add()
        if constant == -1 and rest.func in (sympy.sin, sympy.cos):
            return True
        if constant == 1 and (-rest).func in (sympy.sin, sympy.cos):
            return False
        return bool(expr.as_ordered_terms()[0].as_coeff_Mul()[0] < 0)


def _with_binomials_whole(factors: list[tuple[Polynomial, int]]) -> list[tuple[Polynomial, int]]:
    """a³ + b³ and D⁴ - d⁴ read better than their factors."""
    sums = [each for each in factors if 1 < len(each[0]) <= 3]
    for count in (3, 2) if len(sums) <= 6 else ():
        for group in combinations(sums, count):
            product: Polynomial = prod(factor for factor, _ in group)
            powers = {power for _, power in group}
            if len(product) == 2 and len(powers) == 1:
                rest = [each for each in factors if each not in group]
                return _with_binomials_whole([*rest, (product, powers.pop())])
    return factors


def _with_tangents(factors: list[Expr]) -> Expr:
    size = sympy.Mul(*(each for each in factors if each.is_Rational))
    product = sympy.Mul(*(each for each in factors if not each.is_Rational))
    powers = product.as_powers_dict()
    for sine in [each for each in powers if each.func is sympy.sin]:
        cosine = sympy.cos(*sine.args)
        if powers[sine] == -powers.get(cosine, 0):
            product *= (sympy.tan(*sine.args) * cosine / sine) ** powers[sine]
    if product.is_Add and abs(size) != 1:  # SymPy would multiply the number in
        return sympy.Mul(size, product, evaluate=False)
    return size * product
