"""An internal force, plotted across every member, with its key values."""

from collections.abc import Iterator
from contextlib import suppress
from typing import Any

import numpy as np
import sympy
from sympy import Expr

from castigliano.analysis.extremes import _closed_roots
from castigliano.analysis.questions import Along
from castigliano.errors import CastiglianoError
from castigliano.figures.amounts import result
from castigliano.figures.frame import draw_axes, draw_joints, member_shape, name_nodes
from castigliano.figures.lettering import Text, formula, words
from castigliano.figures.scene import STEPS, Scene
from castigliano.figures.sheet import (
    BLUE,
    GREY,
    INK,
    RED,
    Pen,
    Points,
    Sheet,
    Spot,
    Stroke,
    heading,
)
from castigliano.present.words import INTERNAL_FORCES
from castigliano.solution import Solution
from castigliano.solved import Curve
from castigliano.values import exact, s

MOST_LABELLED = 30  # members
_MOMENTS = ("M", "My", "Mz", "T")


def forces_along(scene: Scene, name: str) -> dict[str, Any]:
    """At each step of each member. Round-off, beside the greatest force of any kind, is zero."""
    analysis = scene.numeric.primary
    component, sign = {"M": ("Mz", 1), "V": ("Vy", -1)}.get(name, (name, 1))
    noise = 1e-9 * analysis.algebra.magnitude(analysis.forces.values())
    noise *= analysis.statics.lever if name in _MOMENTS else 1
    found = {x: sign * scene.sample(x, analysis.internal(x, component)) for x in scene.tracks}
    noise = max([noise, *(1e-9 * abs(each).max() for each in found.values())])
    return {member: np.where(abs(each) > noise, each, 0) for member, each in found.items()}


def diagram(scene: Scene, name: str) -> Sheet:
    assert scene.solver
    sheet, model, solution = scene.sheet(), scene.model, Solution(scene.solver)
    values = forces_along(scene, name)
    greatest = max((abs(each).max() for each in values.values()), default=0)
    ranked = sorted(
        values, key=lambda member: -round(abs(values[member]).max() / (greatest or 1), 9)
    )
    outlines = {}
    for member in model.members.values():
        sizes, points = values[member.name], scene.tracks[member.name].points
        is_tie = not member.bends and np.ptp(sizes) <= 1e-9 * greatest
        colour = (GREY, BLUE, RED)[int(np.sign(sizes[0]))] if is_tie else INK
        sheet.add(member_shape(scene, member, points, colour))
        if not is_tie:
            heights = _height(scene) * sizes / (greatest or 1)
            outlines[member.name] = points + heights * _ordinates(scene, member.name, name)
            _shade(sheet, points, outlines[member.name], sizes)
    draw_joints(sheet, scene, scene.nodes)
    name_nodes(sheet, scene)
    said: list[tuple[Text, complex]] = []
    for member in ranked[: 6 if scene.is_crowded else MOST_LABELLED]:
        sizes = values[member]
        if not sizes.any() and (member in outlines or name != "N"):
            continue
        curve = solution.internal(member, name)
        for step in _key_steps(sizes):
            text = value_at(scene, curve, sizes, step)
            spots = _spots(
                scene, member, outlines.get(member), step, np.ptp(sizes) <= 1e-9 * greatest
            )
            # Where the diagram runs on into the next member, one label serves both.
            place = spots[0][0] if step == STEPS // 2 else outlines[member][step]
            if not any(text == other and abs(place - at) < 2 for other, at in said):
                said.append((text, place))
                sheet.label(text, spots, (GREY, BLUE, RED)[int(np.sign(sizes[step]))])
    title = INTERNAL_FORCES[name].removesuffix(f" {name}").capitalize()
    symbol = formula(name[0] + "_" * bool(name[1:]) + name[1:])
    sheet.note(words(f"{title} ") + symbol + words("" if greatest else " is zero throughout"))
    draw_axes(sheet, scene)
    return sheet


def _height(scene: Scene) -> float:
    """Of the greatest ordinate: less in a frame, where the diagrams of members could meet."""
    points = np.concatenate([each.points for each in scene.tracks.values()])
    if min(np.ptp(points.real), np.ptp(points.imag)) < 1:
        return 46
    return float(
        np.clip(0.3 * scene.scale * np.median([x.length for x in scene.tracks.values()]), 8, 32)
    )


