"""Dimension lines, radii and angles, labelled with the model's own formulas."""

import math
from contextlib import suppress
from dataclasses import replace
from itertools import chain, pairwise, product
from statistics import fmean

import sympy
from sympy import Expr

from castigliano.algebra import Exact
from castigliano.errors import CastiglianoError
from castigliano.figures import symbols
from castigliano.figures.amounts import SHORT, angle, datum
from castigliano.figures.geometry import (
    extent,
    heading,
)
from castigliano.figures.lettering import Text, formula, spelled, width, words
from castigliano.figures.loads import inclination, mark_angle
from castigliano.figures.scene import STEPS, Scene
from castigliano.figures.sheet import GREY, Pen, Sheet, Stroke
from castigliano.model.parts import Member
from castigliano.report.notation import plain
from castigliano.solver.arcs import Arc
from castigliano.solver.paths import Path
from castigliano.solver.statics import Statics
from castigliano.solver.vectors import add
from castigliano.values import LENGTH, exact

LONGEST_CHAIN = 12
_FINE = Pen(GREY, 0.5)


def draw_dimensions(sheet: Sheet, scene: Scene) -> None:
    """A plane model has chains along x and y. In space, lengths stand beside the members."""
    model = scene.model
    straight = [each for each in model.members.values() if not each.sweep]
    for arcs in _circles(scene)[:LONGEST_CHAIN]:
        _draw_radius(sheet, scene, arcs)
    if not model.is_plane:
        _measure_in_space(sheet, scene, straight)
        return
    slanted = [each for each in straight if _measure_slant(sheet, scene, each)]
    sheet.settle()
    rest = [x for each in straight if each not in slanted for x in (each.a, each.b)]
    if not rest and (slanted or _is_round(scene)):
        return
    is_row = all(each.kind == "spring" for each in model.members.values())
    on_arcs = [x for each in model.members.values() if each.sweep for x in (each.a, each.b)]
    nodes = list(dict.fromkeys(rest or on_arcs)) if slanted or rest and on_arcs else scene.nodes
    if not (is_row and extent(scene.nodes.values()).imag == 0):
        for axis in (0, 1):
            _draw_chain(sheet, scene, list(nodes), axis)


def _is_round(scene: Scene) -> bool:
    """Whether every member lies on one circle, which its radius and angles then describe."""
    return len(_circles(scene)) == 1 and scene.centre(next(iter(scene.tracks))) is not None


def _chord(scene: Scene, member: Member) -> list[Expr]:
    a, b = scene.model.nodes[member.a], scene.model.nodes[member.b]
    return [sympy.factor_terms(exact(q) - exact(p)) for p, q in zip(a, b, strict=True)]


def _measure_slant(sheet: Sheet, scene: Scene, member: Member) -> bool:
    """Its length and its angle, if its ends were given by those."""
    if scene.is_crowded:
        return False
    x, y, _ = _chord(scene, member)
    if not (x.has(sympy.sin, sympy.cos) and y.has(sympy.sin, sympy.cos)):
        return False
    slope, square = inclination(scene, x, y), sympy.trigsimp(x**2 + y**2)
    if slope is None or square.has(sympy.sin, sympy.cos, sympy.tan):
        return False
    track = scene.tracks[member.name]
    sheet.label(datum(scene.model, sympy.sqrt(sympy.factor(square)), LENGTH), track.sides())
    at_a = len(scene.ends[member.a]) <= len(scene.ends[member.b])
    mark_angle(
        sheet, scene, scene.nodes[member.a if at_a else member.b], track.inward(at_a), *slope
    )
    return True


def _measure_in_space(sheet: Sheet, scene: Scene, straight: list[Member]) -> None:
    if len(straight) > LONGEST_CHAIN:
        return
    skew = []
    for member in straight:
        steps = [each for each in _chord(scene, member) if each != 0]
        if len(steps) == 1:
            length = steps[0] if scene.number(steps[0]) > 0 else -steps[0]
            sheet.label(datum(scene.model, length, LENGTH), scene.tracks[member.name].sides())
        else:
            skew += [member.a, member.b]
    line: Text = ()
    for node in (each for each in scene.nodes if each in skew):
        x, y, z = (datum(scene.model, each, LENGTH) for each in scene.model.nodes[node])
        entry = words(f"{node[:20]} (") + x + words(", ") + y + words(", ") + z + words(")")
        if line and width(line + entry) > 300:
            sheet.note(line, GREY)
            line = ()
        line += (words("    ") if line else ()) + entry
    if line:
        sheet.note(line, GREY)


def _circles(scene: Scene) -> list[list[str]]:
    """The arcs, by the circle that they lie on."""
    found: dict[tuple, list[str]] = {}
    for name, member in scene.model.members.items():
        if isinstance(path := scene.path(name), Arc):
            circle = [*add(scene.places[member.a], path.center), path.scale]
            found.setdefault(tuple(round(x * scene.scale, 3) for x in circle), []).append(name)
    return list(found.values())


