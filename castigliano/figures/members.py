"""Members, joints, the names of nodes and the axes."""

from collections.abc import Mapping

from castigliano.figures import symbols
from castigliano.figures.geometry import (
    Points,
    heading,
)
from castigliano.figures.lettering import formula, name
from castigliano.figures.scene import Scene
from castigliano.figures.sheet import GREY, INK, Pen, Shape, Sheet, Stroke
from castigliano.model.parts import Member

_WIDTHS = {"beam": 2.4, "arc": 2.4, "bar": 1.5, "spring": 1.1}


def member_shape(scene: Scene, member: Member, points: Points, colour: str = INK) -> Shape:
    pen = Pen(colour, _WIDTHS[member.kind] / (2 if scene.is_crowded else 1))
    if member.kind == "spring":
        return symbols.coil(points[0], points[-1], pen)
    return [Stroke(points[::8] if scene.is_crowded and not member.sweep else points, pen)]


def draw_joints(sheet: Sheet, scene: Scene, places: Mapping[str, complex]) -> None:
    """A ring where every end is free to turn; a ring on the member where only that one is."""
    model = scene.model
    for node, at in places.items():
        ends = scene.ends[node]
        for member in ends:  # one that is set aside is tied back to its node
            end = scene.tracks[member].points[0 if model.members[member].a == node else -1]
            if abs(aside := end - scene.nodes[node]) > 1:
                sheet.add([Stroke([at, at + aside], Pen(width=1.5))])
        pinned = [x for x in ends if (node, x) in model.hinges or not model.members[x].bends]
        if len(pinned) == len(ends) or (len(ends) == 2 and pinned and not _is_clamped(scene, node)):
            sheet.add(symbols.circle(at, 1.2 if scene.is_crowded else 2.7))
            continue
        for member in pinned:
            sheet.add(symbols.circle(at + 4.2 * ends[member], 2.5))
        if len(ends) == 2 and not pinned and abs(sum(ends.values())) < 0.2 and not scene.is_crowded:
            sheet.add(symbols.circle(at, 2.1, Pen(width=0, fill=INK)))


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
            sheet.label(name(node), [(at + 1.5 * side, side)], optional=scene.is_crowded)


def draw_axes(sheet: Sheet, scene: Scene) -> None:
    """In space, a triad beside the drawing says which way is which."""
    if scene.model.is_plane:
        return
    sheet.settle()
    low, _ = sheet.bounds()
    origin = low + complex(-36, 22)
    for axis, way in zip("xyz", scene.view, strict=True):
        tip = origin + 20 * heading(way) * max(abs(way), 0.8)
        sheet.add(symbols.arrow(origin, tip, Pen(GREY, 0.6), 4.5))
        sheet.label(formula(axis), [(tip, way)], GREY)