def _ordinates(scene: Scene, member: str, name: str) -> Points:
    """The side for positive values: local y or z. A moment thus lies on the compression side."""
    _, y, z = scene.tracks[member].axes @ scene.view
    if name in ("N", "T"):
        along = np.gradient(scene.tracks[member].points)
        return max((y, z), key=lambda each: round(abs((each * along.conj()).imag).min(), 6))
    ways = {"Vz": z, "My": -z}.get(name, y)
    return ways / max(abs(ways).max(), 0.3)


def _shade(sheet: Sheet, base: Points, outline: Points, sizes: Any) -> None:
    """Each stretch of one sign, in its colour."""
    crossings = np.flatnonzero(sizes[:-1] * sizes[1:] < 0)
    shares = sizes[crossings] / (sizes[crossings] - sizes[crossings + 1])
    zeros = base[crossings] + shares * (base[crossings + 1] - base[crossings])
    base, outline = (np.insert(each, crossings + 1, zeros) for each in (base, outline))
    sizes = np.insert(sizes, crossings + 1, 0)
    bounds = sorted({0, *np.flatnonzero(sizes == 0), len(sizes) - 1})
    for start, end in zip(bounds, bounds[1:], strict=False):
        part = slice(start, end + 1)
        if total := sizes[part].sum():
            colour = BLUE if total > 0 else RED
            edge = [base[start], *outline[part], base[end]]
            tint = Stroke([*edge, *base[part][::-1]], Pen(colour, 0, False, colour, 0.18))
            sheet.add([tint, Stroke(edge, Pen(colour, 1))])


def _key_steps(sizes: Any) -> Iterator[int]:
    """The middle of a constant; or else the peaks between the ends, and the ends."""
    flat = 1e-9 * abs(sizes).max()
    if np.ptp(sizes) <= flat:
        yield STEPS // 2
        return
    slopes = np.diff(sizes)
    moving = np.flatnonzero(abs(slopes) > flat)
    turns = [a + 1 for a, b in zip(moving, moving[1:], strict=False) if slopes[a] * slopes[b] < 0]
    yield from (int(step) for step in (*turns[:4], 0, STEPS) if sizes[step])


def _spots(scene: Scene, member: str, outline: Any, step: int, is_level: bool) -> list[Spot]:
    track = scene.tracks[member]
    if outline is None:
        return track.sides()
    inward = 1 if step == 0 else -1
    steps = [step, *([17, 31] if is_level else [step + 2 * inward] if step % STEPS == 0 else [])]
    return [(outline[each], heading(outline[step] - track.points[step])) for each in steps]


def value_at(scene: Scene, curve: Curve, sizes: Any, step: int) -> Text:
    """The true value at an end, or at the peak near a step, if it can be put briefly."""
    with suppress(CastiglianoError):
        if not curve.expr.has(s):
            return result(scene.model, curve)
        length = curve.length.expr
        place = length * (step // STEPS) if step % STEPS == 0 else _peak(scene, curve, sizes, step)
        if place is not None:
            return result(scene.model, curve.at(curve._derived(place, None, "", None)))
    return ()


def _peak(scene: Scene, curve: Curve, sizes: Any, step: int) -> Expr | None:
    """Where the slope is zero: exactly if there is a closed form, or else for the values."""
    length, givens = curve.length.expr, scene.valued.givens
    share = sympy.Dummy(positive=True)
    slope = curve.expr.diff(s).xreplace({s: share * length})
    nearest = sympy.Rational(step, STEPS)
    for root in (nearest, *_closed_roots(slope, share)):
        with suppress(CastiglianoError):
            is_near = abs(givens.number(root - nearest)) <= 1 / STEPS
            if is_near and givens.number(slope.xreplace({share: root})) == 0:
                return root * length
    assert isinstance(curve.question, Along)
    shape = sympy.factor_terms(slope).as_independent(share, as_Add=False)[1]
    if set(scene.model.givens.missing(shape)) - {share}:
        return None
    from castigliano.values.numeric import evaluate, roots

    low, high = (step - 1) / STEPS, (step + 1) / STEPS
    found = roots(lambda x: evaluate(shape, {**givens.point, share: x}), low, high, 2)
    return sympy.Float(found[0]) * length if found else nearest * length
