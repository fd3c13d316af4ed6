"""The free body on one side of a cut, with the internal forces in their positive senses."""

from collections.abc import Collection

from castigliano.figures import symbols
from castigliano.figures.distributed import draw_distributed
from castigliano.figures.geometry import (
    Points,
    extent,
    heading,
    length_of,
    shifted,
    tangents,
    turn,
    upward,
)
from castigliano.figures.lettering import Text, formula, indexed
from castigliano.figures.loads import action
from castigliano.figures.members import draw_axes, draw_joints, member_shape, name_nodes
from castigliano.figures.scene import STEPS, Scene
from castigliano.figures.sheet import BLUE, GREEN, GREY, Pen, Sheet, Stroke
from castigliano.figures.sketch import draw_loads
from castigliano.model.parts import Member
from castigliano.report.cuts import cut_of
from castigliano.report.derivation import Derivation
from castigliano.report.notation import plain, split_name
from castigliano.solver.elements import COMPONENTS
from castigliano.solver.method import Analysis
from castigliano.solver.questions import Movement, Question

INTERNAL, REACTION = Pen(BLUE, 1.3), Pen(GREEN, 1.4)
_GUIDE = Pen(GREY, 0.6)
_KEPT = 32  # of the member's steps


def free_body(scene: Scene, name: str, question: Question | None = None) -> Sheet:
    """In a closed loop the body is a piece of the member alone, with forces at both its ends."""
    model, member = scene.model, scene.model.members[name]
    cut = cut_of(model, member)
    from_a, nodes = cut.start == member.a, [x for x in scene.nodes if x in (cut.side or ())]
    step = _KEPT if from_a else STEPS - _KEPT
    shown = {x: slice(None) for x, each in model.members.items() if each.a in nodes}
    shown[name] = slice(step + 1) if from_a else slice(step, None)
    scene = _close_up(scene, shown, name)
    sheet, track = scene.sheet(), scene.tracks[name]
    for each, part in shown.items():
        sheet.add(member_shape(scene, model.members[each], scene.tracks[each].points[part]))
    across = 4j * heading(track.points[step + 1] - track.points[step])
    sheet.add([Stroke([track.points[step] - across, track.points[step] + across], Pen(width=0.9))])
    draw_joints(sheet, scene, {each: scene.nodes[each] for each in nodes})
    name_nodes(sheet, scene, {each: scene.nodes[each] for each in nodes or [cut.start]})
    draw_distributed(sheet, scene, shown)
    components = _components(scene, member, question)
    _draw_face(sheet, scene, name, step, 1 if from_a else -1, components, "")
    if cut.side is None:
        is_hinged = (cut.start, name) in model.hinges
        carried = [each for each in components if not (is_hinged and each[0] in "MT")]
        _draw_face(sheet, scene, name, 0, -1, carried, cut.start)
    draw_loads(sheet, scene, question, nodes)
    _draw_reactions(sheet, scene, nodes, question)
    points, text = track.points[shown[name]][:: 1 if from_a else -1], formula(plain(cut.coordinate))
    if (centre := scene.centre(name)) is None:
        _draw_distance(sheet, points, text)
    else:
        _draw_angle(sheet, points, centre, text)
    draw_axes(sheet, scene)
    return sheet


def _close_up(scene: Scene, shown: dict[str, slice], name: str) -> Scene:
    """Larger, if the piece is short and the body leaves room."""
    points = [x for each, part in shown.items() for x in scene.tracks[each].points[part]]
    piece = length_of(scene.tracks[name].points[shown[name]])
    room = 300 / max(extent(points).real, 1.5 * extent(points).imag, 1)
    return scene.close_up(points, max(1, min(120 / max(piece, 1), room)))


def _components(scene: Scene, member: Member, question: Question | None) -> list[str]:
    """In space, only those that the loads or the dummy load give rise to."""
    if not member.bends:
        return ["N"]
    if scene.model.is_plane and (question is None or question.is_plane):
        return ["N", "V", "M"]
    analysis = _analysis(scene, question)
    states = [None]
    if isinstance(question, Movement):
        states.append(analysis.rates(question.dummy(analysis.statics)))  # type: ignore[arg-type]
    return [
        each
        for each in COMPONENTS
        if any(analysis.internal(member.name, each, forces) for forces in states)
    ]


