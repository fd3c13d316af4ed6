"""Dimension lines, radii and angles, labelled with the model's own formulas."""

from contextlib import suppress
from itertools import pairwise

import numpy as np
import sympy
from sympy import Expr

from castigliano.algebra import Exact
from castigliano.analysis.arcs import Arc
from castigliano.analysis.statics import Statics
from castigliano.errors import CastiglianoError
from castigliano.figures import symbols
from castigliano.figures.amounts import datum
from castigliano.figures.lettering import Text, formula, spelled, width, words
from castigliano.figures.loads import inclination, mark_angle
from castigliano.figures.scene import Scene
from castigliano.figures.sheet import GREY, Pen, Sheet, Stroke, heading
from castigliano.model.parts import Member
from castigliano.values import LENGTH, exact

LONGEST_CHAIN = 12
_FINE = Pen(GREY, 0.5)


def draw_dimensions(sheet: Sheet, scene: Scene) -> None:
    """A plane model has chains along x and y. In space, lengths stand beside the members."""
    model = scene.model
    straight = [each for each in model.members.values() if not each.sweep]
    _draw_radii(sheet, scene)
    if not model.is_plane:
        _measure_in_space(sheet, scene, straight)
        return
    slanted = [each for each in straight if _measure_slant(sheet, scene, each)]
    sheet.settle()
    rest = [x for each in straight if each not in slanted for x in (each.a, each.b)]
    if not rest and (slanted or len(model.members) == 1 or _is_round(scene)):
        return
    is_row = all(each.kind == "spring" for each in model.members.values())
    on_arcs = [x for each in model.members.values() if each.sweep for x in (each.a, each.b)]
    nodes = list(dict.fromkeys(rest or on_arcs)) if slanted or rest and on_arcs else scene.nodes
    if not (is_row and np.ptp(np.imag(list(scene.nodes.values()))) == 0):
        for axis in (0, 1):
            _draw_chain(sheet, scene, list(nodes), axis)


def _is_round(scene: Scene) -> bool:
    """Whether every member lies on one circle, which its radius then describes."""
    return len(_circles(scene)) == 1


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
    mark_angle(sheet, scene.nodes[member.a if at_a else member.b], track.inward(at_a), *slope)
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


def _circles(scene: Scene) -> dict[tuple[complex, float], list[str]]:
    """The arcs on each circle, by its centre on the page and its radius there."""
    found: dict[tuple[complex, float], list[str]] = {}
    for name, member in scene.model.members.items():
        if isinstance(path := scene.path(name), Arc):
            centre = scene.page(scene.places[member.a] + np.array(path.center, float))
            key = complex(np.round(centre, 3)), round(path.scale * scene.scale, 3)
            found.setdefault(key, []).append(name)
    return found


def _draw_radii(sheet: Sheet, scene: Scene) -> None:
    for (centre, radius), names in list(_circles(scene).items())[:LONGEST_CHAIN]:
        rims = [scene.tracks[name].points[step] for step in (24, 16, 32) for name in names[:4]]
        is_far = radius > 260  # the centre of a shallow arc is off the page
        starts = [rim + 50 * heading(centre - rim) if is_far else centre for rim in rims]
        tips = [rim + 1.5 * heading(centre - rim) for rim in rims]
        shapes = [symbols.arrow(*each, _FINE, 5) for each in zip(starts, tips, strict=True)]
        best = sheet.clearest(shapes, centre)
        sheet.add(shapes[best])
        if not is_far:
            sheet.add([Stroke([centre - each, centre + each], _FINE) for each in (2.5, 2.5j)])
        size = _radius(scene, names[0])
        if size is not None:
            text = datum(scene.model, size, LENGTH)
            text = text if size.free_symbols else formula("R = ") + text
            middle, across = (starts[best] + tips[best]) / 2, 1j * heading(tips[best] - centre)
            sheet.label(text, [(middle, across), (middle, -across), (starts[best], 1j * across)])


def _radius(scene: Scene, name: str) -> Expr | None:
    model = scene.model
    if not model.symbols:
        return exact(scene.path(name).scale)
    with suppress(CastiglianoError):
        algebra = Exact(model.assumptions, scene.valued.givens)
        return algebra.express(Statics(model, algebra, ()).members[name].element.path.scale)
    return None


def _draw_chain(sheet: Sheet, scene: Scene, nodes: list[str], axis: int) -> None:
    """Under the drawing for x, and to its right for y."""
    along, out = ((1, -1j), (1j, 1))[axis]
    stations: dict[float, str] = {}
    for node in sorted(nodes, key=lambda each: (scene.nodes[each] / out).real):
        stations[round((scene.nodes[node] / along).real, 4)] = node
    order = [stations[each] for each in sorted(stations)]
    if len(order) < 2:
        return
    order = order if len(order) <= LONGEST_CHAIN + 1 else [order[0], order[-1]]
    places = (sheet.ink / along).real
    within = sheet.ink[(places > min(stations) - 12) & (places < max(stations) + 12)]
    level = (within / out).real.max() + (17 if axis == 0 else 12)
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
        sides = (-out, out) if axis == 0 else (out,)
        sheet.label(text, [((start + end) / 2, side) for side in sides])
    sheet.settle()


def _clear_run(sheet: Sheet, start: complex, goal: complex) -> complex:
    """How far an extension line can go towards its node before it meets ink."""
    way = heading(goal - start)
    offsets = (sheet.ink - start) / way
    blocked = offsets.real[(abs(offsets.imag) < 3) & (offsets.real > 0)]
    return start + way * max(blocked.min(initial=abs(goal - start)) - 4, 3)
