"""The end of a working: the total, the numbers put in, and the result in words."""

from collections.abc import Iterator

import sympy
from sympy import Expr, Symbol

from castigliano.model.parts import is_turn
from castigliano.model.words import capital, direction_words
from castigliano.report.document import Block, Equation, Paragraph
from castigliano.report.notation import Math, derivative, related, with_numbers, written_sum
from castigliano.report.quantities import QuantityWriter
from castigliano.report.working.writer import Writer
from castigliano.solver.questions import Displacement, Question, Reaction, Separation
from castigliano.values import ANGLE

MAX_ADDENDS = 8
MAX_SUBSTITUTED = 60  # operations, past which a formula full of numbers helps nobody


def total(writer: Writer, name: Math, addends: list[Expr]) -> Iterator[Block]:
    varied, sides = writer.varied, [name]
    if varied and varied.kind == "dummy":
        dummy = writer.math(varied.symbol)
        yield Paragraph(["Add the contributions, with the dummy ", dummy, " at zero:"])
    else:
        yield Paragraph("Add the contributions:")
    if varied:
        rate = derivative(writer.energy, writer.math(varied.symbol))
        sides.append(rate if varied.sense > 0 else Math(f"-{rate.latex}", f"−{rate.plain}"))
    addends = [each * (varied.sense if varied else 1) for each in addends if each != 0]
    if 1 < len(addends) <= MAX_ADDENDS:
        sides.append(written_sum([writer.math(each) for each in addends]))
    result = writer.with_unit(writer.subject.expr, writer.subject.dimension)
    yield Equation(sides if result.plain == sides[-1].plain else [*sides, result])


def numbers(writer: QuantityWriter, name: Math, unit: str) -> Iterator[Block]:
    subject, solver = writer.subject, writer.data.solver
    if subject.number is None:
        return
    sides = [writer.quantity(subject.number, subject.dimension, unit)]
    if symbols := subject.expr.free_symbols:
        values = [
            part for each in _needed(writer, symbols) for part in (", ", _given(writer, each))
        ]
        yield Paragraph(["Put in ", *values[1:], ":"])
        is_regular = not (solver and solver.values_are_special)
        if is_regular and sympy.count_ops(subject.expr) <= MAX_SUBSTITUTED:
            filled = {each: writer.value_of(each) for each in symbols}
            sides.insert(0, with_numbers(subject.expr, filled, writer.loads))
    if sides[0].plain != writer.with_unit(subject.expr, subject.dimension).plain:
        yield Equation([name, *sides])


def _needed(writer: QuantityWriter, symbols: set[Symbol]) -> list[Symbol]:
    """These symbols and those that their values are made of: loads first, formulas last."""
    values, needed = writer.data.values, set(symbols)
    for each in reversed(values.order):
        if each in needed:
            needed |= values.formula(each).free_symbols
    return sorted(
        needed, key=lambda x: (not values.formula(x).is_number, x not in writer.loads, x.name)
    )


def _given(writer: QuantityWriter, symbol: Symbol) -> Math:
    formula = writer.data.values.formula(symbol)
    steps = [writer.math(formula)] if formula.free_symbols else []
    return related("=", writer.math(symbol), *steps, writer.value_of(symbol))


def in_words(writer: QuantityWriter, question: Question, unit: str) -> Iterator[Block]:
    title, expr, dimension, number, _ = writer.subject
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
    size: list[str | Math] = [writer.math(-expr if is_negative else expr)]
    if number is not None:
        size = [writer.quantity(abs(number), dimension, unit)]
        size += [", or ", writer.quantity(abs(number), ANGLE, "deg")] if dimension == ANGLE else []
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
