"""Members, joints, the names of nodes and the axes."""

from collections.abc import Collection, Mapping

from castigliano.figures import symbols
from castigliano.figures.breadths import breadths, edge, is_step
from castigliano.figures.geometry import (
    Points,
    shifted,
    tangents,
)
from castigliano.figures.lettering import name
from castigliano.figures.scene import Scene
from castigliano.figures.sheet import GREY, INK, Pen, Shape, Sheet, Stroke
from castigliano.figures.space import draw_level
from castigliano.model.parts import Member

_WIDTHS = {"beam": 2.4, "arc": 2.4, "bar": 1.5, "spring": 1.1}
_SOLID, _EDGE = Pen(width=0, fill=GREY, opacity=0.3), Pen(width=1)


def member_shape(
    scene: Scene, member: Member, points: Points, colour: str = INK, rest: float = 0
) -> Shape:
    """As a line. `rest` is the length that a spring had before it was stretched."""
    pen = Pen(colour, _WIDTHS[member.kind] / (2 if scene.is_crowded else 1))
    if member.kind == "spring":
        stretch = abs(points[-1] - points[0]) / rest if rest else 1
        return symbols.coil(points[0], points[-1], pen, stretch=stretch or 1)
    return [Stroke(points[::8] if scene.is_crowded and not member.sweep else points, pen)]


def draw_members(sheet: Sheet, scene: Scene, shown: Mapping[str, slice]) -> None:
    """Those parts that are shown, with their breadth where it tells."""
    draw_level(sheet, scene, shown)
    for each, part in shown.items():
        points = scene.tracks[each].points[part]
        if halves := breadths(scene).get(each):
            offsets = [1j * x * y for x, y in zip(halves[part], tangents(points), strict=True)]
            one, other = (shifted(points, offsets, side) for side in (1, -1))
            sheet.add(
                [
                    Stroke([*one, *other[::-1], one[0]], _SOLID),
                    Stroke(one, _EDGE),
                    Stroke(other, _EDGE),
                ]
            )
            member = scene.model.members[each]
            for node, end, is_cut in ((member.a, 0, part.start), (member.b, -1, part.stop)):
                if is_cut or not _runs_on(scene, node) or is_step(scene, node):
                    sheet.add([Stroke([one[end], other[end]], _EDGE)])
            sheet.reserve([Stroke(points)])
        else:
            sheet.add(member_shape(scene, scene.model.members[each], points))


def draw_joints(
    sheet: Sheet,
    scene: Scene,
    places: Mapping[str, complex],
    opened: Collection[tuple[str, str]] = (),
) -> None:
    """A ring where every end is free to turn; a ring on the member where only that one is."""
    model = scene.model
    for node, at in places.items():
        ends = {x: way for x, way in scene.ends[node].items() if (node, x) not in opened}
        for member in ends:  # one that is set aside is tied back to its node
            end = scene.tracks[member].points[0 if model.members[member].a == node else -1]
            if abs(aside := end - scene.nodes[node]) > 1:
                sheet.add([Stroke([at, at + aside], Pen(width=1.5))])
        wholes = [model.members[x].whole for x in ends]
        pinned = [
            name
            for name, whole in zip(ends, wholes, strict=True)
            if (node, name) in model.hinges
            or not model.members[name].bends
            and wholes.count(whole) < 2
        ]
        if len(pinned) == len(ends) or (len(ends) == 2 and pinned and not _is_clamped(scene, node)):
            sheet.add(symbols.circle(at, 1.2 if scene.is_crowded else 2.7))
            continue
        for member in pinned:
            sheet.add(symbols.circle(at + 4.2 * ends[member], 2.5))
        is_smooth = len(ends) == 2 and not pinned and _runs_on(scene, node)
        if is_smooth and not scene.is_crowded and not is_step(scene, node):
            sheet.add(symbols.circle(at, 2.1, Pen(width=0, fill=INK)))


def _runs_on(scene: Scene, node: str) -> bool:
    """Whether two members, and no more, meet in line."""
    return len(scene.ends[node]) == 2 and abs(sum(scene.ends[node].values())) < 0.2


def _is_clamped(scene: Scene, node: str) -> bool:
    """Whether it matters which side of a hinge the node itself is on."""
    actions = [each.direction for each in scene.model.supports if each.node == node]
    actions += [each.components for each in scene.model.loads if each.node == node]
    return any(any(each[3:]) for each in actions)


def name_nodes(sheet: Sheet, scene: Scene, places: Mapping[str, complex]) -> None:
    notable = {each[0] for each in (*scene.model.supports, *scene.model.loads)}
    for node, at in places.items():
        if not scene.is_crowded or (node in notable and len(notable) < 30):
            side = scene.open_side(node)
            spots = [(at + (1.5 + edge(scene, node, side)) * side, side)]
            if node in scene.splits:  # beyond its end is the other node
                (inward,) = scene.ends[node].values()
                spots = [(at + inward * (10 + 2 * x), inward * x) for x in (1j, -1j)]
            sheet.label(name(node), spots, optional=scene.is_crowded)
