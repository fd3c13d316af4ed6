"""Reactions, internal forces, stresses and energies."""

from collections.abc import Callable
from functools import partial, reduce
from operator import add

from castigliano import Answer
from castigliano.answer import Origin
from castigliano.errors import InputError
from castigliano.model.words import INTERNAL_FORCES
from castigliano.places import legs_of, segment_at
from castigliano.solver.data import ProblemData
from castigliano.spec.asking.asked import Asked, greatest_of, is_zero, negated
from castigliano.spec.asking.curves import along, is_greatest
from castigliano.spec.asking.movements import change_of_length, named
from castigliano.spec.asking.question import AXES, Question
from castigliano.spec.language.matcher import Phrase
from castigliano.spec.phrases import canonical
from castigliano.spec.problem.aims import shaft_axis
from castigliano.spec.problem.directions import for_library
from castigliano.spec.problem.members import parts_of
from castigliano.spec.problem.site import Point, Span
from castigliano.spec.problem.stated import Mendable
from castigliano.spec.script import Traced
from castigliano.values import NONE

_INTERNAL = {"moment": "M", "shear": "V", "torque": "T", "force": "N"}


# Reactions.


def _supports(question: Question, *kinds: str) -> list[str]:
    """The nodes named, or else each that has such a support."""
    question.spans()
    held = question.site.supports
    is_prop = "prop" in question.clause.text.lower()
    wanted = (
        ("roller", "spring")
        if is_prop
        else kinds or {x for each in held.values() for x in each} - {"free"}
    )
    return question.nodes() or [node for node, own in held.items() if set(own).intersection(wanted)]


def _reaction(question: Question, node: str, way: Point) -> Asked:
    return Asked(
        named("reaction", f"at {node}", way), question.solution.reaction(node, for_library(way))
    )


def _reaction_moment(question: Question, node: str, way: Point) -> Asked:
    axis = for_library(way)
    if not isinstance(axis, str):
        raise InputError("Ask for a reaction moment about x, y or z.")
    answer = question.solution.reaction(node, f"{axis[:-1]}r{axis[-1]}")
    return Asked(named("reaction moment", f"at {node}", way, True), answer)


def reaction(question: Question) -> list[Asked]:
    is_everywhere, nodes = not question.clause.places, _supports(question)
    is_thrust = bool(question.clause.all("measure", "thrust"))
    question.take("qualifier", "total")
    ways = AXES[:2] if question.model.is_plane else (AXES[0], AXES[2], AXES[1])
    if is_thrust and is_everywhere:
        nodes = nodes[:1]
    found = []
    for node in nodes:
        ask, (way, has_sense) = partial(_reaction, question, node), question.way(node)
        if way is not None or is_thrust:
            found.append(question.directed(ask, way or AXES[0], has_sense))
        elif question.is_listing:
            found += _components(question, node, ways)
        else:
            found.append(question.undirected(ask, ways, f"reaction at {node}"))
    return found


def _components(question: Question, node: str, ways: tuple[Point, ...]) -> list[Asked]:
    """Each force and moment of a support that is not zero."""
    turns = AXES[2:] if question.model.is_plane else AXES
    found = [question.directed(partial(_reaction, question, node), x, False) for x in ways]
    moments = [
        question.directed(partial(_reaction_moment, question, node), x, False) for x in turns
    ]
    return [x for x in found + moments if not is_zero(x.answer.value)] or found[-1:]


def reaction_moment(question: Question) -> list[Asked]:
    axis, nodes = question.turn(), _supports(question, "fixed")
    is_torque = question.clause.all("measure", "reaction_torque") and not question.model.is_plane
    found = []
    for node in nodes:
        about = axis or AXES[2]
        if is_torque and not question.clause.all("direction", "about"):
            about = [each * (axis[2] if axis else 1) for each in shaft_axis(question.site, node)]
        found.append(
            question.directed(partial(_reaction_moment, question, node), about, axis is not None)
        )
    return found


# Along members.


