"""A model in numbers and on the page: where each node and member lies."""

from collections.abc import Sequence
from copy import copy
from functools import cached_property, lru_cache
from itertools import count
from typing import Any, NamedTuple

import numpy as np
from sympy import Expr

from castigliano.algebra import Floating
from castigliano.errors import InputError
from castigliano.figures.proportions import with_stand_ins
from castigliano.figures.sheet import Points, Sheet, heading
from castigliano.model.parts import Distributed, Model
from castigliano.solver.arcs import Arc
from castigliano.solver.dispatch import Solver
from castigliano.solver.distribution import XI, Distribution, as_distribution
from castigliano.solver.paths import Path
from castigliano.solver.statics import Statics
from castigliano.values.numeric import UndefinedError, evaluate

STEPS = 48  # along a member; the usual fractions of a span fall on them
CROWD = 60  # with more members than this, only what matters most is labelled
_RECEDING = [0.62 * np.exp(1j * np.radians(angle)) for angle in (38, 28, 50, 20, 62, 142, 152)]


class Track(NamedTuple):
    """A member at each step: its place on the page, and its local axes in space."""

    points: Points
    axes: Any  # by axis, step and global component
    length: float

    def inward(self, at_a: bool) -> complex:
        end, near, far = self.points[:3] if at_a else self.points[:-4:-1]
        return heading(4 * near - far - 3 * end)

    def sides(self, steps: Sequence[int] = (24, 17, 31, 11, 37)) -> list[tuple[complex, complex]]:
        """Spots for a label beside it, above or to the right first."""
        spots = []
        for step in steps:
            across = 1j * heading(self.points[step + 1] - self.points[step - 1])
            across *= 1 if across.imag + 0.01 * across.real > 0 else -1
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
        self.places = {name: np.array(each, float) for name, each in self.statics.points.items()}
        self._axes = {
            name: self.places[each.a] + self.vectors(name, self.path(name).position)
            for name, each in model.members.items()
        }
        self.view = self._best_view()
        self._lay_out(self._fitting_scale())

    def _lay_out(self, scale: float) -> None:
        self.scale = scale
        self.nodes = {name: complex(self.page(each)) for name, each in self.places.items()}
        self.tracks = {name: self._track(name) for name in self.model.members}
        if not self.is_crowded:
            self._open_splits()
            self._part_overlaps()
        points = [list(self.nodes.values()), *(each.points for each in self.tracks.values())]
        self.middle = _middle(np.concatenate(points))

    def _open_splits(self) -> None:
        """A free end that lies on another node, as in a split ring, is drawn back to show a gap."""
        for name, member in self.model.members.items():
            for node, at_a in ((member.a, True), (member.b, False)):
                twins = [
                    x for x in self.places.values() if abs(self.page(x - self.places[node])) < 1e-6
                ]
                if len(twins) > 1 and len(self.model.members_at(node)) == 1:
                    points = self.tracks[name].points
                    gap = min(7 / max(abs(points[1] - points[0]), 1e-9), STEPS / 4)
                    steps = np.linspace(gap * at_a, STEPS - gap * (not at_a), STEPS + 1)
                    points[:] = np.interp(steps, np.arange(STEPS + 1), points)
                    self.nodes[node] = complex(points[0 if at_a else -1])

    def _part_overlaps(self) -> None:
        """Members that lie along each other, as springs in parallel do, are set side by side."""
        lines = [self.tracks[x].points for x, each in self.model.members.items() if not each.sweep]
        lines.sort(key=lambda each: round(abs(each[-1] - each[0]), 6))
        for place, line in enumerate(lines):
            across = 1j * heading(line[-1] - line[0])
            across *= 26 if across.imag + 0.01 * across.real > 0 else -26
            lanes = (across * ((lane + 1) // 2) * (-1) ** (lane + 1) for lane in count())
            line += next(x for x in lanes if not any(_overlap(line + x, y) for y in lines[:place]))

    def close_up(self, points: Points, factor: float) -> "Scene":
        """The same scene, magnified and centred on these points."""
        other = copy(self)
        other._lay_out(self.scale * factor)
        other.middle = _middle(points) * factor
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

    def page(self, vectors: Any) -> Points:
        return self.scale * (np.asarray(vectors, float) @ self.view)

    def way(self, vector: Any) -> complex:
        return heading(np.asarray(vector, float) @ self.view)

    def number(self, magnitude: Any) -> float:
        return self.statics.algebra.number(magnitude)

    def path(self, member: str) -> Path:
        return self.statics.members[member].element.path

    def sample(self, member: str, function: Distribution | float) -> Any:
        end = self.number(self.path(member).end)
        terms = (
            float(size) * _sampled(shape, end) for shape, size in as_distribution(function).items()
        )
        return sum(terms, np.zeros(STEPS + 1))

    def vectors(self, member: str, components: Sequence[Any]) -> Any:
        return np.array([self.sample(member, each) for each in components]).T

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
        centre = complex(self.page(self.places[self.model.members[member].a] + path.center))
        return centre if abs(points - centre).max() < 290 else None

    def open_side(self, node: str, otherwise: complex = -1j) -> complex:
        """The direction away from the members at a node."""
        total = sum(self.ends[node].values())
        if abs(total) > 0.2:
            return -heading(total)
        centres = (self.centre(each) for each in self.ends[node])
        return next((heading(self.nodes[node] - x) for x in centres if x is not None), otherwise)

    def _track(self, name: str) -> Track:
        path = self.path(name)
        axes = np.array([self.vectors(name, each) for each in path.axes])
        return Track(self.page(self._axes[name]), axes, path.length)

    def _best_view(self) -> Any:
        """Face on to a plane; or oblique, from where the fewest lines and nodes run together."""
        if self.model.is_plane:
            return np.array([1, 1j, 0])
        is_z_up = self._is_loaded_along("z") and not self._is_loaded_along("y")
        is_z_up &= len({self.places[each.node][2] for each in self.model.supports}) <= 1
        views = [np.array([1, each, 1j] if is_z_up else [1, 1j, -each]) for each in _RECEDING]
        chords = [each[-1] - each[0] for each in self._axes.values()][:CROWD]
        ways = np.array(
            [*np.eye(3), *(each / np.linalg.norm(each) for each in chords if any(each))]
        )
        places = np.array(list(self.places.values())[:CROWD])
        apart = np.linalg.norm(places[:, None] - places, axis=2)
        askew = np.linalg.norm(np.cross(ways[:, None], ways), axis=2) > 0.1

        def clarity(view: Any) -> float:
            points, lines = places @ view, ways @ view
            kept = abs(points[:, None] - points)[apart > 0] / apart[apart > 0]
            spread = abs((lines[:, None] * lines.conj()).imag)[askew]
            return min(kept.min(initial=1), 0.4) + min(spread.min(), 0.15)

        return max(views, key=lambda view: round(clarity(view), 1))

    def _is_loaded_along(self, axis: str) -> bool:
        spread = [each for each in self.model.member_loads if isinstance(each, Distributed)]
        return any(each.direction == axis for each in spread) or any(
            each.components["xyz".index(axis)] != 0 for each in self.model.loads
        )

    def _fitting_scale(self) -> float:
        """Of a size for a page, and larger if that gives short members room."""
        lines = [each @ self.view for each in self._axes.values()]
        points = np.concatenate([np.array(list(self.places.values())) @ self.view, *lines])
        extent = max(np.ptp(points.real), 1.6 * np.ptp(points.imag))
        if not extent:
            return 1.0
        shortest = min((abs(np.diff(each)).sum() for each in lines), default=extent)
        wanted = max(52 * extent / (shortest or extent), 220 + 14 * len(lines))
        return float(min(wanted, 430) / extent)


def _overlap(line: Points, other: Points) -> bool:
    ends = (other[[0, -1]] - line[0]) / heading(line[-1] - line[0])
    shared = min(ends.real.max(), abs(line[-1] - line[0])) - max(ends.real.min(), 0)
    return bool(abs(ends.imag).max() < 0.01 and shared > 1)


def _middle(points: Points) -> complex:
    return complex(points.real.min() + points.real.max(), points.imag.min() + points.imag.max()) / 2


@lru_cache(maxsize=512)
def _sampled(shape: Expr, end: float) -> Any:
    def at(place: float) -> float:
        try:
            return evaluate(shape, {XI: place})
        except UndefinedError:  # at the very tip of a taper
            return evaluate(shape, {XI: place + 1e-7 * (end / 2 - place)})

    return np.array([at(place) for place in np.linspace(0, end, STEPS + 1)])


def scene_of(solver: Solver) -> Scene:
    return _scene(solver, len(solver.algebra.signs.conditions))


@lru_cache(maxsize=4)
def _scene(solver: Solver, _conditions_so_far: int) -> Scene:
    return Scene(solver.model, solver)