def _draw_face(
    sheet: Sheet, scene: Scene, member: str, step: int, facing: int, names: list[str], index: str
) -> None:
    """On a face that looks back along the member, every positive sense is reversed."""
    track = scene.tracks[member]
    at, axes = track.points[step], [facing * heading(each[step]) for each in track.axes]
    for name in names:
        stem = name[0] if scene.model.members[member].bends else "F"
        text = indexed(stem, ",".join(filter(None, ("y" if name == "V" else name[1:], index))))
        if name == "M":
            centre = at + 6 * axes[0]
            sheet.add(symbols.turning(centre, axes[0], facing, INTERNAL))
            ways = [axes[0] * turn(each) for each in (-0.9, 0.8)]
            sheet.label(text, [(centre + 15 * way, way) for way in ways], BLUE)
        elif name == "V":  # beside the face, so that it can cross the axis
            tail, tip = (at + 4.5 * axes[0] + side * axes[1] for side in (-3, 29))
            sheet.add(symbols.arrow(tail, tip, INTERNAL))
            sheet.label(text, [(tip, axes[1])], BLUE)
        else:
            place = COMPONENTS.index(name)
            is_second = place >= 3 and COMPONENTS[place - 3] in names
            way, start = axes[place % 3], 41 if is_second else 9 if "V" in names else 5
            tip = at + (start + 32) * way
            sheet.add(symbols.arrow(at + start * way, tip, INTERNAL, heads=1 + place // 3))
            beside = [(tip - 8 * way, 1j * way), (tip - 8 * way, -1j * way)]
            is_first = place < 3 and COMPONENTS[place + 3] in names
            sheet.label(text, beside if is_first else [(tip, way), *beside], BLUE)


def _draw_reactions(
    sheet: Sheet, scene: Scene, nodes: Collection[str], question: Question | None
) -> None:
    """Along the axes, and by the names that the working gives them."""
    derivation = Derivation(_analysis(scene, question), Question())
    for held in sorted(derivation.statics.supports, key=lambda each: each.support.freedom != "rz"):
        if held.support.node in nodes:
            text = indexed(*split_name(derivation.name_of(held)[0].name))
            direction = [float(each) for each in held.direction]
            action(sheet, scene, held.support.node, direction, text, REACTION)


def _analysis(scene: Scene, question: Question | None) -> Analysis:
    return scene.numeric.analysis(question or Question())


def _draw_angle(sheet: Sheet, points: Points, centre: complex, text: Text) -> None:
    """The angle at an arc's centre, from where the coordinate starts to the cut."""
    sheet.add([Stroke([points[0], centre, points[-1]], _GUIDE._replace(dashed=True))])
    line = symbols.shrunk(points, centre, 34)
    sheet.add([Stroke(line, _GUIDE), *symbols.head(line[-1], line[-1] - line[-3], GREY, 5)])
    sheet.label(text, [(line[_KEPT // 2], line[_KEPT // 2] - centre)])


def _draw_distance(sheet: Sheet, points: Points, text: Text) -> None:
    """An arrow beside the member, from where the coordinate starts to the cut."""
    middle = _KEPT // 2
    normals = [-upward(1j * each) for each in tangents(points)]
    offsets = [side * gap for gap in (20, 32, 46, 60) for side in (1, -1)]
    bands = [
        [Stroke(shifted(points, normals, x * more)[:-4]) for more in (1, 1.4)] for x in offsets
    ]
    offset = offsets[sheet.clearest(bands, points[0], 4)]
    line = shifted(points, normals, offset)
    ticks = [Stroke([line[x] + y * normals[x] for y in (-3.5, 3.5)], _GUIDE) for x in (0, -1)]
    sheet.add([Stroke(line, _GUIDE), *ticks, *symbols.head(line[-1], line[-1] - line[-2], GREY, 5)])
    sheet.label(text, [(line[middle], side * offset * normals[middle]) for side in (1, -1)])
