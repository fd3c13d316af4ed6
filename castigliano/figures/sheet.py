"""A sheet of strokes and labels, which knows where it has ink and keeps each label clear of it.

A point on the sheet is a complex number, in points, so that turning a symbol is a product.
"""

from collections.abc import Iterable, Mapping, Sequence
from typing import Any, NamedTuple

import numpy as np

from castigliano.figures.lettering import SIZE, Text, merged, width, words

# The colours are mid-tones, which read on white and on dark grey. INK and PAPER follow the page.
INK, PAPER = "#1a1a1a", "#ffffff"
RED, BLUE, GREEN, PURPLE, GREY = "#d9453a", "#2b7fd6", "#22915a", "#a35fd6", "#858585"

Points = Any  # an array or a sequence of complex numbers
Spot = tuple[complex, complex]  # a place to label, and the direction in which to stand off

_GAPS = np.array([3.5, 7, 11, 16, 23, 32, 44, 60, 80, 110])
_TURNS = np.radians([0, 22, -22, 45, -45, 68, -68, 90, -90, 112, -112, 135, -135, 158, -158, 180])
_LEADER_FROM = 15
_CLEARANCE = 2.2
# In a large model, nothing is gained by looking for room for every arrow and label.
_TOO_MANY_STROKES, _MOST_OPTIONAL = 1200, 100


class Pen(NamedTuple):
    colour: str = INK
    width: float = 0.8
    dashed: bool = False
    fill: str | None = None
    opacity: float = 1  # of the fill


class Stroke(NamedTuple):
    points: Points
    pen: Pen = Pen()


Shape = list[Stroke]


class Label(NamedTuple):
    text: Text
    centre: complex
    colour: str = INK

    @property
    def half(self) -> complex:
        return _half(self.text)

    def covers(self, points: Points) -> bool:
        offsets, half = np.asarray(points) - self.centre, self.half
        return bool(((abs(offsets.real) < half.real) & (abs(offsets.imag) < half.imag)).any())

    @property
    def start(self) -> complex:
        """The left end of its baseline."""
        return self.centre - self.half.real - 0.3j * SIZE


class _Wish(NamedTuple):
    text: Text
    spots: Sequence[Spot]
    colour: str
    optional: bool


