"""Rows of arrows for distributed loads."""

from collections import defaultdict
from collections.abc import Iterator, Mapping
from itertools import pairwise
from typing import Any, NamedTuple

from castigliano.figures import symbols
from castigliano.figures.amounts import datum
from castigliano.figures.breadths import BROADEST, breadths
from castigliano.figures.geometry import (
    Points,
    area_between,
    between,
    box,
    even_places,
    heading,
    length_of,
    shifted,
    spaced,
    tangents,
)
from castigliano.figures.lettering import Text, name, words
from castigliano.figures.scene import CROWD, STEPS, Scene
from castigliano.figures.sheet import RED, Pen, Sheet, Spot, Stroke
from castigliano.model.parts import Distributed
from castigliano.values import STIFFNESS, exact, s

HEIGHT = 20  # of the greatest load
_PEN = Pen(RED, 0.7)


class _Run(NamedTuple):
    """A load that runs on from member to member, and so needs only one label."""

    text: Text
    direction: str
    joints: set[object]
    spots: list[Spot]


def draw_distributed(sheet: Sheet, scene: Scene, shown: Mapping[str, slice]) -> None:
    """On those parts of members that are shown. A second load stands on the first."""
    loads = [each for each in scene.model.member_loads if isinstance(each, Distributed)]
    sizes = [_intensity(scene, each) for each in loads]
    greatest = max((abs(x) for each in sizes for x in each), default=0)
    taken: dict[tuple[str, complex], float] = defaultdict(float)
    runs: list[_Run] = []
    rims = dict.fromkeys(breadths(scene), BROADEST / 2)  # so that a step is no step in the load
    for load, size in zip(loads, sizes, strict=True):
        if load.member not in shown or not any(size):
            continue
        track, part = scene.tracks[load.member], shown[load.member]
        ways = track.axes[1]
        if load.direction != "normal":
            ways = [scene.view["xyz".index(load.direction)]] * len(size)
        peak = max(map(abs, size))
        height = HEIGHT * max(peak / greatest, 0.55)
        arrows = [heading(way) * x / peak * height for way, x in zip(ways, size, strict=True)]
        longest = heading(max(arrows, key=lambda each: round(abs(each), 6)))
        side = load.member, complex(round(longest.real, 3), round(longest.imag, 3))
        points = _base(scene, load, loads, side[1])[part]
        tails = _draw_row(sheet, points, arrows[part], 2.2 + rims.get(load.member, 0) + taken[side])
        taken[side] += height + 17
        for text, joints, steps in _labels(scene, load, size, part):
            spots = [(tails[each], heading(tails[each] - points[each])) for each in steps]
            _join(runs, _Run(text, load.direction, joints, spots))
    for run in runs:
        middle = sum(at for at, _ in run.spots) / len(run.spots)
        spots = sorted(run.spots, key=lambda spot: round(abs(spot[0] - middle), 3))
        sheet.label(run.text, spots[:8], RED, optional=scene.is_crowded)


def _base(scene: Scene, load: Distributed, loads: list[Distributed], way: complex) -> Points:
    """A projected load stands on a straight line, clear of the members that it runs along."""
    points = scene.tracks[load.member].points
    if not load.projected or not scene.model.is_plane:
        return points
    alike = [x.member for x in loads if x.projected and x.direction == load.direction]
    members = [scene.model.members[each] for each in alike[:CROWD]]
    nodes = {scene.model.members[load.member].a}
    for member in members * len(members):
        nodes |= {member.a, member.b} if nodes & {member.a, member.b} else set()
    run = [points, *(scene.tracks[each.name].points for each in members if each.a in nodes)]
    low, high = box(point / way for line in run for point in line)
    depth = low.real - 3 * (high.real - low.real > 1)
    return [way * complex(depth, (each / way).imag) for each in points]


def _join(runs: list[_Run], new: _Run) -> None:
    for run in runs:
        if run[:2] == new[:2] and run.joints & new.joints:
            run.joints.update(new.joints)
            run.spots.extend(new.spots)
            return
    runs.append(new)


def _intensity(scene: Scene, load: Distributed) -> list[float]:
    if load.at_b is None:
        return scene.sample(load.member, scene.path(load.member).distribution(load.at_a))
    return spaced(scene.number(load.at_a), scene.number(load.at_b), STEPS)


def _draw_row(sheet: Sheet, points: Points, arrows: Points, lift: float) -> Points:
    """Returns the outline of the load, at each step."""
    ways, greatest = tangents(points), max(map(abs, arrows)) or 1
    is_axial = max(map(abs, map(area_between, ways, arrows))) < 0.25 * greatest
    places = even_places(points, max(round(length_of(points) / (19 if is_axial else 14)), 1))
    if is_axial:  # head to tail, beside the member
        beside = shifted(points, ways, (lift + 5) * 1j)
        for start, end in pairwise(places):
            a, b = between(beside, start), between(beside, end)
            size = (between(arrows, start) + between(arrows, end)) / greatest
            if abs(reach := 0.2 * abs(b - a) * size) > 2:
                sheet.add(symbols.arrow((a + b) / 2 - reach, (a + b) / 2 + reach, _PEN, 4.5))
        return shifted(beside, ways, 2j)
    tips = shifted(points, (each / max(abs(each), 1e-9) for each in arrows), -lift)
    tails = shifted(tips, arrows, -1)
    sheet.add([Stroke(tails, _PEN), Stroke([*tails, *tips[::-1]], Pen(RED, 0, False, RED, 0.08))])
    sheet.reserve([Stroke(shifted(tips, arrows, -share)) for share in (0.33, 0.66)])
    for tail, tip in ((between(tails, each), between(tips, each)) for each in places):
        if abs(tip - tail) > 5:
            sheet.add(symbols.arrow(tail, tip, _PEN, 4.5))
    return tails


def _labels(
    scene: Scene, load: Distributed, size: list[float], part: slice
) -> Iterator[tuple[Text, set[object], list[int]]]:
    """Each label, with what it may be shared across and the steps at which it may stand."""
    steps, member = range(STEPS + 1)[part], scene.model.members[load.member]

    def text(magnitude: Any, drawn: float) -> Text:
        found = datum(scene.model, exact(magnitude) * (-1 if drawn < 0 else 1), STIFFNESS)
        return found + words(" (projected)" if load.projected else "")

    if exact(load.at_a).has(s):
        greatest = max(size, key=abs)
        peak = max(steps, key=lambda step: round(abs(size[step] / greatest), 9))
        yield text(load.at_a, greatest), set(), [steps.index(peak)]
    elif load.at_b is None or load.at_a == load.at_b:
        places = [round(share * (len(steps) - 1)) for share in (0.5, 0.3, 0.7, 0.1, 0.9)]
        sense = size[0] > 0
        yield text(load.at_a, size[0]), {(member.a, sense), (member.b, sense)}, places
    else:
        ends = ((0, member.a, load.at_a), (STEPS, member.b, load.at_b))
        for step, node, end in ends:
            if end != 0 and step in steps:
                yield text(end, size[step]), {node}, [steps.index(step)]
        if not any(end != 0 and step in steps for step, _, end in ends):  # its peak is cut away
            step, node, end = max(ends, key=lambda each: abs(size[each[0]]))
            rising = words("rising to ") + text(end, size[step]) + words(" at ") + name(node)
            yield rising, set(), [len(steps) // 2]