def internal(question: Question) -> list[Asked]:
    clause = question.clause
    (measure,) = clause.all("measure") or [None]
    if measure and measure["symbol"]:
        name = canonical(measure["symbol"], {each: each for each in INTERNAL_FORCES}, "force")
    else:
        name = _INTERNAL[measure.name] if measure else "N"
    question.take("direction", *{"N": ("axial",), "V": ("across",)}.get(name, ("",)))
    senses = question.take("direction", "tension", "compression") if name == "N" else []
    senses += question.take("qualifier", "sagging", "hogging") if name == "M" else []
    if len({each.name for each in senses}) > 1:
        raise InputError(
            f'"{senses[0].text}" and "{senses[1].text}" are opposites. Keep one of them.'
        )
    sense = senses[0].name if senses else ""
    if found := _of_a_spring(question, name, sense, measure is None):
        return found
    return _on_members(
        question, partial(_internal, question, name, sense), bool(sense), name == "N"
    )


def _of_a_spring(question: Question, name: str, sense: str, is_bare: bool) -> list[Asked]:
    """The compression of a spring is a length; and a spring that is a support has a reaction."""
    parts = parts_of(question.clause)
    if (
        name != "N"
        or not parts
        or not parts[0]["noun"]
        or parts[0]["noun"].name not in ("spring", "helix")
    ):
        return []
    nodes = [node for node, kinds in question.site.supports.items() if "spring" in kinds]
    is_length = is_bare and sense == "compression" and " in " not in question.clause.text
    if any(each.all_words & {"spring", "helix"} for each in question.site.members.pieces):
        return change_of_length(question, -1) if is_length else []
    question.take("part"), question.take("extent"), question.take("qualifier", "greatest")
    nodes = question.nodes() or nodes
    found = []
    for node in nodes:
        axis = next(
            x.direction[:3]
            for x in question.model.supports
            if x.node == node and x.stiffness is not None
        )
        ask = (
            partial(_reaction, question, node) if not is_length else partial(_yield, question, node)
        )
        found.append(question.directed(ask, axis, False))
    return found


def _yield(question: Question, node: str, way: Point) -> Asked:
    return Asked(
        named("deflection", f"of {node}", way),
        question.solution.displacement(node, for_library(way)),
    )


def _internal(
    question: Question, name: str, sense: str, span: Span, pick: Callable[[Asked], Asked]
) -> Asked:
    """`pick` takes the curve to the value that is wanted."""
    solution = question.solution
    curve = solution.axial_force(span.name) if name == "N" else solution.internal(span.name, name)
    noun = INTERNAL_FORCES[name] if len(name) == 1 else f"internal force {name}"
    asked = pick(Asked(f"the {noun} in {span.name}", curve))
    if sense:
        is_reversed = (sense in ("compression", "hogging")) != _is_upside_down(question, name, span)
        words = (
            asked.words.replace("axial force", sense)
            if name == "N"
            else asked.words.replace(noun, f"{sense} {noun}")
        )
        return Asked(words, negated(asked.answer) if is_reversed else asked.answer)
    return asked if question.is_signed else asked.by_size()


def _is_upside_down(question: Question, name: str, span: Span) -> bool:
    """A moment is positive in sagging only on a member that runs from left to right."""
    if name != "M":
        return False
    runs = {
        round(question.site.heading(x.member.a, x.member.b)[0], 9) > 0
        for x in legs_of(question.model, span.name)
    }
    if len(runs) > 1 or question.site.lie(span) == "vertical":
        raise InputError(
            f"On {span.name}, sagging and hogging could be either. Leave the word out."
        )
    return not runs.pop()


def _on_members(
    question: Question, ask: Callable[..., Asked], has_sense: bool, is_listed: bool
) -> list[Asked]:
    """At nodes, at a distance, at its greatest, or all along."""
    distance, nodes = question.distance(), question.nodes()
    if nodes:
        question.take("qualifier", "greatest")
        spans, sides = question.spans(), question.take("qualifier", "just")
        return [
            _at_node(question, ask, node, spans, sides[0]["side"].name if sides else "")
            for node in nodes
        ]
    spans = (
        question.members()
        if is_listed
        else question.spans() or question.site.runs(question.site.members.pieces)
    )
    if (
        is_listed
        and not parts_of(question.clause)
        or any(x["scope"] for x in parts_of(question.clause))
    ):
        spans = (
            [Span(x.label, x.a, x.b) for x in question.site.members.pieces]
            if not parts_of(question.clause)
            else spans
        )
    if not distance and not is_greatest(question):
        return [ask(span, lambda curve: curve) for span in spans]
    found = []
    for span in spans:
        found.append(ask(span, partial(_picked, question, distance, has_sense, partial(ask, span))))
    if distance or len(found) == 1:
        return found
    if question.clause.all("qualifier", "place"):
        raise Mendable("Say along which member.", "", f"in {spans[0].name}")
    return [max(found, key=lambda x: x.answer.value) if has_sense else greatest_of(found)]


