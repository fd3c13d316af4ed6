"""The end of a working: the total, the numbers put in, and the result in words."""

from collections.abc import Iterator

import sympy
from sympy import Expr, Symbol

from castigliano.analysis.questions import Displacement, Question, Reaction, Separation
from castigliano.model.parts import is_turn
from castigliano.present.document import Block, Equation, Paragraph
from castigliano.present.notation import Math, derivative, related, with_numbers, written_sum
from castigliano.present.scribe import Scribe
from castigliano.present.words import capital, direction_words
from castigliano.values import ANGLE
from castigliano.working.writer import Writer

MAX_ADDENDS = 8
MAX_SUBSTITUTED = 60  # operations, past which a formula full of numbers helps nobody


def total(writer: Writer, name: Math, addends: list[Expr]) -> Iterator[Block]:
    probe, sides = writer.probe, [name]
    if probe and probe.kind == "dummy":
        dummy = writer.math(probe.symbol)
        yield Paragraph(["Add the contributions, with the dummy ", dummy, " at zero:"])
    else:
        yield Paragraph("Add the contributions:")
    if probe:
        rate = derivative(writer.energy, writer.math(probe.symbol))
        sides.append(rate if probe.sense > 0 else Math(f"-{rate.latex}", f"−{rate.plain}"))
    addends = [each * (probe.sense if probe else 1) for each in addends if each != 0]
    if 1 < len(addends) <= MAX_ADDENDS:
        sides.append(written_sum([writer.math(each) for each in addends]))
    result = writer.with_unit(writer.subject.expr, writer.subject.dimension)
    yield Equation(sides if result.plain == sides[-1].plain else [*sides, result])


def numbers(scribe: Scribe, name: Math, unit: str) -> Iterator[Block]:
    subject, solver = scribe.subject, scribe.setting.solver
    if subject.number is None:
        return
    sides = [scribe.quantity(subject.number, subject.dimension, unit)]
    if symbols := subject.expr.free_symbols:
        values = [
            part for each in _needed(scribe, symbols) for part in (", ", _given(scribe, each))
        ]
        yield Paragraph(["Put in ", *values[1:], ":"])
        is_regular = not (solver and solver.values_are_special)
        if is_regular and sympy.count_ops(subject.expr) <= MAX_SUBSTITUTED:
            filled = {each: scribe.value_of(each) for each in symbols}
            sides.insert(0, with_numbers(subject.expr, filled, scribe.loads))
    if sides[0].plain != scribe.with_unit(subject.expr, subject.dimension).plain:
        yield Equation([name, *sides])


def _needed(scribe: Scribe, symbols: set[Symbol]) -> list[Symbol]:
    """These symbols and those that their values are made of: loads first, formulas last."""
    values, needed = scribe.setting.values, set(symbols)
    for each in reversed(values.order):
        if each in needed:
            needed |= values.formula(each).free_symbols
    return sorted(
        needed, key=lambda x: (not values.formula(x).is_number, x not in scribe.loads, x.name)
    )


def _given(scribe: Scribe, symbol: Symbol) -> Math:
    formula = scribe.setting.values.formula(symbol)
    steps = [scribe.math(formula)] if formula.free_symbols else []
    return related("=", scribe.math(symbol), *steps, scribe.value_of(symbol))


def in_words(scribe: Scribe, question: Question, unit: str) -> Iterator[Block]:
    title, expr, dimension, number, _ = scribe.subject
    if expr == 0 or number == 0:
        yield Paragraph(f"{capital(title)} is zero.")
        return
    is_negative = expr.is_negative if number is None else number < 0
    claim = _claim(question, -1 if is_negative else 1)
    if not claim:
        return
    if number is None and is_negative is None:
        yield Paragraph(f"Where this is positive, {claim}.")
        return
    size: list[str | Math] = [scribe.math(-expr if is_negative else expr)]
    if number is not None:
        size = [scribe.quantity(abs(number), dimension, unit)]
        size += [", or ", scribe.quantity(abs(number), ANGLE, "deg")] if dimension == ANGLE else []
    yield Paragraph(
        [f"So {claim} {'with' if isinstance(question, Reaction) else 'by'} ", *size, "."]
    )


def _claim(question: Question, sign: int) -> str:
    if isinstance(question, Separation):
        return f"{question.a} and {question.b} move {'apart' if sign > 0 else 'together'}"
    if not isinstance(question, Displacement | Reaction):
        return ""
    way = direction_words(tuple(sign * each for each in question.direction)).words
    turns = is_turn(question.direction)
    if isinstance(question, Reaction):
        return f"the support at {question.node} acts {way} on the structure"
    subject = f"{question.member} at {question.node}" if question.member else question.node
    return f"{subject} {'turns' if turns else 'moves'} {way}"
