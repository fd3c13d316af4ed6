"""The solution as a lecturer writes it: question, load, reactions, members, result, shares."""

from collections.abc import Iterator, Sequence
from dataclasses import replace

import sympy

from castigliano.analysis.derivation import Derivation, Probe
from castigliano.analysis.elements import RIGIDITIES
from castigliano.analysis.questions import (
    DeflectedShape,
    Displacement,
    Energy,
    Flexibility,
    InternalForce,
    Question,
    Reaction,
    Separation,
)
from castigliano.present.conclusion import in_words, numbers, share_tables
from castigliano.present.contributions import Contributions, Share, along_member
from castigliano.present.document import Block, Document, Equation, Heading, Paragraph
from castigliano.present.notation import Math, label, written_sum
from castigliano.present.reactions import Reactions, energy_label
from castigliano.present.scribe import Scribe, Subject, capital, derivative, joined
from castigliano.present.words import direction_words
from castigliano.values import ANGLE, s

MAX_ADDENDS = 8
_UNIT_LOADS = (
    "Put a unit load at each of the two places in turn, with no other load. The flexibility is the "
    "integral of the product of the two sets of internal forces, over the rigidity."
)


def working(subject: Subject, question: Question) -> Document:
    assert subject.solver
    if isinstance(question, Flexibility):
        return sequel([Paragraph(_UNIT_LOADS)], subject)
    derivation, scribe = Derivation(subject.solver.analysis(question), question), Scribe(subject)
    blocks = [Heading("The question"), *_question(derivation, scribe)]
    if probe := derivation.probe:
        scribe.introduce(probe.symbol, probe.dimension)
        blocks += [
            Heading("The load to differentiate by"),
            *_probe(derivation, scribe, probe, question),
        ]
    title = "Reactions and redundants" if derivation.statics.redundancy else "Reactions"
    blocks += [Heading(title), *Reactions(derivation, scribe).blocks()]
    if probe or isinstance(question, Energy):
        blocks += _by_members(derivation, scribe, question)
    else:
        blocks += _direct(derivation, scribe, question)
    return Document(_numbered(blocks))


def sequel(earlier: Sequence[Block], subject: Subject) -> Document:
    """The working of an answer that was made from another: that one's, and one more step."""
    scribe = Scribe(subject)
    name = Math(r"\text{result}", "result")
    step: list[Block] = [Heading("From this") if earlier else Heading("Result")]
    step += [
        Paragraph(f"{capital(subject.title)} is:"),
        Equation([name, scribe.math(subject.expr, subject.dimension)]),
    ]
    return Document([*earlier, *step, *numbers(scribe, name, scribe.unit_for(subject.dimension))])


def _numbered(blocks: list[Block]) -> list[Block]:
    steps = [each for each in blocks if isinstance(each, Heading) and each.level == 1]
    return [
        replace(each, text=f"{steps.index(each) + 1}. {each.text}")
        if isinstance(each, Heading) and each in steps
        else each
        for each in blocks
    ]


def _question(derivation: Derivation, scribe: Scribe) -> Iterator[Block]:
    neglected: dict[str, list[str]] = {}
    beams = [each for each in derivation.statics.members.values() if each.member.bends]
    for member, element, _ in beams:
        for effect in dict.fromkeys(
            RIGIDITIES[each][0]
            for each in element.components
            if not element.counts(each, derivation.analysis.effects)
        ):
            neglected.setdefault(effect, []).append(member.name)
    kinds = [
        effect + (f" (in {joined(names)})" if len(names) < len(beams) else "")
        for effect, names in neglected.items()
    ]
    omitted = (
        f"{capital(joined(kinds))} energy {'is' if len(kinds) == 1 else 'are'} neglected."
        if kinds
        else "No energy is neglected."
    )
    yield Paragraph(f"Find {scribe.subject.title}. {omitted} {scribe.note_on_units}".strip())
    if conditions := list(dict.fromkeys(derivation.algebra.signs.conditions)):
        shown = [part for each in conditions for part in (", ", _inequality(scribe, each))]
        yield Paragraph(["The formulas hold for ", *shown[1:], "."])


def _inequality(scribe: Scribe, positive: sympy.Expr) -> Math:
    more = sympy.Add(
        *(each for each in sympy.Add.make_args(positive) if not each.could_extract_minus_sign())
    )
    small, large = scribe.math(more - positive), scribe.math(more)
    return Math(f"{small.latex} < {large.latex}", f"{small.plain} < {large.plain}")


