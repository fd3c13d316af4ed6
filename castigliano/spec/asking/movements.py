"""Deflections, rotations and changes of length."""

from contextlib import suppress
from functools import partial

from castigliano.errors import MechanismError
from castigliano.spec.asking.asked import Asked, greatest_of, is_zero, negated
from castigliano.spec.asking.curves import along, is_greatest
from castigliano.spec.asking.question import AXES, Question
from castigliano.spec.problem.aims import shaft_axis
from castigliano.spec.problem.directions import for_library, in_words
from castigliano.spec.problem.members import parts_of
from castigliano.spec.problem.site import Point, Span
from castigliano.spec.problem.stated import Mendable


def named(noun: str, owner: str, way: Point, turns: bool = False) -> str:
    """ "The downward deflection of B", or "the deflection of B along -z"."""
    words = in_words(way, turns)
    return f"the {noun} {owner} {words}" if " " in words else f"the {words} {noun} {owner}"


def deflection(question: Question) -> list[Asked]:
    is_under_load = any(x.name == "load" for each in question.clause.places for x in each.within())
    distance, nodes, spans = question.distance(), question.nodes(), question.spans()
    question.take("qualifier", "total")
    if question.take("direction", "axial"):
        line = question.site.line or (spans[0] if spans else None)
        if line and nodes:
            way = question.site.way(line.a, line.b)
            return [question.directed(partial(_of_node, question, x), way, False) for x in nodes]
        return change_of_length(question, 0, spans)
    question.take("direction", "across")
    if not nodes and not distance and not is_greatest(question):
        if (
            spans
            and all(_is_axial(question, each) for each in spans)
            and not question.is_signed
            and "along" not in question.clause.text
        ):
            return change_of_length(question, 0, spans)
        if not spans or "along" not in question.clause.text:
            nodes = _where_loaded(question)
    if not nodes:
        return _of_members(question, spans, distance)
    question.take("qualifier", "greatest")  # at one place, that is the peak of an impact
    way, has_sense = question.way(nodes[0])
    if way is None and is_under_load and question.site.loaded[0][2]:
        way = question.along_load(nodes[0])
    return [_at(question, node, way, has_sense) for node in nodes]


def _is_axial(question: Question, span: Span) -> bool:
    piece = question.site.members.by_label.get(span.name)
    return bool(piece and (piece.kind in ("bar", "spring") or "helix" in piece.all_words))


def _where_loaded(question: Question) -> list[str]:
    nodes = list(dict.fromkeys(node for node, *_ in question.site.loaded))
    if len(nodes) != 1 or question.model.member_loads:
        raise Mendable(
            "Say where, or ask for the maximum.",
            "",
            f"at {(nodes or list(question.site.points))[-1]}",
        )
    question.note(f"With no place named, it is taken at {nodes[0]}, where the load acts.")
    return nodes


def _of_node(question: Question, node: str, way: Point) -> Asked:
    answer = question.solution.displacement(node, for_library(way))
    return Asked(named("deflection", f"of {node}", way), answer)


def _at(question: Question, node: str, way: Point | None, has_sense: bool) -> Asked:
    ask = partial(_of_node, question, node)
    if way is not None:
        return question.directed(ask, way, has_sense)
    return question.undirected(ask, _ways(question, ask), f"deflection of {node}")


def _ways(question: Question, ask: partial[Asked]) -> list[Point]:
    """Those in which it is held; for a straight beam, just the one across it if it bends."""
    ways: list[Point] = []
    for axis in (AXES[0], AXES[2], AXES[1]) if not question.model.is_plane else AXES[:2]:
        with suppress(MechanismError):
            ask(axis)
            ways.append(axis)
    if not ways:
        ask(AXES[1])
    line = question.site.line
    if line and question.model.is_plane and not question.clause.all("qualifier", "total"):
        across = {"horizontal": AXES[1], "vertical": AXES[0]}.get(question.site.lie(line))
        if across in ways and not is_zero(ask(across).answer.value):
            return [across]
    return ways


def _of_members(question: Question, spans: list[Span], distance: str | None) -> list[Asked]:
    site = question.site
    way, has_sense = question.way()
    if way is None:
        struck = question.model.impact and site.loaded[-1][2]
        line = site.line
        along_line = line and not site.is_bent and site.way(line.a, line.b)
        way = (
            struck or along_line or (AXES[0] if line and site.lie(line) == "vertical" else AXES[1])
        )
        if not line and not struck:
            question.note("With no direction, the vertical deflection is taken.")
    spans = spans or site.runs(site.carriers() if not site.line else site.members.pieces)

    def ask(span: Span, vector: Point) -> Asked:
        curve = question.solution.deflection_curve(span.name, for_library(vector))
        return Asked(named("deflection", f"along {span.name}", vector), curve)

    is_of_nodes = (
        all(_is_axial(question, x) or not site.is_bent for x in spans) and not question.is_signed
    )
    if (
        is_greatest(question)
        and is_of_nodes
        and not question.model.member_loads
        and not question.clause.all("qualifier", "place")
    ):
        question.take("qualifier", "greatest")
        nodes = dict.fromkeys(x for piece in site.members.pieces for x in (piece.a, piece.b))
        return [greatest_of([_at(question, node, way, has_sense) for node in nodes])]
    curves = [question.directed(partial(ask, span), way, has_sense) for span in spans]
    return along(question, curves, distance, is_one_sided=has_sense)


