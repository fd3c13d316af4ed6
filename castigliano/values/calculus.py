"""Definite integrals by a few rules that always end. What they miss stays an Integral."""

from collections import defaultdict
from functools import lru_cache

import sympy
from sympy import Expr, S, Symbol, cos, sin

from castigliano.errors import InputError, LimitError
from castigliano.values.numeric import evaluate

__all__ = ["Span", "evaluate", "integral", "terms"]

Span = tuple[Symbol, Expr, Expr]
MAX_TERMS = 2000
MAX_DEGREE = 40


def integral(integrand: Expr, span: Span, cutoff: Expr | None = None) -> Expr:
    """∫ f dx. A part that diverges at an end stops short of it by `cutoff`, or is refused."""
    x, start, end = span[0], S(span[1]), S(span[2])
    integrand = S(integrand)
    if cutoff is None and _is_small_fraction(integrand, x):
        integrand = sympy.factor(integrand)  # so that a pole which cancels is not met
    parts = terms(integrand, x).items()
    return sympy.Add(*(size * _of_shape(shape, (x, start, end), cutoff) for shape, size in parts))


def terms(expr: Expr, x: Symbol) -> dict[Expr, Expr]:
    """An expression as a sum of constants times shapes in x. Denominators stay factored."""
    if not expr.has(x):
        return {S.One: expr}
    found: dict[Expr, Expr] = defaultdict(lambda: S.Zero)
    if expr.is_Add:
        for shape, size in (term for each in expr.args for term in terms(each, x).items()):
            found[shape] += size
        return found
    if expr.is_Mul or (expr.is_Pow and expr.exp.is_Integer and expr.exp > 1):
        factors = expr.args if expr.is_Mul else [expr.base] * int(expr.exp)
        found = {S.One: S.One}
        for factor in factors:
            found = _product(found, terms(factor, x))
        return found
    if expr.is_Pow and expr.base.is_Add and expr.exp.is_Integer:
        expr = sympy.factor(expr) if _is_small_fraction(expr, x) else sympy.factor_terms(expr)
    size, shape = expr.as_independent(x, as_Add=False)
    return {shape: size}


def _product(left: dict[Expr, Expr], right: dict[Expr, Expr]) -> dict[Expr, Expr]:
    if len(left) * len(right) > MAX_TERMS:
        raise LimitError(f"An integrand has over {MAX_TERMS} terms. Simplify it.")
    found: dict[Expr, Expr] = defaultdict(lambda: S.Zero)
    for shape, size in left.items():
        for other_shape, other_size in right.items():
            found[shape * other_shape] += size * other_size
    return found


def _is_small_fraction(expr: Expr, x: Symbol) -> bool:
    """A rational function with a denominator, small enough to factor at once."""
    powers = expr.atoms(sympy.Pow)
    return bool(
        any(power.exp.is_negative and power.base.has(x) for power in powers)
        and expr.is_rational_function(x)
        and sum(abs(power.exp) for power in powers if power.exp.is_Integer) <= 24
        and sympy.count_ops(expr) <= 80
    )


@lru_cache(maxsize=4096)
def _of_shape(shape: Expr, span: Span, cutoff: Expr | None) -> Expr:
    x, start, end = span
    degree, rest = 0, []
    for factor in sympy.Mul.make_args(shape):
        base, exponent = factor.as_base_exp()
        if base == x and exponent.is_Integer and exponent > 0:
            degree = int(exponent)
        elif factor != 1:
            rest.append(factor)
    if not rest:
        return (end ** (degree + 1) - start ** (degree + 1)) / (degree + 1)
    if degree <= MAX_DEGREE:
        for rule in (_waves, _power_of_line, _partial_fractions):
            if (value := rule(degree, rest, span, cutoff)) is not None:
                return value
    bound = x
    while (end.has(x) or start.has(x)) and bound in shape.atoms(Symbol):
        bound = Symbol(f"{bound.name}'", real=True)
    return sympy.Integral(shape.xreplace({x: bound}), (bound, start, end))


def _slope(line: Expr, x: Symbol) -> Expr | None:
    slope = line.diff(x)
    return slope if line.is_polynomial(x) and not slope.has(x) and slope != 0 else None


def _waves(degree: int, factors: list[Expr], span: Span, _: Expr | None) -> Expr | None:
    """xⁿ times sines, cosines and exponentials of straight lines."""
    x, start, end = span
    growth = S.Zero
    waves = [(S.One, S.Zero, S.Zero)]  # each is a·cos(angle) + b·sin(angle)
    for factor in factors:
        base, power = factor.as_base_exp()
        if base is sympy.E and _slope(power, x) is not None:
            growth += power
        elif base.func in (sin, cos) and _slope(base.args[0], x) is not None and power in range(9):
            for _turn in range(power):
                waves = [new for wave in waves for new in _times(wave, base)]
                if len(waves) > 256:
                    return None
        else:
            return None
    primitive = sympy.Add(*(_by_parts(degree, growth, wave, x) for wave in waves))
    return primitive.xreplace({x: end}) - primitive.xreplace({x: start})


Wave = tuple[Expr, Expr, Expr]