def _picked(
    question: Question,
    distance: str | None,
    has_sense: bool,
    ask: Callable[..., Asked],
    curve: Asked,
) -> Asked:
    if not has_sense or distance:
        return along(question, [curve], distance)[0]
    # The sign that the sense will put on it says which side of zero is wanted.
    is_reversed = ask(lambda _: Asked("", Traced(1, "1"))).answer.value < 0
    return along(question, [curve], None, is_one_sided=True, side=-1 if is_reversed else 1)[0]


def _at_node(
    question: Question, ask: Callable[..., Asked], node: str, spans: list[Span], side: str
) -> Asked:
    """Where segments meet, it must have one size on all of them, or the side must be named."""
    model, site = question.model, question.site
    segments = [
        x for span in spans for x in segment_at(model, span.name, node)
    ] or model.members_at(node)
    segments = [each for each in segments if each.bends] or segments
    far = {x.name: x.b if x.a == node else x.a for x in segments}
    if side:
        segments = [
            x for x in segments if far[x.name] == site.farthest([*far.values(), node], side)
        ]

    def at_end(is_start: bool, curve: Asked) -> Asked:
        return Asked(
            f"{curve.words} at {node}", curve.answer.at(0 if is_start else curve.answer.length)
        )

    found = [ask(Span(x.name, x.a, x.b), partial(at_end, x.a == node)) for x in segments]
    if not found:
        raise InputError(f"No member meets {node} on that side. Name the member.")
    sizes = [abs(each.answer.value) for each in found]
    if any(not _are_alike(sizes[0], each) for each in sizes[1:]):
        both = " and ".join(
            f"{each.answer.value} in {x.name}" for each, x in zip(found, segments, strict=True)
        )
        raise Mendable(
            f"At {node} it changes: it is {both}. Say in which.", "", f"in {segments[0].name}"
        )
    return found[0]


def _are_alike(one: Answer, other: Answer) -> bool:
    if one.data.is_floating:
        return abs(float(one) - float(other)) <= 1e-8 * max(float(one), float(other), 1e-4)
    return one == other


def stress(question: Question) -> list[Asked]:
    (measure,) = question.clause.all("measure")
    senses = question.take("direction", "tension", "compression")
    rims = question.take("qualifier", "fibre")
    fibre = (rims[0]["side"] or rims[0]["rim"]).name if rims else None
    ends = [
        x
        for x in question.clause.places
        if (x["target"] or x)
        and any(
            y.name == "end" and y["which"].name in ("top", "bottom") and not y["node"]
            for y in x.within()
        )
    ]
    if (
        ends
        and not fibre
        and not question.site.line
        or ends
        and question.site.lie(question.site.line) != "vertical"
    ):  # type: ignore[arg-type]
        fibre = next(y["which"].name for y in ends[0].within() if y.name == "end")
        question.drop(ends[0])
    kind = (
        "axial"
        if question.take("direction", "axial")
        else measure["formula"] and measure["formula"].name
    )
    kinds = _kinds(question, kind)
    sense = senses[0].name if senses else ""

    def asked(kind: str) -> list[Asked]:
        return _stress(question, kind, fibre, sense)

    found = asked(kinds[0])
    if kinds[1:]:
        question.note(f'"{measure.text}" is taken as the {_STRESSES[kinds[0]]}.')
        found = [
            each._replace(others=[lambda x=x: asked(x)[0].positive() for x in kinds[1:]])
            for each in found
        ]  # type: ignore[misc]
    return found


_STRESSES = {
    "axial": "axial stress",
    "bending": "bending stress",
    "normal": "normal stress",
    "torsion": "torsional shear stress",
    "transverse_shear": "transverse shear stress",
    "max_shear": "Tresca shear stress",
    "principal": "principal stress",
    "von_mises": "von Mises stress",
}


def _kinds(question: Question, kind: str | None) -> list[str]:
    """In books "the shear stress" is VQ/It in a beam, and Tresca's in a shaft."""
    twists = not question.model.is_plane
    if kind == "shear":
        if twists:
            return ["max_shear", "torsion"] if question.site.is_bent else ["torsion"]
        return ["transverse_shear", "max_shear"] if question.site.is_bent else ["max_shear"]
    if kind is None and twists and not question.site.is_bent:
        return ["torsion"]
    return [kind or "normal"]


