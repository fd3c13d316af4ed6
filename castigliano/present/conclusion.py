"""The end of a working: the numbers put in, the result in words, and the shares."""

from collections import defaultdict
from collections.abc import Iterator

import sympy
from sympy import Expr

from castigliano.algebra import Scalar
from castigliano.analysis.derivation import Derivation
from castigliano.analysis.questions import Displacement, Question, Reaction, Separation
from castigliano.errors import InputError
from castigliano.model.parts import is_turn
from castigliano.present.contributions import Share, rough_size
from castigliano.present.document import Block, Equation, Heading, Inline, Paragraph, Table
from castigliano.present.notation import Math, digits, with_numbers
from castigliano.present.scribe import Scribe, capital
from castigliano.present.words import direction_words
from castigliano.values import ANGLE, s

_ONLY = {"Member": "All of it comes from {}.", "Effect": "Every share is from the {} term."}
MAX_SHARES = 12
MAX_SUBSTITUTED = 60  # operations, past which a formula full of numbers helps nobody


def numbers(scribe: Scribe, name: Math, unit: str) -> Iterator[Block]:
    subject = scribe.subject
    if subject.number is None:
        return
    values, result = subject.values, scribe.quantity(subject.number, subject.dimension, unit)
    symbols = sorted(subject.expr.free_symbols, key=str)
    if symbols:
        derived = [each for each in symbols if values.formula(each).free_symbols]
        needed = sorted(
            {*symbols, *(x for each in derived for x in values.formula(each).free_symbols)}
            - {*derived},
            key=str,
        )
        parts: list[str | Math] = []
        for each in (*needed, *derived):
            sides = [
                scribe.math(each),
                *[scribe.math(values.formula(each))] * (each in derived),
                scribe.value_of(each),
            ]
            parts += [
                ", ",
                Math(" = ".join(x.latex for x in sides), " = ".join(x.plain for x in sides)),
            ]
        yield Paragraph(["Put in ", *parts[1:], ":"])
    is_regular = not (subject.solver and subject.solver.values_are_special)
    if symbols and is_regular and sympy.count_ops(subject.expr) <= MAX_SUBSTITUTED:
        filled = with_numbers(
            subject.expr, {each: scribe.value_of(each) for each in symbols}, scribe.loads
        )
        yield Equation([name, filled, result])
    elif symbols or unit or not subject.expr.is_Float:
        yield Equation([name, result])


def in_words(scribe: Scribe, question: Question, unit: str) -> Iterator[Block]:
    subject = scribe.subject
    if subject.expr == 0 or subject.number == 0:
        yield Paragraph(f"{capital(subject.title)} is zero.")
        return
    if subject.number is not None:
        sign, size = (
            (1 if subject.number > 0 else -1),
            scribe.quantity(abs(subject.number), subject.dimension, unit),
        )
    else:
        sign = 1 if subject.expr.is_positive else -1 if subject.expr.is_negative else 0
        size = scribe.math(subject.expr * (sign or 1))
    claim = _claim(question, sign or 1)
    if claim and not sign:
        yield Paragraph(f"Where this is positive, {claim}.")
    elif claim:
        is_angle = subject.dimension == ANGLE and subject.number is not None
        degrees = (
            [", or ", scribe.quantity(abs(subject.number or 0), ANGLE, "deg")] if is_angle else []
        )
        yield Paragraph(
            [
                f"So {claim}{', with a size of' if isinstance(question, Reaction) else ' by'} ",
                size,
                *degrees,
                ".",
            ]
        )


def _claim(question: Question, sign: int) -> str:
    if isinstance(question, Separation):
        return f"{question.a} and {question.b} move {'apart' if sign > 0 else 'together'}"
    if not isinstance(question, Displacement | Reaction):
        return ""
    way = direction_words(tuple(sign * each for each in question.direction)).words
    turns = is_turn(question.direction)
    if isinstance(question, Reaction):
        return (
            f"the support at {question.node} {'turns' if turns else 'pushes'} the structure {way}"
        )
    subject = f"{question.member} at {question.node}" if question.member else question.node
    return f"{subject} {'turns' if turns else 'moves'} {way}"


def share_tables(
    derivation: Derivation, scribe: Scribe, shares: list[Share], unit: str
) -> Iterator[Block]:
    algebra = derivation.algebra
    total = algebra.total(size for _, size in shares)
    tables: list[Block] = []
    for heading, key in (
        ("Member", lambda term: term.name),
        ("Effect", lambda term: term.store.effect),
    ):
        groups = defaultdict(list)
        for term, size in shares:
            groups[key(term)].append(size)
        sums = {name: algebra.total(sizes) for name, sizes in groups.items()}
        sums = {name: size for name, size in sums.items() if not algebra.is_zero(size)}
        if len(sums) > 1:
            tables.append(_share_table(derivation, scribe, heading, sums, total, unit))
        elif sums:
            tables.append(Paragraph(_ONLY[heading].format(*sums)))
    if all(isinstance(each, Paragraph) for each in tables) and tables:
        term = next(term for term, size in shares if not algebra.is_zero(size))
        tables = [Paragraph(f"All of it comes from the {term.store.effect} term of {term.name}.")]
    if tables:
        yield Heading("Shares")
        yield from tables


def _share_table(
    derivation: Derivation,
    scribe: Scribe,
    heading: str,
    sums: dict[str, Scalar],
    total: Scalar,
    unit: str,
) -> Table:
    algebra, subject = derivation.algebra, scribe.subject
    names = sorted(sums, key=lambda name: -abs(rough_size(derivation, sums[name])))
    shown = {name: sums[name] for name in names[:MAX_SHARES]}
    if rest := names[MAX_SHARES:]:
        shown[f"{len(rest)} others"] = algebra.total(sums[name] for name in rest)
    rows: list[list[Inline]] = []
    for name, size in shown.items():
        formula = algebra.express(size)
        number = _number(scribe, formula) if subject.number is not None else None
        part = None if algebra.is_zero(total) else _number(scribe, algebra.express(size / total))
        rows.append([
            name,
            scribe.math(formula) if algebra.is_exact else "",
            "" if number is None else scribe.quantity(number, subject.dimension, unit),
            "" if part is None else f"{digits(round(100 * part, 2), 4)} %",
        ])  # fmt: skip
    kept = [index for index in range(4) if any(row[index] for row in rows)]
    header = [heading, "Formula", "Value", "Share"]
    return Table(
        [header[index] for index in kept], [[row[index] for index in kept] for row in rows]
    )


def _number(scribe: Scribe, formula: Expr) -> float | None:
    try:
        return None if formula.has(s) else scribe.subject.values.number(formula)
    except InputError:
        return None
