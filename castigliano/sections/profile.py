"""The width of a section at each height, and the integrals that follow from it.

Each outline is integrated once, in letters, when first asked. Sizes are put in afterwards.
"""

from collections.abc import Callable, Collection, Iterator
from dataclasses import dataclass
from functools import cache
from itertools import pairwise, zip_longest
from typing import NamedTuple

import sympy
from sympy import Abs, Add, Dummy, Expr, Piecewise, Pow, S, asin, cancel, factor, log, pi, sqrt

from castigliano.errors import InputError

y = Dummy("y", real=True)
_LETTERS = tuple(Dummy(f"size{index}", positive=True) for index in range(5))
_RADIUS = Dummy("R", positive=True)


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

    @property
    def is_mirrored(self) -> bool:
        return bool(self.outline(*self.sizes)[0].low == 0)

    @property
    def bands(self) -> list[Band]:
        """All of them, from the bottom face to the top."""
        return _whole(self.outline(*self.sizes))

    @property
    def corners(self) -> list[tuple[Expr, Expr]]:
        """The height and the half-width of each corner that may be farthest in some direction."""
        bands = self.bands
        ends = [(height, band.width) for band in bands for height in band[:2]]
        ends = [ends[0], ends[-1]] if self.is_mirrored else ends
        return [(height, cancel(width.xreplace({y: height})) / 2) for height, width in ends]

    def steps(self, margins: Collection[Expr]) -> Iterator[tuple[Expr, Expr]]:
        """Each height at which the width steps, with Q/t on its narrow side.

        The margins, which are positive, tell which side that is.
        """
        bands, moments = self.outline(*self.sizes), _first_moments(self.outline, len(self.sizes))
        for (below, above), moment in zip(pairwise(bands), moments[1:], strict=True):
            if not (below.width.has(y) or above.width.has(y)):
                drop = below.width - above.width
                width = (above if drop.is_positive or drop in margins else below).width
                ratio = factor(self._sized(moment).xreplace({y: below.high}) / width)
                yield from ((side * below.high, ratio) for side in (1, -1)[: 1 + self.is_mirrored])

    def first_moment(self, height: Expr) -> Expr:
        """Q, the first moment of the area above a height."""
        return self._at(height, _first_moments(self.outline, len(self.sizes)))

    def moment_per_width(self, height: Expr) -> Expr:
        """Q/t, which stays finite where the width closes to nothing."""
        return self._at(height, _moments_per_width(self.outline, len(self.sizes)))

    def form_factor(self) -> Expr:
        """The form factor, (A/I²) ∬ (Q/t)² dA."""
        return self._sized(_form_factor(self.outline, len(self.sizes)))

    def area_over_radius(self, radius: Expr) -> Expr:
        """∫ dA/r, where r = radius + y."""
        formula = _area_over_radius(self.outline, len(self.sizes))
        sized = self._sized(formula).xreplace({_RADIUS: radius})
        return sized.replace(lambda each: each.is_Add and each.is_rational_function(), factor)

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
        for band, following, formula in zip_longest(bands, bands[1:], formulas):
            # A step belongs to the narrower band.
            narrows = following and (band.width - following.width).is_positive
            below = level < band.high if narrows else level <= band.high
            here = not following or level == band.low or below
            if here is not S.false:
                pieces.append((self._sized(formula).xreplace({y: level}), here))
        return Piecewise(*pieces)


def upside_down(bands: list[Band]) -> list[Band]:
    return [Band(-high, -low, width.xreplace({y: -y})) for low, high, width in reversed(bands)]


def _whole(bands: list[Band]) -> list[Band]:
    if bands[0].low != 0:
        return bands
    *below, middle = upside_down(bands)
    if middle.width != bands[0].width:
        return [*below, middle, *bands]
    return [*below, middle._replace(high=bands[0].high), *bands[1:]]


@cache
def _area_over_radius(outline: Outline, count: int) -> Expr:
    bands = _whole(outline(*_LETTERS[:count]))
    chords = {term for band in bands for term in Add.make_args(band.width) if _radicands(term)}
    if chords:
        return Add(*map(_chord_over_radius, chords))
    return Add(*(_over_line(width, _RADIUS + y, low, high) for low, high, width in bands))


def _chord_over_radius(chord: Expr) -> Expr:
    """The integral of k√(c² − y²)/(R + y) across the whole of its circle."""
    (radicand,) = _radicands(chord)
    square = radicand + y**2
    return chord / sqrt(radicand) * pi * square / (_RADIUS + sqrt(_RADIUS**2 - square))


def _over_line(polynomial: Expr, line: Expr, low: Expr, high: Expr) -> Expr:
    """The integral in y of a polynomial over a line that keeps its sign."""
    ring = sympy.QQ.frac_field(*_LETTERS, _RADIUS)[y]
    quotient, remainder = ring(polynomial).div(ring(line))
    rest = sum(
        size * ring.domain(high ** (n + 1) - low ** (n + 1)) / (n + 1)
        for (n,), size in quotient.terms()
    )
    weight, ratio = remainder.as_expr() / line.diff(y), line.subs(y, high) / line.subs(y, low)
    return factor(ring.domain(rest).as_expr()) + factor(weight) * log(cancel(ratio))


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
    ratios = _moments_per_width(outline, count)
    if not _radicands(bands[0].width) and sympy.denom(ratios[0]).has(y):  # a trapezoid
        ((low, high, width),), (moment,) = bands, _first_moments(outline, count)
        squares = _over_line(moment**2, width, low, high)
    else:
        squares = over_area([ratio**2 for ratio in ratios])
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