def _stress(question: Question, kind: str, fibre: str | None, sense: str) -> list[Asked]:
    def on(at: str | None, span: Span, pick: Callable[[Asked], Asked]) -> Asked:
        curve = question.solution.stress(span.name, kind, **({"fibre": at} if at else {}))
        asked = pick(
            Asked(
                f"the {_STRESSES[kind]}{f' at the {at} fibre' if at else ''} in {span.name}", curve
            )
        )
        if not sense:
            return asked.by_size()
        words = asked.words.replace("the greatest ", "the ").replace(
            "the ", f"the {'greatest ' * ('greatest' in asked.words)}{sense} ", 1
        )
        return Asked(words, negated(asked.answer) if sense == "compression" else asked.answer)

    bends = any(each.bends for each in question.model.members.values()) and question.site.is_bent
    is_curve = not is_greatest(question) and not question.clause.places
    if (
        is_curve
        and bends
        and not question.is_listing
        and kind != "axial"
        and all(x.kind != "bar" for x in question.site.members.pieces)
    ):
        question.note("With no place named, the greatest stress is taken.")
        question.add(Phrase("qualifier", "greatest", {}, "greatest"))
    if fibre or not sense or not bends or kind not in ("normal", "bending"):
        return _on_members(question, partial(on, fibre), bool(sense), True)
    fibres = (
        ("inner", "outer")
        if any(x.sweep for x in question.model.members.values())
        else ("top", "bottom")
    )
    found = []
    for each in fibres:
        found.append(_on_members(question, partial(on, each), True, True))
    return [max(pair, key=lambda x: x.answer.value) for pair in zip(*found, strict=True)]


# Of the whole.


def energy(question: Question) -> list[Asked]:
    (measure,) = question.clause.all("measure")
    question.take("qualifier", "total")
    if question.take("qualifier", "greatest") and not question.model.impact:
        raise Mendable("An energy is one value, not a curve.", "the greatest", "the")
    solution = question.solution
    is_strain = measure.name == "energy"
    whole = Asked(
        f"the {'strain' if is_strain else 'complementary'} energy",
        solution.energy() if is_strain else solution.complementary_energy(),
    )
    causes = [*filter(None, [measure["cause"]]), *question.take("cause")]
    effects = [(each["effect"] or each["other"]).name for each in causes]
    parts, spans = parts_of(question.clause), question.spans()
    pieces = question.site.members.pieces
    covered = (
        {x for part in parts for x in question.site.pieces(part)}
        if parts and not parts[0]["names"]
        else set()
    )
    is_all = covered == set(pieces) and not any(
        x.stiffness is not None for x in question.model.supports
    )
    is_each = parts and (
        parts[0]["scope"]
        and parts[0]["scope"].name == "each"
        and "all" not in parts[0].text.lower()
    )
    groups = [[each] for each in spans] if is_each else [[] if is_all else spans]
    return [share(whole, effects, [each.name for each in group]) for group in groups]


def share(whole: Asked, effects: list[str], members: list[str]) -> Asked:
    """The part of an energy or a deflection that some effects in some members make."""
    parts = [whole.answer.by_member[each] for each in members] or [whole.answer]
    parts = [part.by_effect[each] for part in parts for each in effects] or parts
    words = whole.words + "".join(f" due to {each}" for each in effects)
    return Asked(words + f" in {' and '.join(members)}" * bool(members), reduce(add, parts))


def redundancy(question: Question) -> list[Asked]:
    question.spans()
    count = question.solution.redundancy
    data = ProblemData.of(question.solution.value.solver)
    title = "the degree of redundancy"
    answer = Answer(count.value, NONE, title=title, data=data, origin=Origin("redundancy", ()))
    return [Asked(title, Traced(answer, f"cg.formula({count.source})"))]


def impact_factor(question: Question) -> list[Asked]:
    return [Asked("the impact factor", question.solution.impact_factor)]


def strain(question: Question) -> list[Asked]:
    """The change of a member's length over that length."""
    found = []
    for span in question.members():
        curve = question.solution.axial_force(span.name)
        ratio = question.solution.separation(span.a, span.b) / curve.length
        found.append(Asked(f"the strain in {span.name}", ratio).by_size())
    question.take("direction", "axial")
    return found
