"""The deflected shape, magnified, over the structure at rest."""

from dataclasses import replace
from functools import lru_cache
from typing import Any

import numpy as np

from castigliano.analysis.questions import DeflectedShape
from castigliano.analysis.solver import Solver
from castigliano.errors import LimitError
from castigliano.figures import symbols
from castigliano.figures.amounts import result
from castigliano.figures.diagrams import value_at
from castigliano.figures.frame import draw_axes, draw_supports, member_shape, name_nodes
from castigliano.figures.lettering import Text, indexed, words
from castigliano.figures.scene import STEPS, Scene
from castigliano.figures.sheet import BLUE, GREY, Pen, Sheet, Stroke
from castigliano.model.parts import FREEDOMS, Support
from castigliano.present.notation import digits
from castigliano.solution import Solution

MOST_MEMBERS = 400


def _axis(index: int) -> tuple[int, ...]:
    return tuple(int(index == each) for each in range(6))


def steadying(scene: Scene) -> list[Support]:
    """Supports that stop what is free to move. They carry nothing: no load acts on that motion."""
    statics = scene.numeric.primary.statics
    rows = dict.fromkeys(
        row
        for node in scene.nodes
        for index in statics.freedoms
        if index < 3 or any(scene.model.members[each].bends for each in scene.ends[node])
        for row in statics.elimination.unbalanced(statics.on(node, _axis(index)))
    )
    return [Support(node, FREEDOMS[index], _axis(index)) for node, end, index in rows if not end]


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

    return {x: scene.vectors(x, [component(x, i) for i in range(3)]) for x in scene.tracks}


def deflected_shape(scene: Scene) -> Sheet:
    sheet, moves = scene.sheet(), movements(scene)
    greatest = max((np.linalg.norm(each, axis=1).max() for each in moves.values()), default=0)
    typical = scene.scale * np.median([each.length for each in scene.tracks.values()] or [0])
    factor = (
        _round_number(np.clip(0.3 * typical, 14, 34) / scene.scale / greatest) if greatest else 1
    )
    for name, member in scene.model.members.items():
        points = scene.tracks[name].points
        sheet.add([Stroke(points, Pen(GREY, 0.8, dashed=True))])
        moved = points + factor * scene.page(moves[name])
        sheet.add(member_shape(scene, member, moved, BLUE))
        for node, end in ((member.a, moved[0]), (member.b, moved[-1])):
            if not scene.is_crowded and (not member.bends or (node, name) in scene.model.hinges):
                sheet.add(symbols.circle(end, 2.4, symbols.OPEN._replace(colour=BLUE)))
    draw_supports(sheet, scene)
    name_nodes(sheet, scene)
    if not greatest:
        sheet.note(words("Nothing moves"))
        return sheet
    sizes = {name: np.round(abs(each) / greatest, 9) for name, each in moves.items()}
    name = max(sizes, key=lambda each: sizes[each].max())
    step, index = map(int, np.unravel_index(sizes[name].argmax(), sizes[name].shape))
    shift = factor * scene.page(moves[name][step])
    is_free = any(each.freedom[0] != "r" for each in steadying(scene))
    if not is_free and (text := _greatest(scene, name, index, moves[name][:, index], step)):
        at = scene.tracks[name].points[step] + shift
        sheet.add(symbols.circle(at, 2.4, Pen(BLUE, 0, fill=BLUE)))
        sheet.label(text, [(at + 2 * shift / abs(shift), shift)], BLUE)
    scaled = f"displacements × {digits(factor)}" if scene.is_to_scale else "exaggerated"
    sheet.note(words(f"Deflected shape, {scaled}"))
    draw_axes(sheet, scene)
    return sheet


def _greatest(scene: Scene, name: str, index: int, sizes: Any, step: int) -> Text:
    assert scene.solver
    solution, member, axis = Solution(scene.solver), scene.model.members[name], "xyz"[index]
    if step % STEPS == 0:
        text = result(scene.model, solution.displacement(member.b if step else member.a, axis))
    else:
        text = value_at(scene, solution.deflection_curve(name, axis), sizes, step)
    return text and indexed("δ", axis) + words(" = ") + text


def _round_number(size: float) -> float:
    decade = 10 ** np.floor(np.log10(size))
    return float(
        max(each for each in (1, 1.5, 2, 2.5, 3, 4, 5, 6, 8) if each <= size / decade + 1e-9)
        * decade
    )
