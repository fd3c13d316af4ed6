"""The roots and the integral of a function of one float."""

import heapq
import math
from collections.abc import Callable, Sequence
from functools import cache
from itertools import accumulate, pairwise
from operator import mul
from typing import NamedTuple

import mpmath

Function = Callable[[float], float]

TOLERANCE = 1e-12
MAX_SPLITS = 400
_ORDER = 13  # odd, so that a pole in the middle of a piece is met, and does not cancel itself
_CLOSE = 2**-9  # a piece this much shorter than its panel has closed in on a trouble


def roots(function: Function, low: float, high: float, steps: int = 64) -> list[float]:
    """Where a function crosses zero, strictly between two limits."""
    places = [low + (high - low) * step / steps for step in range(steps + 1)]
    samples = [(place, function(place)) for place in places]
    found = [place for place, value in samples[1:-1] if value == 0]
    for (a, at_a), (b, at_b) in pairwise(samples):
        if at_a < 0 < at_b or at_b < 0 < at_a:
            found.append(root_between(function, a, b, 1e-15 * abs(b - a)))
    return sorted(each for each in found if not math.isnan(each))


def root_between(function: Function, a: float, b: float, within: float = 1e-300) -> float:
    """The root between two places of opposite sign, by Ridders' method. NaN if it meets a gap."""
    at_a, at_b = function(a), function(b)
    while at_a and at_b and abs(b - a) > within + 4e-16 * abs(a):
        middle = (a + b) / 2
        at_middle = function(middle)
        spread = math.hypot(at_middle, math.sqrt(abs(at_a)) * math.sqrt(abs(at_b)))
        step = at_middle / spread if math.isfinite(spread) else 0
        guess = middle + (middle - a) * math.copysign(1, at_a) * step
        guess = min(max(guess, min(a, b)), max(a, b))
        tried = sorted([(a, at_a), (middle, at_middle), (guess, function(guess)), (b, at_b)])
        if any(math.isnan(value) for _, value in tried):
            return math.nan
        (a, at_a), (b, at_b) = next(
            (p, q) for p, q in pairwise(tried) if min(p[1], q[1]) <= 0 <= max(p[1], q[1])
        )
    return a if abs(at_a) <= abs(at_b) else b


class Estimate(NamedTuple):
    value: float
    error: float
    size: float  # the integral of the function's magnitude


class _Piece(NamedTuple):
    urgency: float  # minus its error, so that a heap gives the worst first
    a: float
    b: float
    halves: tuple[Estimate, Estimate]


def integrate(function: Function, marks: Sequence[float]) -> Estimate:
    """The integral from the first mark to the last. It may jump, or be infinite, at any of them.

    Gauss's rule on a piece is compared with that on its halves, and the worst piece is halved.
    """
    panels = [(a, b) for a, b in pairwise(marks) if a != b]
    pieces = sorted(_piece(function, a, b, _gauss(function, a, b)) for a, b in panels)
    untried = {(end, other > end): abs(other - end) for x in panels for end, other in (x, x[::-1])}
    settled: list[Estimate] = []
    goal = TOLERANCE * sum(half.size for each in pieces for half in each.halves)
    for _ in range(MAX_SPLITS):
        if not -sum(each.urgency for each in pieces) > goal:
            break
        worst = heapq.heappop(pieces)
        _, a, b, (left, right) = worst
        if pole := _at_a_pole(function, worst, untried):
            settled.append(pole)
        elif abs(b - a) < 1e-13 * abs(a):
            settled.append(_estimate(worst))
        else:
            heapq.heappush(pieces, _piece(function, a, (a + b) / 2, left))
            heapq.heappush(pieces, _piece(function, (a + b) / 2, b, right))
    parts = [Estimate(0, 0, 0), *settled, *map(_estimate, pieces)]
    return Estimate(*map(sum, zip(*parts, strict=True)))


def _piece(function: Function, a: float, b: float, whole: Estimate) -> _Piece:
    left, right = _gauss(function, a, (a + b) / 2), _gauss(function, (a + b) / 2, b)
    return _Piece(-abs(left.value + right.value - whole.value), a, b, (left, right))


def _estimate(piece: _Piece) -> Estimate:
    left, right = piece.halves
    return Estimate(left.value + right.value, -piece.urgency, left.size + right.size)


def _gauss(function: Function, a: float, b: float) -> Estimate:
    nodes, weights = _rule()
    middle, half = (a + b) / 2, (b - a) / 2
    terms = list(map(mul, weights, [function(middle + half * node) for node in nodes]))
    return Estimate(half * sum(terms), 0, abs(half) * sum(map(abs, terms)))


@cache
def _rule() -> tuple[list[float], list[float]]:
    numbers = mpmath.mp.clone()
    numbers.dps = 20
    nodes, weights = numbers.gauss_quadrature(_ORDER, "legendre")
    return [float(numbers.chop(each)) for each in nodes], [float(each) for each in weights]


def _at_a_pole(
    function: Function, piece: _Piece, untried: dict[tuple[float, bool], float]
) -> Estimate | None:
    """The integral over a piece that has closed in on a mark where the function is infinite."""
    for end, other, sign in ((piece.a, piece.b, 1), (piece.b, piece.a, -1)):
        panel = untried.get((end, other > end), 0)
        if abs(other - end) <= _CLOSE * panel:
            del untried[end, other > end]
            if _is_infinite(function, end, other) and (found := _towards(function, end, other)):
                return found._replace(value=sign * found.value)
    return None


def _is_infinite(function: Function, end: float, other: float) -> bool:
    """Whether it is still growing where floats can come no closer."""
    step = math.copysign(max(16 * math.ulp(end), 1e-30 * abs(other - end)), other - end)
    try:
        return abs(function(end + step)) > 1.01 * abs(function(end + 16 * step))
    except ArithmeticError:
        return True


def _towards(function: Function, end: float, other: float) -> Estimate | None:
    """Pieces that halve towards a pole make a series, which Shanks's transformation sums."""
    cuts = [end + (other - end) / 2**step for step in range(13)]
    terms = [_gauss(function, near, far).value for far, near in pairwise(cuts)]
    if not abs(terms[-1]) < 0.995 * abs(terms[-2]):
        return None  # it diverges, which the transformation would hide
    sums = list(accumulate(terms))
    table = mpmath.fp.shanks(sums, randomized=True)  # seeded; it steps over exact agreements
    limits = [row[1::2] for row in table]
    error, value = min(
        (abs(row[k] - above[k]) + abs(row[k] - earlier[k]), row[k])
        for earlier, above, row in zip(limits, limits[1:], limits[2:], strict=False)
        for k in range(len(earlier))
    )
    return Estimate(value, error, abs(value))