def _draw_radius(sheet: Sheet, scene: Scene, arcs: list[str]) -> None:
    centre, tracks = scene.centre(arcs[0]), [scene.tracks[each] for each in arcs[:4]]
    shapes = []
    for step, track in product((33, 15, 24), tracks):
        before, rim, after = track.points[step - 1 : step + 2]
        bend = before - 2 * rim + after
        start = rim + 50 * heading(bend * 1e6) if centre is None else centre
        shapes.append(symbols.arrow(start, rim + 1.5 * heading(start - rim), _FINE, 5))
    shape = shapes[sheet.clearest(shapes, shapes[0][0].points[0])]
    sheet.add(shape)
    if centre is not None:
        sheet.add([Stroke([centre - each, centre + each], _FINE) for each in (2.5, 2.5j)])
        for arc in arcs if len(arcs) <= 4 else ():
            _mark_sweep(sheet, scene, arc, centre)
    if path := _written_path(scene, arcs[0]):
        size = path.algebra.express(path.scale)
        text = datum(scene.model, size, LENGTH)
        start, tip = shape[0].points
        middle, across = (start + tip) / 2, 1j * heading(tip - start)
        spots = [(middle, across), (middle, -across), (start, 1j * across)]
        sheet.label(text if size.free_symbols else formula("R = ") + text, spots)


def _mark_sweep(sheet: Sheet, scene: Scene, arc: str, centre: complex) -> None:
    """The angle of an arc, unless it is plainly so many quarters. In space, its radii at least."""
    points, quarters = scene.tracks[arc].points, scene.number(scene.path(arc).end) * 2 / math.pi
    is_plain = abs(quarters - round(quarters)) < 1e-6
    if is_plain and scene.model.is_plane:
        return
    sheet.add([Stroke([centre, end], _FINE._replace(dashed=True)) for end in points[::STEPS]])
    path = _written_path(scene, arc)
    if not is_plain and path and len(plain(path.end)) <= (SHORT if path.end.free_symbols else 99):
        line = symbols.shrunk(points, centre, 40)
        sheet.add([Stroke(line, _FINE)])
        sheet.label(
            angle(scene.model, path.end), [(line[x], line[x] - centre) for x in (24, 14, 34)]
        )


def _written_path(scene: Scene, arc: str) -> Path | None:
    """In the model's own symbols."""
    model = scene.model
    if not model.symbols:
        return scene.path(arc)
    with suppress(CastiglianoError):
        alone = replace(model, members={arc: model.members[arc]})
        algebra = Exact(model.assumptions, scene.valued.givens, ())
        return Statics(alone, algebra, ()).members[arc].element.path
    return None


def _draw_chain(sheet: Sheet, scene: Scene, nodes: list[str], axis: int) -> None:
    """Under the drawing for x and to its right for y, unless the other side is far nearer."""
    along, out = ((1, -1j), (1j, 1))[axis]

    def outermost(side: complex) -> dict[float, str]:
        ranked = sorted(nodes, key=lambda each: (scene.nodes[each] / side).real)
        return {round((scene.nodes[each] / along).real, 4): each for each in ranked}

    def nearness(side: complex) -> float:
        reaches = [(scene.nodes[each] - scene.middle) / side for each in outermost(side).values()]
        return fmean(each.real for each in reaches)

    out = -out if nearness(-out) > nearness(out) + 50 else out
    stations = outermost(out)
    order = [stations[each] for each in sorted(stations)]
    if len(order) < 2:
        return
    order = order if len(order) <= LONGEST_CHAIN + 1 else [order[0], order[-1]]
    first, last = min(stations) - 12, max(stations) + 12
    within = (each for each in sheet.ink if first < (each / along).real < last)
    level = max((each / out).real for each in chain(within, [scene.nodes[order[0]]]))
    level += 17 if axis == 0 else 12
    feet = [(scene.nodes[each] / along).real * along + level * out for each in order]
    reaches = [_clear_run(sheet, foot, scene.nodes[x]) for foot, x in zip(feet, order, strict=True)]
    sheet.add([Stroke([a + 3 * out, b], _FINE) for a, b in zip(feet, reaches, strict=True)])
    said: set[str] = set()
    for (a, start), (b, end) in pairwise(zip(order, feet, strict=True)):
        size = exact(scene.model.nodes[b][axis]) - exact(scene.model.nodes[a][axis])
        text = datum(scene.model, sympy.factor_terms(size), LENGTH)
        if spelled(text) in said and size.is_Symbol:
            text = text[: text.index(words(" = ")[0])] if words(" = ")[0] in text else text
        said.add(spelled(text))
        sheet.add(symbols.measure(start, end, GREY))
        sides = (1j, -1j) if axis == 0 else (out,)
        sheet.label(text, [((start + end) / 2, side) for side in sides])
    sheet.settle()


def _clear_run(sheet: Sheet, start: complex, goal: complex) -> complex:
    """How far an extension line can go towards its node before it meets ink."""
    way, run = heading(goal - start), 3
    while run < abs(goal - start) - 4 and not sheet.ink.meets(start + (run + 1) * way, 3 + 3j):
        run += 2
    return start + way * run
