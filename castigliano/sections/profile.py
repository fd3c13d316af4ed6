"""The width of a section at each height, and the shear integrals that follow from it.

Each outline is integrated once, in letters, when first asked. Sizes are put in afterwards.
"""

from collections.abc import Callable
from dataclasses import dataclass
from functools import cache
from typing import NamedTuple

from sympy import Abs, Add, Dummy, Expr, Piecewise, Pow, S, asin, cancel, factor, sqrt

from castigliano.errors import InputError

y = Dummy("y", real=True)
_LETTERS = tuple(Dummy(f"size{index}", positive=True) for index in range(4))


class Band(NamedTuple):
    """A slice of a section, between two heights above the centroid."""

    low: Expr
    high: Expr
    width: Expr


# Sizes to bands, from the lowest up. An outline that starts at zero is mirrored below it.
Outline = Callable[..., list[Band]]


@dataclass(frozen=True)
class Profile:
    """An outline with its sizes."""

    outline: Outline
    sizes: tuple[Expr, ...]

    def first_moment(self, height: Expr) -> Expr:
        """Q, the first moment of the area above a height."""
        return self._at(height, _first_moments(self.outline, len(self.sizes)))

    def moment_per_width(self, height: Expr) -> Expr:
        """Q/t, which stays finite where the width closes to nothing."""
        return self._at(height, _moments_per_width(self.outline, len(self.sizes)))

    def form_factor(self) -> Expr:
        """The form factor, (A/I²) ∬ (Q/t)² dA."""
        return self._sized(_form_factor(self.outline, len(self.sizes)))

    def _sized(self, formula: Expr) -> Expr:
        return formula.xreplace(dict(zip(_LETTERS, self.sizes, strict=False)))

    def _at(self, height: Expr, formulas: list[Expr]) -> Expr:
        bands = self.outline(*self.sizes)
        level = Abs(height) if bands[0].low == 0 else height
        if (level - bands[-1].high).is_positive or (level - bands[0].low).is_negative:
            raise InputError(
                f"The height {height} lies outside the section, whose top is at "
                f"{bands[-1].high}. Measure y from the centroid."
            )
        pieces = []
        for band, formula in zip(bands, formulas, strict=True):
            here = band is bands[-1] or level in (band.low, band.high) or level <= band.high
            if here is not S.false:
                pieces.append((self._sized(formula).xreplace({y: level}), here))
        return Piecewise(*pieces)


@cache
def _first_moments(outline: Outline, count: int) -> list[Expr]:
    """Q(y) within each band, gathered from the top down."""
    moments: list[Expr] = []
    above = S.Zero
    for low, high, width in reversed(outline(*_LETTERS[:count])):
        moments.insert(0, above + _integral(y * width, y, high))
        above = moments[0].xreplace({y: low})
    return moments


@cache
def _moments_per_width(outline: Outline, count: int) -> list[Expr]:
    bands, moments = outline(*_LETTERS[:count]), _first_moments(outline, count)
    return [_quotient(Q, band.width) for Q, band in zip(moments, bands, strict=True)]


@cache
def _form_factor(outline: Outline, count: int) -> Expr:
    bands = outline(*_LETTERS[:count])
    halves = 2 if bands[0].low == 0 else 1

    def over_area(values: list[Expr]) -> Expr:
        pairs = zip(values, bands, strict=True)
        return halves * Add(*(_integral(f * t, low, high) for f, (low, high, t) in pairs))

    area = over_area([S.One] * len(bands))
    second_moment = over_area([y**2] * len(bands))
    squares = over_area([ratio**2 for ratio in _moments_per_width(outline, count)])
    return factor(area) * factor(squares) / factor(second_moment) ** 2


def _quotient(moment: Expr, width: Expr) -> Expr:
    """Q/t in lowest terms, with each square root taken as one letter."""
    roots = {base: Dummy(positive=True) for base in _radicands(width)}
    masked = (moment / width).xreplace({base: root**2 for base, root in roots.items()})
    return cancel(masked).xreplace({root: sqrt(base) for base, root in roots.items()})


def _radicands(formula: Expr) -> set[Expr]:
    return {power.base for power in formula.atoms(Pow) if not power.exp.is_Integer}


def _integral(formula: Expr, low: Expr, high: Expr) -> Expr:
    """The integral in y of powers of y, each alone or times one root √(r² − y²)."""
    total = S.Zero
    for term in Add.make_args(formula.expand()):
        constant, varying = term.as_independent(y, as_Add=False)
        (radicand,) = _radicands(varying) or {S.One}
        power = (varying / sqrt(radicand)).as_coeff_exponent(y)[1]
        total += constant * _primitive(power, radicand)
    return total.xreplace({y: high}) - total.xreplace({y: low})


def _primitive(n: Expr, radicand: Expr) -> Expr:
    """An antiderivative of yⁿ √radicand, by the reduction formula."""
    if radicand == 1:
        return y ** (n + 1) / (n + 1)
    root, radius = sqrt(radicand), sqrt(radicand + y**2)
    if n == 0:
        return (y * root + radius**2 * asin(y / radius)) / 2
    rest = (n - 1) * radius**2 * _primitive(n - 2, radicand) if n > 1 else 0
    return (rest - y ** (n - 1) * root**3) / (n + 2)
