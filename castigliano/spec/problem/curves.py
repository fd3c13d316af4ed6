"""Rings, arches and coils, each as a few of the library's arcs or one curved beam."""

from __future__ import annotations

import math
import re
from typing import TYPE_CHECKING, Any

import sympy
from sympy import Expr, Rational, cos, pi, sin, sqrt

from castigliano.errors import InputError
from castigliano.solver.vectors import add, cross, dot, scaled, subtract
from castigliano.spec import phrases
from castigliano.spec.language.clauses import Clause
from castigliano.spec.problem.members import Body, Piece
from castigliano.spec.problem.site import SIDES, WAYS, Point, Site, Span
from castigliano.spec.problem.stated import Mendable, Missing
from castigliano.values import ANGLE, LENGTH, expression, symbol

if TYPE_CHECKING:
    from castigliano.spec.problem.facts import Fact

_HALF = Rational(1, 2)


def takes(body: Body, fact: Fact, clause: Clause) -> bool:
    """Keep a fact with a curved member if it is about its axis, and not about its section."""
    if not body.is_curved and "helix" not in body.words:
        return False
    if fact.key == "diameter":
        said = " ".join(each.text for each in clause.all("property")).lower()
        is_sized = re.search("radius|mean|wire|r =", said) or body.facts.keys() & {
            "radius",
            "coil_diameter",
        }
        if is_sized or not body.words & {"ring", "semicircle"}:
            return False
    body.facts["coil_diameter" if fact.key == "diameter" else fact.key] = fact.value
    return True


def _size(site: Site, body: Body, key: str, letters: str = "") -> Expr | None:
    """A length of the axis, as stated or else as the value of its usual letter."""
    spare = (x for x in letters if site.amounts.has_value(x) and not site.amounts.is_used(x))
    text = body.facts.get(key) or next(spare, None)
    return None if text is None else site.amounts.formula(text, LENGTH, f"the {key}")


def radius_of(site: Site, body: Body) -> Expr | None:
    """That of the centroid. Between an inner and an outer radius, it is taken as halfway."""
    inner, outer = (_size(site, body, each) for each in ("inner_radius", "outer_radius"))
    if inner is not None and outer is not None:
        return inner + (outer - inner) * body.facts.get("centroid", _HALF)
    if inner is not None or outer is not None:
        raise InputError("Give both the inner and the outer radius, or the mean radius alone.")
    if (diameter := _size(site, body, "coil_diameter")) is not None:
        return diameter / 2
    radius = _size(site, body, "coil_radius")
    return _size(site, body, "radius", "Rr") if radius is None else radius


def span_of_arch(site: Site, body: Body) -> Expr | None:
    is_placed = set(body.nodes) <= site.points.keys()
    radius = radius_of(site, body) if "semicircle" in body.words and not is_placed else None
    return None if radius is None else 2 * radius


def piece_of(site: Site, span: Span) -> Piece | None:
    """The curved member that a span names, if it does."""
    piece = site.members.by_label.get(span.name) or site.members.between(span.a, span.b)
    return piece if piece and piece.body.is_curved else None


def _point(site: Site, text: str) -> Point:
    if text in site.points:
        return site.points[text]
    return [*(site.amounts.formula(x, LENGTH, "a coordinate") for x in phrases.point(text)), 0][:3]


def _texts(site: Site, point: Point) -> tuple[str, ...]:
    return tuple(site.amounts.text(sympy.S(x)) for x in (point if point[2] != 0 else point[:2]))


# Rings.


def ring_of(site: Site) -> Body | None:
    return next((x for x in site.members.bodies if "ring" in x.words and not x.is_plain), None)


def _circle(site: Site, ring: Body) -> tuple[Point, Expr]:
    radius = radius_of(site, ring)
    if radius is None:
        raise Missing('Give the radius of the ring, as in "a ring of radius R".')
    return _point(site, ring.facts.get("center", "(0, 0)")), radius


def point_of_ring(site: Site, ring: Body, side: str) -> Point:
    if side not in SIDES:
        raise Missing('A ring has no ends. Name a place on it, as in "A is the top of the ring".')
    center, radius = _circle(site, ring)
    return add(center, scaled(WAYS[SIDES[side]], radius))


def radial(site: Site, ring: Body, node: str) -> Point:
    center, radius = _circle(site, ring)
    return scaled(subtract(site.points[node], center), 1 / radius)