def rotation(question: Question) -> list[Asked]:
    site, is_twist = question.site, bool(question.clause.all("measure", "twist"))
    nodes, spans, axis = question.nodes(), question.spans(), question.turn()
    question.take("qualifier", "total")
    is_axial = bool(question.take("direction", "axial"))
    if question.take("qualifier", "greatest") and not nodes:
        return [_steepest(question, spans, axis, is_twist)]
    if not nodes and is_twist and (spans or site.line):
        return [_twist_between(question, each) for each in spans or [site.line] if each]
    nodes = nodes or _where_loaded(question)
    is_named = any(each["names"] for each in parts_of(question.clause))
    member = spans[0].name if spans and is_named else None
    return [_turn_of(question, node, member, axis, is_twist or is_axial) for node in nodes]


def _turn_of(
    question: Question, node: str, member: str | None, axis: Point | None, is_twist: bool
) -> Asked:
    def ask(about: Point) -> Asked:
        end = {"member": member} if member else {}
        answer = question.solution.rotation(node, for_library(about), **end)
        return Asked(
            named("rotation", f"of {node}", about, True) + f" in {member}" * bool(member), answer
        )

    is_about = bool(question.clause.all("direction", "about"))
    if is_twist and not is_about and not question.model.is_plane:
        shaft = shaft_axis(question.site, node)
        question.note(
            f"The twist of {node} is taken {in_words(shaft, True)}, the axis of its shaft."
        )
        return question.directed(
            ask, [each * (axis[2] if axis else 1) for each in shaft], axis is not None
        )
    if is_twist and not is_about:
        question.note(
            f"Nothing twists a member, so the twist of {node} is taken as its rotation about z."
        )
        question.is_signed = True
    if (
        not is_about
        and not question.model.is_plane
        and question.site.is_twisted
        and not question.site.is_bent
    ):
        return _turn_of(question, node, member, axis, True)
    return question.directed(ask, axis or AXES[2], axis is not None)


def _twist_between(question: Question, span: Span) -> Asked:
    way = (
        shaft_axis(question.site, span.b)
        if question.site.line
        else question.site.way(span.a, span.b)
    )
    first, last = (question.solution.rotation(x, for_library(way)) for x in span[1:])
    twist = Asked(f"the twist of {span.name}", last - first)
    return twist._replace(opposite=lambda: twist._replace(answer=negated(twist.answer)))


def _steepest(question: Question, spans: list[Span], axis: Point | None, is_twist: bool) -> Asked:
    """Of a twist between loads, or of a beam that bends one way, the greatest is at a node."""
    site, model = question.site, question.model
    held = [node for node, kinds in site.supports.items() if kinds != ["free"]]
    kinds = sorted(kind for node in held for kind in site.supports[node])
    is_simple = (
        site.line and set(held) <= set(site.line[1:]) and kinds in (["fixed"], ["pin", "roller"])
    )
    senses = {str(way) for _, _, way in site.loaded} | {
        str(x.at_a)[0] == "-" for x in model.member_loads if hasattr(x, "at_a") and x.at_a != 0
    }
    is_one_way = is_simple and senses <= {"(0, -1, 0)", True}
    if not (
        is_twist
        or is_one_way
        or is_simple
        and len(site.loaded) == 1
        and not model.member_loads
        and site.loaded[0][0] in site.line[1:]
    ):  # type: ignore[index]
        raise Mendable("Ask for the slope at a place.", "", f"at {held[0]}")
    nodes = [x for x in model.nodes if model.members_at(x)]
    return greatest_of([_turn_of(question, node, None, axis, is_twist) for node in nodes])


def change_of_length(
    question: Question, sense: int | None = None, spans: list[Span] | None = None
) -> list[Asked]:
    """A growth if the sense is 1 and a loss if it is -1; with 0, whichever it is."""
    site, said = question.site, " ".join(x.text for x in question.clause.all("measure")).lower()
    if sense is None:
        names = question.clause.names("measure")
        sense = -1 if "loss" in names else 0 if "change" in said or "relative" in said else 1
    question.take("qualifier", "total", "greatest")
    question.take("direction", "axial", "vertical", "horizontal")
    nodes = question.nodes()
    spans = spans or question.spans() or ([Span("", *nodes)] if len(nodes) == 2 else [])
    if len(nodes) not in (0, 2) or not (spans := spans or [x for x in [site.line] if x]):
        raise Mendable(
            "Say of what: a member, or two nodes.", "", f"of {site.members.pieces[0].label}"
        )

    def ask(span: Span, sign: int) -> Asked:
        growth = question.solution.separation(span.a, span.b)
        if sign > 0:
            return Asked(f"the separation of {span.a} and {span.b}", growth)
        return Asked(f"the decrease in the distance between {span.a} and {span.b}", negated(growth))

    return [
        ask(each, sense or 1)._replace(opposite=None if sense else partial(ask, each, -1))
        for each in spans
    ]


def stiffness(question: Question) -> list[Asked]:
    """The one load over its own deflection."""
    question.spans()
    nodes = question.nodes() or _where_loaded(question)
    way = question.along_load(nodes[0])
    freedom = (nodes[0], for_library(way))
    answer = 1 / question.solution.influence(freedom, freedom)
    return [Asked(f"the stiffness at {nodes[0]}", answer)]
