"""The deflected shape, magnified, over the structure at rest."""

from contextlib import suppress
from dataclasses import replace
from functools import lru_cache
from itertools import product
from typing import Any

import numpy as np

from castigliano.errors import LimitError, MechanismError
from castigliano.figures import symbols
from castigliano.figures.amounts import result
from castigliano.figures.lettering import formula, indexed, width, words
from castigliano.figures.members import draw_axes, draw_joints, member_shape, name_nodes
from castigliano.figures.peaks import value_at
from castigliano.figures.scene import STEPS, Scene
from castigliano.figures.sheet import BLUE, GREY, Pen, Points, Sheet, Stroke, heading
from castigliano.figures.supports import draw_supports
from castigliano.model.parts import FREEDOMS, Support
from castigliano.report.notation import digits
from castigliano.solution import Solution
from castigliano.solver.dispatch import Solver
from castigliano.solver.questions import DeflectedShape, Displacement
from castigliano.solver.statics import Statics

MOST_MEMBERS = 400


def _axis(index: int) -> tuple[int, ...]:
    return tuple(int(index == each) for each in range(6))


@lru_cache(maxsize=4)
def steadying(scene: Scene) -> list[Support]:
    """Supports that stop what is free to move. They carry nothing: no load acts on that motion."""
    model, statics = scene.valued, scene.numeric.primary.statics
    joints = [x for x in scene.nodes if any(model.members[each].bends for each in scene.ends[x])]
    held: list[Support] = []
    if joints and not model.supports:  # far from the loads is where a symmetric body is still
        loaded = [scene.nodes[each.node] for each in model.loads] or [0]
        node = max(joints, key=lambda x: round(min(abs(scene.nodes[x] - at) for at in loaded), 6))
        held = [Support(node, FREEDOMS[index], _axis(index)) for index in statics.freedoms]
        statics = Statics(replace(model, supports=tuple(held)), statics.algebra, statics.freedoms)
    rows: dict[Any, None] = dict.fromkeys(
        row
        for node, index in product(scene.nodes, statics.freedoms)
        if index < 3 or node in joints
        for row in statics.elimination.unbalanced(statics.on(node, _axis(index)))
    )
    return held + [Support(x, FREEDOMS[index], _axis(index)) for x, end, index in rows if not end]


@lru_cache(maxsize=4)
def movements(scene: Scene) -> dict[str, Any]:
    """The displacement of each step of each member."""
    if len(scene.tracks) > MOST_MEMBERS:
        raise LimitError(
            f"A deflected shape is drawn for {MOST_MEMBERS} members at most. "
            "Ask for the displacements that you need."
        )
    solver = scene.numeric
    if extra := steadying(scene):
        model = replace(scene.valued, supports=(*scene.valued.supports, *extra))
        solver = Solver(model, solver.effects, exact=False)

    def component(member: str, index: int) -> Any:
        if index == 2 and scene.model.is_plane:
            return 0
        return solver.parts(DeflectedShape(member, _axis(index)))[member, "all"]

    moves = {x: scene.vectors(x, [component(x, i) for i in range(3)]) for x in scene.tracks}
    for member, element, _ in solver.primary.statics.members.values():
        if element.path.diverges:  # its shape has a formula even if its tip goes to infinity
            for node, index in product((member.a, member.b), range(3 - scene.model.is_plane)):
                solver.total(Displacement(node, _axis(index)))
    # With no supports, it may as well stay where it was on the whole.
    drift = 0 if scene.model.supports or not moves else np.mean(list(moves.values()), axis=(0, 1))
    return {name: each - drift for name, each in moves.items()}


def deflected_shape(scene: Scene) -> Sheet:
    sheet, moves, model = scene.sheet(), movements(scene), scene.model
    greatest = max((np.linalg.norm(each, axis=1).max() for each in moves.values()), default=0)
    typical = scene.scale * np.median([each.length for each in scene.tracks.values()] or [0])
    reach = np.clip(0.3 * typical, 14, 30)
    factor = _round_number(reach / scene.scale / greatest) if greatest else 1
    places, lines = dict(scene.nodes), {}
    for name, member in model.members.items():
        points = scene.tracks[name].points
        moved = lines[name] = points + factor * scene.page(moves[name])
        sheet.add([Stroke(points, Pen(GREY, 0.8, dashed=True))])
        sheet.add(member_shape(scene, member, moved, BLUE))
        for node, step in ((member.a, 0), (member.b, -1)):
            places[node] = scene.nodes[node] + moved[step] - points[step]
    draw_joints(sheet, scene, places)
    draw_supports(sheet, scene, places)
    name_nodes(sheet, scene, places)
    if greatest:
        _mark_greatest(sheet, scene, {x: each / greatest for x, each in moves.items()}, lines)
    scaled = f"displacements × {digits(factor)}" if scene.is_to_scale else "exaggerated"
    sheet.note(formula(f"Deflected shape, {scaled}" if greatest else "Nothing moves", False))
    draw_axes(sheet, scene)
    return sheet


def _mark_greatest(
    sheet: Sheet, scene: Scene, moves: dict[str, Any], lines: dict[str, Points]
) -> None:
    """The greatest component; at a node, with any other that is not small beside it."""
    assert scene.solver
    sizes = {name: np.round(abs(each), 9) for name, each in moves.items()}
    name = max(sizes, key=lambda each: sizes[each].max())
    step, index = map(int, np.unravel_index(sizes[name].argmax(), sizes[name].shape))
    solution, member = Solution(scene.solver), scene.model.members[name]
    texts = {}
    with suppress(MechanismError):  # it is free to move, so only the shape is known
        if step % STEPS:
            curve = solution.deflection_curve(name, "xyz"[index])
            texts["xyz"[index]] = value_at(scene, curve, step)
        else:
            node = member.b if step else member.a
            axes = ["xyz"[each] for each in np.flatnonzero(sizes[name][step] > 0.2)]
            texts = {x: result(scene.model, solution.displacement(node, x)) for x in axes}
    at, shift = lines[name][step], heading(scene.page(moves[name][step]))
    parts = {x: words(",  ") + indexed("δ", x) + words(" = ") + y for x, y in texts.items() if y}
    whole = sum(parts.values(), ())
    if text := (whole if width(whole) < 190 else parts.get("xyz"[index], ()))[1:]:
        sheet.add(symbols.circle(at, 2.2, Pen(BLUE, 0, fill=BLUE)))
        sheet.label(text, [(at + 2 * shift, shift)], BLUE)


def _round_number(size: float) -> float:
    decade = 10 ** np.floor(np.log10(size))
    return float(
        max(each for each in (1, 1.5, 2, 2.5, 3, 4, 5, 6, 8) if each <= size / decade + 1e-9)
        * decade
    )