def close_ring(site: Site, ring: Body) -> None:
    """Join the nodes that lie on it, anticlockwise, by arcs of half a turn at most."""
    center, radius = _circle(site, ring)
    middle, size = [site.amounts.sample(sympy.S(x)) for x in center], site.amounts.sample(radius)

    def bearings() -> dict[str, float]:
        reaches = {node: subtract(site.numbers(node), middle) for node in site.points}
        on_it = {x: each for x, each in reaches.items() if abs(math.hypot(*each) / size - 1) < 1e-9}
        return {x: math.atan2(each[1], each[0]) % math.tau for x, each in on_it.items()}

    for node in list(bearings())[:1] or [
        site.node_at(point_of_ring(site, ring, "top"), None, "at the top")[0]
    ]:
        angles = sorted(bearings().values())
        if any(
            b - a > math.pi + 1e-9
            for a, b in zip(angles, [*angles[1:], angles[0] + math.tau], strict=True)
        ):
            opposite = subtract(scaled(center, 2), site.points[node])
            site.node_at(opposite, None, f"opposite {node}")
    nodes = sorted(found := bearings(), key=found.__getitem__)
    for a, b in zip(nodes, [*nodes[1:], nodes[0]], strict=True):
        site.members.add_piece(Piece(a, b, ring))


# Arches and arcs.


def _outward(site: Site, piece: Piece) -> Point:
    """The unit vector from the middle of its chord towards its crown."""
    way = site.way(piece.a, piece.b)
    across = [-way[1], way[0], sympy.S.Zero]
    said = [WAYS[each.name] for each in piece.body.facts.get("bulge", ()) if each.name in WAYS]
    if not said and site.lie(Span("", piece.a, piece.b)) == "vertical":
        raise Mendable(f"{piece.label} may bulge to either side. Say which.", "", "to the right")
    if not said and not piece.body.words & {"arch", "parabola"}:
        site.record.note(f"{piece.label} is taken to lie above the line between its ends.")
    side = site.amounts.sample(sympy.S(dot(across, said[0] if said else WAYS["up"])))
    return across if side > 0 else scaled(across, -1)


def _chord_middle(site: Site, piece: Piece) -> Point:
    return scaled(add(site.points[piece.a], site.points[piece.b]), _HALF)


def _rise(site: Site, piece: Piece) -> Expr | None:
    """The height of its crown above its chord."""
    body, half = piece.body, site.length(piece.a, piece.b) / 2
    radius = radius_of(site, body)
    if "semicircle" in body.words:
        return half
    if (rise := _size(site, body, "rise", "hf")) is not None:
        return rise
    inner = [each for each in body.nodes[1:-1] if each in site.points]
    if inner and "parabola" in body.words:
        x, y, _ = site.chord(piece.a, inner[0])
        return y * half**2 / (x * (2 * half - x))
    if radius is not None and ("arch" in body.words or body.facts.get("bulge") or radius == half):
        return radius - sqrt(sympy.factor(radius**2 - half**2))
    return None


def _center(site: Site, piece: Piece) -> Point:
    facts = piece.body.facts | piece.properties
    if center := facts.get("center"):
        return _point(site, center if isinstance(center, str) else f"({'; '.join(center)})")
    start, chord = site.points[piece.a], site.chord(piece.a, piece.b)
    point = subtract(_through(site, piece), start)
    area = cross(point, chord)
    weighted = subtract(scaled(chord, dot(point, point)), scaled(point, dot(chord, chord)))
    return [
        sympy.cancel(x)
        for x in add(start, scaled(cross(weighted, area), 1 / (2 * dot(area, area))))
    ]


def _through(site: Site, piece: Piece) -> Point:
    body = piece.body
    inner = [each for each in body.nodes[1:-1] if each in site.points]
    if through := (body.facts | piece.properties).get("through") or next(iter(inner), None):
        return _point(site, through if isinstance(through, str) else f"({'; '.join(through)})")
    if (rise := _rise(site, piece)) is None:
        raise _two_arcs(site, piece)
    return add(_chord_middle(site, piece), scaled(_outward(site, piece), rise))


