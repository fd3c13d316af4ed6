"""A model in numbers and on the page: where each node and member lies."""

import math
from collections.abc import Sequence
from copy import copy
from dataclasses import dataclass
from functools import cached_property, lru_cache
from itertools import chain, count
from typing import Any

from sympy import Expr

from castigliano.algebra import Floating
from castigliano.errors import InputError
from castigliano.figures.geometry import (
    Points,
    between,
    box,
    extent,
    heading,
    length_of,
    middle_of,
    shifted,
    spaced,
    upward,
)
from castigliano.figures.proportions import with_stand_ins
from castigliano.figures.sheet import Sheet, Spot
from castigliano.figures.view import Triple, best_view, seen
from castigliano.model.parts import Member, Model
from castigliano.solver.arcs import Arc
from castigliano.solver.dispatch import Solver
from castigliano.solver.distribution import XI, Distribution, as_distribution
from castigliano.solver.paths import Path
from castigliano.solver.statics import Statics
from castigliano.values.numeric import UndefinedError, evaluate

STEPS = 48  # along a member; the usual fractions of a span fall on them
CROWD = 60  # with more members than this, only what matters most is labelled


@dataclass
class Track:
    """A member at each step: its place on the page, and how its local x, y and z fall there."""

    points: list[complex]
    axes: Sequence[Points]
    length: float

    def inward(self, at_a: bool) -> complex:
        end, near, far = self.points[:3] if at_a else self.points[:-4:-1]
        return heading(4 * near - far - 3 * end)

    def sides(self, steps: Sequence[int] = (24, 17, 31, 11, 37)) -> list[Spot]:
        """Spots for a label beside it, above or to the right first."""
        spots = []
        for step in steps:
            across = upward(1j * heading(self.points[step + 1] - self.points[step - 1]))
            spots += [(self.points[step] + way, way) for way in (across, -across)]
        return spots


