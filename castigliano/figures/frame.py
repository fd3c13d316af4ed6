"""Members, joints, supports and the names of nodes."""

from collections import defaultdict
from collections.abc import Collection, Iterable

import numpy as np

from castigliano.figures import symbols
from castigliano.figures.amounts import datum
from castigliano.figures.lettering import formula, name, words
from castigliano.figures.scene import Scene
from castigliano.figures.sheet import GREY, INK, Pen, Points, Shape, Sheet, Stroke, heading
from castigliano.model.parts import IN_PLANE, Member, Support
from castigliano.values import MOMENT, STIFFNESS

_SQUARE = (-1j, 1j, -1, 1)  # where the ground may be, best first
_WIDTHS = {"beam": 2.4, "arc": 2.4, "bar": 1.5, "spring": 1.1}


def draw_frame(sheet: Sheet, scene: Scene, supports: bool = True) -> None:
    for member in scene.model.members.values():
        sheet.add(member_shape(scene, member, scene.tracks[member.name].points))
    draw_joints(sheet, scene, scene.nodes)
    if supports:
        draw_supports(sheet, scene)


def member_shape(scene: Scene, member: Member, points: Points, colour: str = INK) -> Shape:
    pen = Pen(colour, _WIDTHS[member.kind] / (2 if scene.is_crowded else 1))
    if member.kind == "spring":
        return symbols.coil(points[0], points[-1], pen)
    return [Stroke(points, pen)]


def draw_joints(sheet: Sheet, scene: Scene, nodes: Iterable[str]) -> None:
    """A ring where every end is free to turn; a ring on the member where only that one is."""
    model = scene.model
    for node in nodes:
        at, ends = scene.nodes[node], scene.ends[node]
        pinned = [x for x in ends if (node, x) in model.hinges or not model.members[x].bends]
        if len(pinned) == len(ends):
            sheet.add(symbols.circle(at, 1.2 if scene.is_crowded else 2.7))
            continue
        for member in pinned:
            sheet.add(symbols.circle(at + 4.2 * ends[member], 2.5))
        if len(ends) == 2 and not pinned and abs(sum(ends.values())) < 0.2 and not scene.is_crowded:
            sheet.add(symbols.circle(at, 2.1, Pen(width=0, fill=INK)))


def name_nodes(sheet: Sheet, scene: Scene, nodes: Iterable[str] | None = None) -> None:
    model = scene.model
    notable = {each.node for each in (*model.supports, *model.loads)}
    for node in scene.nodes if nodes is None else nodes:
        if not scene.is_crowded or (node in notable and len(notable) < 30):
            side = scene.open_side(node)
            spots = [(scene.nodes[node] + 1.5 * way, way) for way in (side,)]
            sheet.label(name(node), spots, optional=scene.is_crowded)


def draw_supports(sheet: Sheet, scene: Scene, labelled: bool = False) -> None:
    held: dict[str, list[Support]] = defaultdict(list)
    for support in scene.model.supports:
        acts = any(support.direction[index] != 0 for index in IN_PLANE)
        if support.stiffness is None and (acts or not scene.model.is_plane):
            held[support.node].append(support)
    for node, supports in held.items():
        _draw_rigid(sheet, scene, node, supports, labelled)
    for support in scene.model.supports:
        if support.stiffness is not None:
            _draw_elastic(sheet, scene, support, labelled)


def _stand(sheet: Sheet, sign: Shape, at: complex, ways: Collection[complex]) -> complex:
    """Set a sign down in the first of these directions that is clear, and say which."""
    shapes = [symbols.placed(sign, at, way) for way in ways]
    # The middle of a sign is empty, but a member must not run through it.
    depth = max(np.real(each.points).max() for each in sign)
    trials = [
        [*x, Stroke([at, at + (depth + 8) * way])] for x, way in zip(shapes, ways, strict=True)
    ]
    best = sheet.clearest(trials, at)
    sheet.add(shapes[best])
    return list(ways)[best]


def _both_ways(scene: Scene, direction: Iterable) -> list[complex]:
    way = scene.way([scene.number(each) for each in direction])
    return sorted((way, -way), key=lambda each: each.imag + 0.01 * each.real)


def _draw_rigid(sheet: Sheet, scene: Scene, node: str, held: list[Support], labelled: bool) -> None:
    at, is_plane = scene.nodes[node], scene.model.is_plane
    slides = [each.direction[:3] for each in held if each.freedom[0] != "r"]
    turns = [each.freedom for each in held if each.freedom[0] == "r"]
    directions = np.array([[scene.number(x) for x in each] for each in slides or [(0, 0, 0)]])
    is_located = np.linalg.matrix_rank(directions) == (2 if is_plane else 3)
    is_clamped = len(turns) == (1 if is_plane else 3)
    way = scene.open_side(node)
    if is_located and is_clamped:
        square = sorted(_SQUARE, key=lambda each: round(abs(each - way), 3))
        is_lone = len(scene.ends[node]) == 1
        _stand(sheet, symbols.WALL, at, [way] if is_lone else square)
        return
    if is_located:
        hangs = way.imag > 0.5 and not any(scene.model.members[x].bends for x in scene.ends[node])
        way = _stand(sheet, symbols.PIN, at, (1j, -1j, -1, 1) if hangs else _SQUARE)
    elif is_plane and slides:
        sign = symbols.SLIDER if is_clamped else symbols.ROLLER
        ways = _both_ways(scene, slides[0])
        way = _stand(sheet, sign, at, sorted(ways, key=lambda x: is_clamped * abs(x - way)))
    else:
        for direction in slides:
            way = _stand(sheet, symbols.LINK, at, _both_ways(scene, direction))
    if turns and not (is_plane and slides):
        sheet.add(symbols.placed(symbols.CLAMP, at, 1))
        if labelled:
            sheet.label(words(f"{', '.join(turns)} held"), [(at + 18 * way, way)], GREY)
    elif slides and not scene.is_crowded and not is_clamped:
        sheet.add(symbols.circle(at, 2.2) if _is_rigid_joint(scene, node) else [])


def _is_rigid_joint(scene: Scene, node: str) -> bool:
    """A ring on a support must not be taken for a hinge between two members."""
    return len(scene.ends[node]) == 1 and scene.model.members[next(iter(scene.ends[node]))].bends


def _draw_elastic(sheet: Sheet, scene: Scene, support: Support, labelled: bool) -> None:
    at, turns = scene.nodes[support.node], support.freedom[0] == "r"
    if turns:
        away = scene.open_side(support.node)
        ways = [away * each for each in (1, 1j, -1j, 1 + 1j, 1 - 1j, -1)]
        way = _stand(sheet, symbols.SPIRAL, at, [heading(each) for each in ways])
    else:
        way = _stand(sheet, symbols.SPRING, at, _both_ways(scene, support.direction[:3]))
    if labelled and support.stiffness is not None:
        text = datum(scene.model, support.stiffness, MOMENT if turns else STIFFNESS)
        if not getattr(support.stiffness, "free_symbols", None):
            text = formula("k = ") + text
        if turns and not scene.model.is_plane:
            text += words(f" about {support.freedom[1]}")
        beside = [(at + way * (17 + side), way * side) for side in (5j, -5j)]
        end = (at + way * (24 if turns else 37), way)
        sheet.label(text, [end] if turns else [*beside, end])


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