def _probe(
    derivation: Derivation, scribe: Scribe, probe: Probe, question: Question
) -> Iterator[Block]:
    name = scribe.math(probe.symbol)
    value = scribe.with_unit(derivation.algebra.express(probe.value), probe.dimension)
    if isinstance(question, Separation):
        kind, place = (
            "pair of forces",
            f"{'apart' if probe.sense > 0 else 'together'} at {question.a} and {question.b}",
        )
    else:
        assert isinstance(question, Displacement)
        kind = "moment" if scribe.subject.dimension == ANGLE else "force"
        way = direction_words(tuple(probe.sense * each for each in question.direction)).words
        place = f"{way} {f'on {question.member} ' * bool(question.member)}at {question.node}"
    if probe.kind == "dummy":
        yield Paragraph([
            f"No {kind} acts just as the question needs, so there is none to differentiate by. Add a dummy {kind} ",
            name, f", acting {place}, and set it to zero once the derivative is taken.",
        ])  # fmt: skip
    elif probe.kind == "real":
        yield Paragraph([f"The {kind} ", name, f" acts {place}, so no dummy load is needed."])
    else:
        yield Paragraph(
            [
                f"A {kind} of ",
                value,
                f" acts {place}. Call it ",
                name,
                " until the derivative is taken.",
            ]
        )
    if probe.kind == "shared":
        yield Paragraph(
            [
                value,
                " stands elsewhere in the problem too. Differentiating by it would vary all of those together, and add their movements to the one that is wanted.",
            ]
        )
    if probe.sense < 0:
        yield Paragraph(
            "It acts against the direction that is asked for, so the answer is minus the derivative."
        )
    if energy_label(derivation).plain != "U":
        yield Paragraph(
            [
                "With a nonlinear spring or an imposed movement, it is the complementary energy ",
                energy_label(derivation),
                " that must be differentiated.",
            ]
        )


def _by_members(derivation: Derivation, scribe: Scribe, question: Question) -> Iterator[Block]:
    probe, subject = derivation.probe, scribe.subject
    if probe:
        stem = "theta" if subject.dimension == ANGLE else "delta"
        taken = {each.name for each in derivation.statics.model.symbols}
        name = label(stem := stem if stem not in taken else "Theta" if stem == "theta" else "Delta")
        shares, unit = derivation.analysis.shares(probe.unit), _unit(scribe)
    else:
        assert isinstance(question, Energy)
        stem, name = "U", Math("U^{*}", "U*") if question.complementary else label("U")
        shares, unit = (
            question.shares(derivation.analysis),
            scribe.unit_for(subject.dimension, is_energy=True),
        )
    contributions = Contributions(derivation, scribe, shares, stem)
    yield Heading("Member by member")
    yield from _method(derivation, scribe)
    yield from contributions.blocks()
    yield Heading("Result")
    yield from _total(derivation, scribe, name, contributions.addends)
    yield from numbers(scribe, name, unit)
    yield from in_words(scribe, question, unit)
    signed: list[Share] = [(term, size * (probe.sense if probe else 1)) for term, size in shares]
    yield from share_tables(derivation, scribe, signed, unit)


def _unit(scribe: Scribe) -> str:
    return "rad" if scribe.subject.dimension == ANGLE else scribe.unit_for(scribe.subject.dimension)


def _method(derivation: Derivation, scribe: Scribe) -> Iterator[Block]:
    if not any(each.member.bends for each in derivation.statics.members.values()):
        return
    solved = "Put the redundants into the internal forces. " * bool(derivation.statics.redundancy)
    signs = "Tension is positive, and so is a moment that sags a member drawn from left to right."
    if len(derivation.statics.freedoms) > 3:
        signs = "Internal forces are in each member's own axes, with x from its first node to its second."
    if derivation.probe:
        yield Paragraph(
            f"{solved}Differentiate under the integral sign: each internal force, times its derivative, over its rigidity. {signs}"
        )
    else:
        yield Paragraph(
            f"{solved}Integrate the square of each internal force over twice its rigidity. {signs}"
        )


def _total(
    derivation: Derivation, scribe: Scribe, name: Math, addends: list[sympy.Expr]
) -> Iterator[Block]:
    probe, subject, sides = derivation.probe, scribe.subject, [name]
    sense = probe.sense if probe else 1
    if probe:
        rate = derivative(energy_label(derivation), scribe.math(probe.symbol))
        sides.append(rate if sense > 0 else Math(f"-{rate.latex}", f"−{rate.plain}"))
    if probe and probe.kind == "dummy":
        yield Paragraph(
            ["Add the contributions, with the dummy ", scribe.math(probe.symbol), " at zero:"]
        )
    else:
        yield Paragraph("Add the contributions:")
    addends = [sense * each for each in addends if each != 0]
    if 1 < len(addends) <= MAX_ADDENDS:
        sides.append(written_sum([scribe.math(each) for each in addends]))
    total = scribe.with_unit(subject.expr, subject.dimension)
    yield Equation([*sides, total] if total.plain != sides[-1].plain else sides)


def _direct(derivation: Derivation, scribe: Scribe, question: Question) -> Iterator[Block]:
    """For a reaction, an internal force or a deflected shape."""
    subject, name = (
        scribe.subject,
        label("R", question.node) if isinstance(question, Reaction) else label("delta"),
    )
    if isinstance(question, DeflectedShape):
        yield Heading("A dummy load at the place s")
        yield from along_member(derivation, scribe, question)
    yield Heading("Result")
    if isinstance(question, InternalForce):
        name = label("V" if question.sign < 0 else question.component, question.member)
        start = derivation.statics.model.members[question.member].a
        yield Paragraph(
            [
                f"Cut {question.member} at a distance ",
                scribe.math(s),
                f" from {start}. The equilibrium of either side gives {subject.title}:",
            ]
        )
    else:
        yield Paragraph(f"{capital(subject.title)} is:")
    yield Equation([name, scribe.math(subject.expr, subject.dimension)])
    yield from numbers(scribe, name, _unit(scribe))
    yield from in_words(scribe, question, _unit(scribe))