class Scene:
    """A model, laid out for drawing.

    Attributes:
        model: As the user wrote it, for the labels.
        valued: With stand-ins for the values that are missing, for the lines.
        view: Where the unit vectors along x, y and z fall on the page.
    """

    def __init__(self, model: Model, solver: Solver | None = None) -> None:
        if not model.nodes:
            raise InputError("The structure is empty. Add nodes and members, then draw it.")
        self.model, self.solver = model, solver
        conditions = solver.algebra.signs.conditions if solver else model.assumptions
        self.valued = with_stand_ins(model, conditions)
        self.is_to_scale = self.valued is model
        self.is_crowded = len(model.members) > CROWD
        self.statics = Statics(self.valued, Floating(self.valued.givens), ())
        self.places = self.statics.points
        self.view = best_view(self.valued, self.places)
        # Members that are alike share one path.
        self._shapes = {
            path: [self.on_page(name, each) for each in (path.position, *path.axes)]
            for path, name in {self.path(name): name for name in model.members}.items()
        }
        self._lay_out(self._fitting_scale())

    def _lay_out(self, scale: float) -> None:
        self.scale = scale
        self.nodes = {name: self.page(each) for name, each in self.places.items()}
        self.tracks = {name: self._track(each) for name, each in self.model.members.items()}
        if not self.is_crowded:
            self._open_splits()
            self._part_overlaps()
        self.middle = middle_of(self.outline)

    @property
    def outline(self) -> list[complex]:
        """Enough points to tell how far the structure reaches."""
        inner = (
            self.tracks[x].points[:: 1 if each.sweep else STEPS]
            for x, each in self.model.members.items()
        )
        return [*self.nodes.values(), *chain.from_iterable(inner)]

    def _open_splits(self) -> None:
        """A free end that lies on another node, as in a split ring, is drawn back to show a gap."""
        spots = [self.page(each) for each in self.places.values()]
        for name, member in self.model.members.items():
            for node, at_a in ((member.a, True), (member.b, False)):
                twins = sum(abs(each - self.nodes[node]) < 1e-6 for each in spots)
                if twins > 1 and len(self.model.members_at(node)) == 1:
                    points = self.tracks[name].points
                    gap = min(7 / max(abs(points[1] - points[0]), 1e-9), STEPS / 4)
                    places = spaced(gap * at_a, STEPS - gap * (not at_a), STEPS)
                    points[:] = [between(points, each) for each in places]
                    self.nodes[node] = points[0 if at_a else -1]

    def _part_overlaps(self) -> None:
        """Members that lie along each other, as springs in parallel do, are set side by side."""
        lines = [self.tracks[x].points for x, each in self.model.members.items() if not each.sweep]
        lines.sort(key=lambda each: round(abs(each[-1] - each[0]), 6))
        for place, line in enumerate(lines):
            across = 26 * upward(1j * heading(line[-1] - line[0]))
            lanes = (across * ((lane + 1) // 2) * (-1) ** (lane + 1) for lane in count())
            for lane in lanes:
                if not any(_overlap(line[0] + lane, line[-1] + lane, x) for x in lines[:place]):
                    line[:] = [each + lane for each in line]
                    break

    def close_up(self, points: Points, factor: float) -> "Scene":
        """The same scene, magnified and centred on these points."""
        other = copy(self)
        other._lay_out(self.scale * factor)
        other.middle = middle_of(points) * factor
        return other

    @cached_property
    def numeric(self) -> Solver:
        """The solver in floating point, which gives the shapes."""
        assert self.solver
        if self.is_to_scale and not self.solver.algebra.is_exact:
            return self.solver
        return Solver(self.valued, self.solver.effects, exact=False)

    def sheet(self) -> Sheet:
        return Sheet((self.scale, self.scale))

    def page(self, vector: Triple) -> complex:
        return self.scale * seen(vector, self.view)

    def way(self, vector: Triple) -> complex:
        return heading(seen(vector, self.view))

    def number(self, magnitude: Any) -> float:
        return self.statics.algebra.number(magnitude)

    def path(self, member: str) -> Path:
        return self.statics.members[member].element.path

    def sample(self, member: str, function: Distribution | float) -> list[float]:
        """At each step."""
        end, sizes = self.number(self.path(member).end), [0.0] * (STEPS + 1)
        for shape, size in as_distribution(function).items():
            factor = float(size)
            sizes = [a + factor * b for a, b in zip(sizes, _sampled(shape, end), strict=True)]
        return sizes

    def on_page(self, member: str, vector: Sequence[Distribution | float]) -> list[complex]:
        """A vector that varies along a member, at each step and not to scale."""
        points = [0j] * (STEPS + 1)
        for component, way in zip(vector, self.view, strict=True):
            points = shifted(points, self.sample(member, component), way) if component else points
        return points

    @cached_property
    def ends(self) -> dict[str, dict[str, complex]]:
        """For each node, the direction in which each of its members leaves it."""
        found: dict[str, dict[str, complex]] = {name: {} for name in self.nodes}
        for name, member in self.model.members.items():
            found[member.a][name] = self.tracks[name].inward(True)
            found[member.b][name] = self.tracks[name].inward(False)
        return found

    def centre(self, member: str) -> complex | None:
        """Of an arc, unless it is so shallow that its centre is off the page."""
        path, points = self.path(member), self.tracks[member].points
        if not isinstance(path, Arc):
            return None
        centre = self.page(self.places[self.model.members[member].a]) + self.page(path.center)
        return centre if max(abs(each - centre) for each in points) < 290 else None

    def open_side(self, node: str, otherwise: complex = -1j) -> complex:
        """The direction away from the members at a node."""
        total = sum(self.ends[node].values())
        if abs(total) > 0.2:
            return -heading(total)
        centres = (self.centre(each) for each in self.ends[node])
        return next((heading(self.nodes[node] - x) for x in centres if x is not None), otherwise)

    def _track(self, member: Member) -> Track:
        path, start = self.path(member.name), self.nodes[member.a]
        line, *axes = self._shapes[path]
        return Track([start + self.scale * each for each in line], axes, path.length)

    def _fitting_scale(self) -> float:
        """Of a size for a page, and larger if that gives short members room."""
        nodes = {name: seen(each, self.view) for name, each in self.places.items()}
        arcs = [each for each in self.model.members.values() if each.sweep]
        rims = [nodes[each.a] + x for each in arcs for x in self._shapes[self.path(each.name)][0]]
        size = extent([*nodes.values(), *rims])
        reach = max(size.real, 1.6 * size.imag)
        if not reach:
            return 1.0
        shortest = min((length_of(line) for line, *_ in self._shapes.values()), default=reach)
        wanted = max(52 * reach / (shortest or reach), 220 + 14 * len(self.model.members))
        return min(wanted, 430) / reach


def _overlap(start: complex, end: complex, other: Points) -> bool:
    way = heading(end - start)
    low, high = box((each - start) / way for each in (other[0], other[-1]))
    shared = min(high.real, abs(end - start)) - max(low.real, 0)
    return max(-low.imag, high.imag) < 0.01 and shared > 1


@lru_cache(maxsize=512)
def _sampled(shape: Expr, end: float) -> list[float]:
    def at(place: float) -> float:
        try:
            return evaluate(shape, {XI: place})
        except UndefinedError:  # at the very tip of a taper, or at a pole
            return evaluate(shape, {XI: place + math.copysign(1e-7 * end, end / 2 - place)})

    return [at(place) for place in spaced(0.0, end, STEPS)]


def scene_of(solver: Solver) -> Scene:
    return _scene(solver, len(solver.algebra.signs.conditions))


@lru_cache(maxsize=4)
def _scene(solver: Solver, _conditions_so_far: int) -> Scene:
    return Scene(solver.model, solver)