def _two_arcs(site: Site, piece: Piece) -> InputError:
    half, radius = site.length(piece.a, piece.b) / 2, radius_of(site, piece.body)
    radius = half * sqrt(2) if radius is None and "quadrant" in piece.body.words else radius
    if radius is None or site.amounts.sample(radius - half) < 0:
        return InputError(
            f"Give {piece.label} a centre, a point that it passes through, a rise, or a radius of "
            "at least half the distance between its ends."
        )
    way, reach = site.way(piece.a, piece.b), sqrt(sympy.factor(radius**2 - half**2))
    steps = (scaled([-way[1], way[0], 0], side * reach) for side in (1, -1))
    one, other = (f"({', '.join(_texts(site, add(_chord_middle(site, piece), x)))})" for x in steps)
    return Mendable(
        f"Two arcs of that radius join {piece.a} and {piece.b}: the centre may be {one} or "
        f"{other}. Say which.",
        "",
        f"and centre {one}",
    )


def point_at_share(site: Site, piece: Piece, share: Expr) -> Point:
    """The crown, for a half; otherwise the place at that share of its span on plan."""
    if share != _HALF or "parabola" in piece.body.words:
        return point_on_plan(site, piece, piece.a, share * site.length(piece.a, piece.b))
    center, middle = _center(site, piece), _chord_middle(site, piece)
    radius = _distance(center, site.points[piece.a])
    if "center" in piece.body.facts | piece.properties and (gap := _distance(middle, center)) != 0:
        return add(center, scaled(subtract(middle, center), radius / gap))
    way = site.way(piece.a, piece.b)
    across = [-way[1], way[0], sympy.S.Zero]
    side = site.amounts.sample(sympy.S(dot(across, subtract(_through(site, piece), middle))))
    return add(center, scaled(across, radius if side > 0 else -radius))


def _distance(one: Point, other: Point) -> Expr:
    gap = subtract(one, other)
    return sqrt(sympy.factor(sympy.trigsimp(sympy.expand(dot(gap, gap)))))


def point_on_plan(site: Site, piece: Piece, origin: str, distance: Expr) -> Point:
    """The place on an arch at a horizontal distance from one of its ends."""
    if site.lie(Span("", piece.a, piece.b)) != "horizontal" or origin not in (piece.a, piece.b):
        raise InputError(f"On the curve {piece.label}, give the place by its coordinates.")
    site.record.note(f"A distance along {piece.label} is taken on plan.")
    span = site.length(piece.a, piece.b)
    foot = add(site.points[origin], scaled(site.way(origin, piece.other(origin)), distance))
    if "parabola" in piece.body.words:
        height = 4 * _required_rise(site, piece) * distance * (span - distance) / span**2
        return add(foot, scaled(_outward(site, piece), sympy.cancel(height)))
    center, crown = _center(site, piece), point_at_share(site, piece, _HALF)
    above = sqrt(sympy.factor(_distance(center, crown) ** 2 - (foot[0] - center[0]) ** 2))
    side = 1 if site.amounts.sample(sympy.S(crown[1] - center[1])) > 0 else -1
    return [foot[0], center[1] + side * above, foot[2]]


def _required_rise(site: Site, piece: Piece) -> Expr:
    if (rise := _rise(site, piece)) is None:
        raise Mendable(f"Give the rise of {piece.label}.", "", "and rise h")
    return rise


# The calls.


def tell_curve(site: Site, piece: Piece, properties: dict[str, Any]) -> None:
    body = piece.body
    if "over" in body.facts:
        axes = {each: site.amounts.spelt(body.facts[each]) for each in "xyz" if each in body.facts}
        site.record.tell(
            "curved_beam", piece.a, piece.b, **axes, over=body.facts["over"], **properties
        )
    elif "parabola" in body.words:
        _tell_parabola(site, piece, properties)
    elif "helix" in body.words:
        _tell_coil(site, piece, properties)
    else:
        thick = {"thick": True} if "thick" in piece.all_words else {}
        site.record.tell("arc", piece.a, piece.b, **_sweep(site, piece), **properties, **thick)