class Sheet:
    """Draw first and ask for labels; `settle` then finds each label a clear place.

    Attributes:
        scale: The points to one unit of x, and to one of y.
    """

    def __init__(self, scale: tuple[float, float] = (1, 1)) -> None:
        self.scale = scale
        self.strokes: Shape = []
        self.labels: list[Label] = []
        self._dots: list[Points] = [np.zeros(0, complex)]
        self._wishes: list[_Wish] = []

    def add(self, shape: Shape) -> None:
        self.strokes += shape
        self._dots.append(dotted(shape))

    def reserve(self, shape: Shape) -> None:
        """Keep labels off a place that has no ink."""
        self._dots.append(dotted(shape))

    @property
    def ink(self) -> Points:
        if len(self._dots) > 1:
            self._dots = [np.concatenate(self._dots)]
        return self._dots[0]

    def clash(self, shape: Shape, joint: complex, spare: float = 7) -> float:
        """The length of a shape that would lie on ink, other than near where it is joined."""
        dots = dotted(shape)
        dots = dots[abs(dots - joint) > spare]
        near = self.ink[abs(self.ink - joint) < abs(dots - joint).max(initial=0) + 3]
        return 2.0 * int(np.count_nonzero((abs(dots[:, None] - near) < 2.6).any(axis=1)))

    def clearest(self, shapes: Sequence[Shape], joint: complex, reluctance: float = 3) -> int:
        """Which shape clashes least. Each must beat the one before it by `reluctance`."""
        if len(self.strokes) > _TOO_MANY_STROKES:
            return 0
        best, least = 0, np.inf
        for place, shape in enumerate(shapes):
            if place * reluctance >= least:
                break
            if (cost := self.clash(shape, joint) + place * reluctance) < least:
                best, least = place, cost
        return best

    def label(
        self, text: Text, spots: Sequence[Spot], colour: str = INK, optional: bool = False
    ) -> None:
        """Ask for a label at one of these spots. An optional one is left out of a crowd."""
        if text:
            self._wishes.append(_Wish(text, spots, colour, optional))

    def write(self, text: Text, at: complex, align: complex = 0, colour: str = INK) -> None:
        """Put a label down now, on the side of a point that `align` names: 1, -1, 1j or -1j."""
        half = _half(text)
        centre = at + complex(align.real * half.real, align.imag * half.imag)
        self.labels.append(Label(merged(text), centre, colour))
        across = np.linspace(-half.real - 2.5, half.real + 2.5, int(half.real) + 4)
        self._dots.append((centre + across + 1j * half.imag * np.c_[[-1, -0.3, 0.3, 1]]).ravel())

    def note(self, text: Text, colour: str = INK) -> None:
        """A line of text under everything else."""
        self.settle()
        low, high = self.bounds(0)
        self.write(text, complex((low + high).real / 2, low.imag - 6), -1j, colour)

    def key(self, colours: Mapping[str, str]) -> None:
        """Two words under everything else, each in the colour that it explains."""
        low, high = self.bounds(0)
        at = complex((low + high).real / 2, low.imag - 9)
        for side, (word, colour) in zip((-1, 1), colours.items(), strict=True):
            self.write(words(word), at + 5 * side - 10, side, colour)

    def settle(self) -> None:
        wishes, self._wishes = self._wishes, []
        optional = [each for each in wishes if each.optional][:_MOST_OPTIONAL]
        if len(self.strokes) > _TOO_MANY_STROKES:
            self._dots = [np.unique(np.round(self.ink))]
        for wish in (*(each for each in wishes if not each.optional), *optional):
            self._place(wish)

    def bounds(self, margin: float = 5) -> tuple[complex, complex]:
        ink = self.ink if len(self.ink) else np.zeros(1, complex)
        return (
            complex(ink.real.min() - margin, ink.imag.min() - margin),
            complex(ink.real.max() + margin, ink.imag.max() + margin),
        )

    def _place(self, wish: _Wish) -> None:
        """Try places in order of distance and of turn from the direction wished for."""
        half = _half(wish.text)
        anchors, ways = (np.array(each)[:, None, None] for each in zip(*wish.spots, strict=True))
        gaps = _GAPS[: 3 if wish.optional else None, None]
        ways = np.exp(1j * (np.angle(ways) + _TURNS))
        edges = anchors + ways * gaps
        corner = ways / np.maximum(abs(ways.real), abs(ways.imag))
        centres = (edges + corner.real * half.real + 1j * corner.imag * half.imag).ravel()
        costs = gaps + 4.5 * abs(_TURNS) + 1.5 * np.arange(len(anchors))[:, None, None]
        order = np.argsort(costs.ravel(), kind="stable")
        batches = np.array_split(order, range(24, len(order), 48))
        anchors, edges = np.broadcast_to(anchors, edges.shape).ravel(), edges.ravel()
        free = (x for each in batches for x in each[self._is_clear(centres[each], half)])
        best = next((x for x in free if not self._crosses_label(anchors[x], edges[x])), None)
        if best is None and wish.optional:
            return
        if best is None:  # above the whole drawing there is always room
            anchor, edge = anchors[0], complex(anchors[0].real, self.bounds()[1].imag)
            centre = edge + 1j * half.imag
        else:
            anchor, edge, centre = anchors[best], edges[best], centres[best]
        if abs(edge - anchor) > _LEADER_FROM and not self._crosses_label(anchor, edge):
            step = 2.5 * heading(edge - anchor)
            self.add([Stroke([anchor + step, edge - step], Pen(GREY, 0.4))])
        self.write(wish.text, centre, colour=wish.colour)

    def _crosses_label(self, anchor: complex, edge: complex) -> bool:
        if abs(edge - anchor) <= _LEADER_FROM:
            return False
        leader = dotted([Stroke([anchor, edge])])
        return any(each.covers(leader) for each in self.labels)

    def _is_clear(self, centres: Points, half: complex) -> Any:
        room, middle = half + _CLEARANCE * (1 + 1j), centres.mean()
        near = self.ink[abs(self.ink - middle) < abs(centres - middle).max() + abs(room)]
        offsets = near - centres[:, None]
        return ~((abs(offsets.real) < room.real) & (abs(offsets.imag) < room.imag)).any(axis=1)


def heading(vector: complex) -> complex:
    """The unit vector, or upward if there is none."""
    return complex(vector / abs(vector)) if abs(vector) > 1e-9 else 1j


def headings(vectors: Points) -> Points:
    return vectors / np.maximum(abs(vectors), 1e-9)


def dotted(shape: Iterable[Stroke]) -> Points:
    """Points along the strokes, at most two apart."""
    found = [np.zeros(0, complex)]
    for stroke in shape:
        points = np.asarray(stroke.points, complex)
        run = np.concatenate([[0], np.cumsum(abs(np.diff(points)))])
        found += [np.interp(np.linspace(0, run[-1], int(run[-1] / 2) + 2), run, points), points]
    return np.concatenate(found)


def _half(text: Text) -> complex:
    return complex(width(text) / 2, SIZE * (0.52 if any(run.level for run in text) else 0.44))