def _times(wave: Wave, function: Expr) -> list[Wave]:
    """The product-to-sum identities."""
    a, b, angle = wave[0] / 2, wave[1] / 2, wave[2]
    other = function.args[0]
    if function.func is cos:
        return [(a, b, angle + other), (a, b, angle - other)]
    return [(-b, a, angle + other), (b, -a, angle - other)]


def _by_parts(degree: int, growth: Expr, wave: Wave, x: Symbol) -> Expr:
    a, b, angle = wave[0], wave[1], sympy.expand(wave[2])
    rate, frequency = growth.diff(x), angle.diff(x)
    if rate == 0 and frequency == 0:
        return (
            sympy.exp(growth) * (a * cos(angle) + b * sin(angle)) * x ** (degree + 1) / (degree + 1)
        )
    size, total, weight = rate**2 + frequency**2, S.Zero, S.One
    for power in range(degree, -1, -1):
        a, b = (rate * a - frequency * b) / size, (frequency * a + rate * b) / size
        a, b = sympy.factor_terms(a), sympy.factor_terms(b)
        total += weight * x**power * sympy.exp(growth) * (a * cos(angle) + b * sin(angle))
        weight *= -power
    return total


def _power_of_line(
    degree: int, factors: list[Expr], span: Span, cutoff: Expr | None
) -> Expr | None:
    """xⁿ(a + bx)ᵖ, the integrand of a taper, by the substitution u = a + bx."""
    x, start, end = span
    line, power = factors[0].as_base_exp()
    slope = _slope(line, x)
    if len(factors) > 1 or slope is None or not power.is_Rational:
        return None
    first, last = (sympy.expand(line.xreplace({x: limit})) for limit in (start, end))
    if power < 0 and (first * last).is_negative:
        raise _diverges(factors[0])
    total, offset = S.Zero, line.xreplace({x: S.Zero})
    for k in range(degree + 1):
        size = sympy.binomial(degree, k) * (-offset) ** (degree - k) / slope ** (degree + 1)
        order, low, high = k + power + 1, first, last
        if size != 0 and order <= 0 and 0 in (first, last):
            if cutoff is None:
                raise _diverges(factors[0])
            low, high = first or slope * cutoff, last or -slope * cutoff
        if size != 0:
            rise = (high**order - low**order) / order if order else _log(high / low)
            total += size * rise
    return total


def _log(ratio: Expr) -> Expr:
    return sympy.expand_log(sympy.log(sympy.cancel(ratio)))


def _diverges(factor: Expr) -> InputError:
    return InputError(f"The integral of {factor} is infinite. Keep its denominator away from zero.")


def _partial_fractions(
    degree: int, factors: list[Expr], span: Span, cutoff: Expr | None
) -> Expr | None:
    """Fractions whose denominators are lines, or quadratics with no real root."""
    x, start, end = span
    shape = x**degree * sympy.Mul(*factors)
    if (
        not _is_small_fraction(shape, x)
        or len(shape.free_symbols) > 6
        or shape.atoms(sympy.Function)
    ):
        return None
    bases = [sympy.Poly(factor.as_base_exp()[0], x) for factor in factors]
    if any(
        not (base.domain.is_ZZ or base.domain.is_QQ or base.domain.is_Composite) for base in bases
    ):
        return None
    if all(base.degree() == 1 for base in bases):
        parts = sympy.Add.make_args(sympy.apart(shape, x))
        return sympy.Add(*(integral(part, span, cutoff) for part in parts)) if parts[1:] else None
    if len(bases) == 1 and bases[0].degree() == 2 and factors[0].exp.is_negative:
        c2, c1, c0 = bases[0].all_coeffs()
        if (4 * c2 * c0 - c1**2).is_positive:
            primitive = _over_quadratic(degree, -int(factors[0].exp), (c2, c1, c0), x)
            return primitive.xreplace({x: end}) - primitive.xreplace({x: start})
    return None


def _over_quadratic(m: int, n: int, coefficients: tuple[Expr, Expr, Expr], x: Symbol) -> Expr:
    """A primitive of xᵐ/(ax² + bx + c)ⁿ, by the reduction formulas."""
    a, b, c = coefficients
    quadratic, gap = a * x**2 + b * x + c, 4 * a * c - b**2

    @lru_cache
    def reduced(m: int, n: int) -> Expr:
        if n == 0:
            return x ** (m + 1) / (m + 1)
        if m >= 2:
            return sympy.expand_mul(
                (reduced(m - 2, n - 1) - b * reduced(m - 1, n) - c * reduced(m - 2, n)) / a
            )
        if m == 1:
            rise = sympy.log(quadratic / c) if n == 1 else quadratic ** (1 - n) / (1 - n)
            return (rise - b * reduced(0, n)) / (2 * a)
        if n == 1:
            return 2 * sympy.atan((2 * a * x + b) / sympy.sqrt(gap)) / sympy.sqrt(gap)
        step = (2 * a * x + b) / quadratic ** (n - 1) + 2 * a * (2 * n - 3) * reduced(0, n - 1)
        return step / ((n - 1) * gap)

    return reduced(m, n)