def _sweep(site: Site, piece: Piece) -> dict[str, Any]:
    body = piece.body
    if "ring" in body.words:
        center = _circle(site, body)[0]
        is_half = _distance(center, _chord_middle(site, piece)) == 0
        return {"center": _texts(site, center)} | ({"angle": "pi"} if is_half else {})
    if (
        "arch" in body.words
        and not body.words & {"circular", "semicircle"}
        and "radius" not in body.facts
    ):
        raise Mendable("Say whether the arch is circular or parabolic.", "arch", "parabolic arch")
    center, radius = _center(site, piece), radius_of(site, body)
    found = _distance(center, site.points[piece.a])
    if radius is not None and abs(site.amounts.sample(found / radius) - 1) > 2e-3:
        raise InputError(
            f"The radius of {piece.label} is {site.amounts.text(found)}. Correct it or the nodes."
        )
    is_half = _distance(center, _chord_middle(site, piece)) == 0
    if "center" not in body.facts or (is_half and "sweep" not in body.facts):
        return {"through": _texts(site, _through(site, piece))}
    angle = body.facts.get("sweep") or ("pi/2" if "quadrant" in body.words else None)
    return {"center": _texts(site, center)} | ({"angle": angle} if angle else {})


def _parameter(site: Site) -> Expr:
    amounts = site.amounts
    return symbol(
        next(x for x in ("t", "u", "tau") if not amounts.is_used(x) and not amounts.has_value(x))
    )


def _tell_parabola(site: Site, piece: Piece, properties: dict[str, Any]) -> None:
    named, t = site.amounts.symbol_for, _parameter(site)
    (x, y, _), (run, climb, _) = site.points[piece.a], site.chord(piece.a, piece.b)
    rise = _required_rise(site, piece) * sympy.sign(
        site.amounts.sample(sympy.S(_outward(site, piece)[1]))
    )
    sense = 1 if site.amounts.sample(run) > 0 else -1
    span, rise = sense * named(sense * run, "L"), named(rise, "h")
    x, y, climb = named(x, "x_0"), named(y, "y_0"), named(climb, "h_0")
    secant = f"sqrt(1 + ({(climb + 4 * rise * (1 - 2 * t)) / span})^2)"
    for key in properties.keys() & {"I", "EI"}:
        text = re.sub(r"/ ?cos ?\(?(θ|theta|α|alpha|φ|phi)\)?", " sec θ", properties[key])
        level = re.sub(r" ?\*? ?sec ?\(?(θ|theta|α|alpha|φ|phi)\)?", "", text)
        if level != text or "secant" in piece.body.facts:
            properties[key] = f"({named(site.amounts.formula(level), f'{key}_0')})*{secant}"
    axes = {"x": str(x + span * t), "y": str(y + climb * t + 4 * rise * t * (1 - t))}
    site.record.tell("curved_beam", piece.a, piece.b, **axes, over=(str(t), "0", "1"), **properties)


def coil_of(site: Site, body: Body) -> tuple[Expr, Expr]:
    """Its radius and its number of turns."""
    radius = radius_of(site, body)
    turns = body.facts.get("turns") or next((x for x in "nN" if site.amounts.has_value(x)), None)
    if radius is None or turns is None:
        raise InputError('Give the coils of the spring, as in "with n coils of coil radius R".')
    return radius, expression(turns, what="the number of coils")


def _tell_coil(site: Site, piece: Piece, properties: dict[str, Any]) -> None:
    """The wire, and a rigid arm from each of its ends to the axis, where the load acts."""
    named, t = site.amounts.symbol_for, _parameter(site)
    radius, turns = coil_of(site, piece.body)
    radius, axis = named(radius, "R"), site.way(piece.a, piece.b)
    pitch = sympy.tan(expression(piece.body.facts.get("pitch", 0), ANGLE, "the helix angle"))
    start = [named(x, f"{name}_0") for name, x in zip("xyz", site.points[piece.a], strict=True)]
    across = [axis[1], -axis[0], 0] if axis[2] == 0 else [1, 0, 0]
    outward = add(scaled(across, cos(t)), scaled(cross(axis, across), sin(t)))
    wire = [sympy.S(x) for x in add(start, scaled(add(outward, scaled(axis, pitch * t)), radius))]
    ends = [f"{node}'" for node in (piece.a, piece.b)]
    for node, end, angle in zip((piece.a, piece.b), ends, (0, 2 * pi * turns), strict=True):
        site.record.tell("node", end, *(str(x.subs(t, angle)) for x in wire), joined=False)
        site.record.tell("beam", node, end, rigid=True)
    axes = {name: str(x) for name, x in zip("xyz", wire, strict=True)}
    over = (str(t), "0", str(2 * pi * turns))
    site.record.tell("curved_beam", *ends, **axes, over=over, **{"name": piece.label} | properties)
