"""The form that a textbook prints: factored, with sin² + cos² and squared roots put right."""

from collections import defaultdict
from collections.abc import Callable, Collection, Iterator
from itertools import combinations
from math import prod

import sympy
from sympy import Expr

from castigliano.algebra.generators import Generators
from castigliano.algebra.ratio import Polynomial, Ratio, factorise, too_large

# Past this many terms nobody reads a formula, and a search for a neater one is not worth its time.
READABLE = 400
MAX_PRINTED = 20_000
MAX_RIGIDITIES = 6

Rewrite = Callable[[Polynomial], Polynomial]


class Tidy:
    def __init__(self, generators: Generators, rigidities: Collection[Expr]) -> None:
        self.generators, self.ring, self.rigidities = generators, generators.ring, rigidities

    def express(self, value: Ratio) -> Expr:
        if value.size > MAX_PRINTED:
            raise too_large()
        parts = [
            each.parts() for each in map(self.simplest, self._by_rigidity(self.simplest(value)))
        ]
        return sympy.Add(
            *(
                _with_tangents(self._product(top, 1) + self._product(bottom, -1))
                for top, bottom in parts
            )
        )

    def _by_rigidity(self, value: Ratio) -> list[Ratio]:
        """Books keep PL³/3EI + PL/EA apart, where the rigidities are plain factors below."""
        (top, bottom), listed = value.parts(), self.generators.listed
        indices = {each for each in self._indices(value) if listed[each].expr in self.rigidities}
        if not indices or len(top) == 1 or value.size > READABLE:
            return [value]
        used = set(self.generators.used(bottom))
        if not indices & used or indices & set(
            self.generators.used(bottom / bottom.term_content())
        ):
            return [value]
        groups: dict[tuple[bool, ...], dict] = defaultdict(dict)
        degrees = {-1 - each: bottom.degrees()[-1 - each] for each in sorted(indices & used)}
        for powers, size in top.terms():  # by the rigidities that stay below when it is cancelled
            groups[tuple(powers[each] < degree for each, degree in degrees.items())][powers] = size
        if len(groups) > MAX_RIGIDITIES:
            return [value]
        tops = [self.ring.context.from_dict(each) for each in groups.values()]
        return [self.ring.whole(each) / self.ring.whole(bottom) for each in tops]

    def simplest(self, value: Ratio) -> Ratio:
        if self.generators.are_independent or value.size > READABLE:
            return value
        if (halved := self._in_half_angles(value)) is not value:
            value = min(value, halved, key=self._length)
        for sine, cosine in self._angles(value):
            value = self._without_identity(value, sine, cosine)
        if not self._roots(value):
            return value
        forms = [self._rewritten(value, self._squares_of_numbers)]
        forms += [
            self._rewritten(forms[0], self._squares),
            self._by_factor(forms[0], [self._squares, lambda p: p]),
        ]
        forms += [*self._rationalised(forms[1])]
        forms += [
            self._rewritten(form, rewrite)
            for rewrite in self._gatherings(value)
            for form in (forms[0], forms[-1])
        ]
        return min(forms, key=self._length)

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

    def _length(self, value: Ratio) -> float:
        factors = [factor for part in value.parts() for factor, _ in factorise(part)[1]]
        terms = [term for factor in factors for term in self.generators.terms(factor)]
        surds_below = sum(
            self.generators.listed[i].expr.is_number
            for i in self.generators.used(value.parts()[1])
            if self.generators.listed[i].root
        )
        return surds_below / 10 + sum(
            1 + len(powers) + len(str(abs(size))) / 4 for size, powers in terms
        )

    def _rewritten(self, value: Ratio, rewrite: Rewrite) -> Ratio:
        top, bottom = (self.ring.whole(rewrite(part)) for part in value.parts())
        return top / bottom

    def _by_factor(self, value: Ratio, rewrites: list[Rewrite]) -> Ratio:
        def shortest(polynomial: Polynomial) -> Polynomial:
            content, factors = factorise(polynomial)
            forms = (
                min((each(factor) for each in rewrites), key=len) ** power
                for factor, power in factors
            )
            return prod(forms, start=content * self.ring.one)

        return self._rewritten(value, shortest)

    def _indices(self, value: Ratio) -> set[int]:
        return {index for part in value.parts() for index in self.generators.used(part)}

    def _angles(self, value: Ratio) -> list[tuple[Ratio, Ratio]]:
        exprs = [self.generators.listed[index].expr for index in sorted(self._indices(value))]
        angles = dict.fromkeys(
            each.args[0] for each in exprs if each.func in (sympy.sin, sympy.cos)
        )
        return [
            (self.generators.get(sympy.sin(x)), self.generators.get(sympy.cos(x))) for x in angles
        ]

    def _in_half_angles(self, value: Ratio) -> Ratio:
        """Where θ/2 stands beside θ, nothing cancels until both are written in θ/2."""
        listed = [self.generators.listed[index] for index in sorted(self._indices(value))]
        waves = [each for each in listed if each.expr.func in (sympy.sin, sympy.cos)]
        angles, halved = {each.expr.args[0] for each in waves}, value
        for wave in waves:
            if (half := wave.expr.args[0] / 2) in angles:
                sine, cosine = (self.generators.get(each(half)) for each in (sympy.sin, sympy.cos))
                double = 2 * sine * cosine if wave.expr.func is sympy.sin else 1 - 2 * sine * sine
                halved = self._rewritten(halved, self._replacing_square(wave.ratio, double, 1))
        for sine, cosine in self._angles(halved) if halved is not value else ():
            halved = self._without_identity(halved, sine, cosine)
        return halved

    def _without_identity(self, value: Ratio, sine: Ratio, cosine: Ratio) -> Ratio:
        rewrites = [
            self._replacing_square(a, 1 - b * b) for a, b in ((sine, cosine), (cosine, sine))
        ]
        forms = [self._rewritten(value, rewrite) for rewrite in rewrites]
        forms += [self._by_factor(form, rewrites) for form in (value, *forms)]
        # Factoring splits sin² θ into (1 - cos θ)(1 + cos θ): try it whole again.
        for first, other in ((sine, cosine), (cosine, sine)):
            swap = first * first / (1 - other * other)
            forms += [form * swap**power for form in forms[:2] for power in (1, -1, 2, -2)]
        return min(forms, key=self._length)

    def _replacing_square(self, generator: Ratio, square: Ratio, order: int = 2) -> Rewrite:
        def rewrite(polynomial: Polynomial) -> Polynomial:
            power, replacement = generator.parts()[0] ** order, square.parts()[0]
            total, weight = 0 * polynomial, self.ring.one
            while not polynomial.is_zero():
                polynomial, low = divmod(polynomial, power)
                self.ring.spend(low, weight)
                total, weight = total + low * weight, weight * replacement
            return total

        return rewrite

    def _roots(self, value: Ratio) -> list[tuple[Ratio, Ratio, int]]:
        """Each root in a value, the latest first, with its radicand and its order."""
        listed = [self.generators.listed[index] for index in sorted(self._indices(value))]
        return [(each.ratio, *each.root) for each in reversed(listed) if each.root]

    def _squares(self, polynomial: Polynomial, numbers_only: bool = False) -> Polynomial:
        for root, radicand, order in self._roots(self.ring.whole(polynomial)):
            if not numbers_only or len(radicand.parts()[0]) == 1:
                polynomial = self._replacing_square(root, radicand, order)(polynomial)
        return polynomial

    def _squares_of_numbers(self, polynomial: Polynomial) -> Polynomial:
        return self._squares(polynomial, numbers_only=True)

    def _rationalised(self, value: Ratio) -> Iterator[Ratio]:
        """With no root below, a factor that top and bottom share can no longer hide."""
        roots = self._roots(self.ring.whole(value.parts()[1]))
        for root, _, order in roots if len(roots) <= 3 else ():
            bottom, generator = value.parts()[1], root.parts()[0]
            conjugate = 2 * (bottom % generator) - bottom
            if order != 2 or value.size > READABLE / 4 or self.generators.vanishes(conjugate):
                return
            value = self._rewritten(value, lambda part, by=conjugate: self._squares(part * by))  # type: ignore[misc]
            yield value

    def _gatherings(self, value: Ratio) -> Iterator[Rewrite]:
        """With r = √(a² + b²), writing b² as r² - a² can gather terms into a power of r."""
        for root, radicand, order in self._roots(value)[:2]:
            for index in self.generators.used(radicand.parts()[0]) if order == 2 else ():
                each = self.generators.listed[index].ratio
                rest = radicand - each * each
                if index not in self._indices(rest):
                    yield self._replacing_square(each, root * root - rest)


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
