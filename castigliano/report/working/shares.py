"""Each member's and each effect's share, so that a reader sees what dominates."""

from collections import defaultdict
from collections.abc import Iterable, Iterator

from castigliano.algebra import Scalar
from castigliano.errors import InputError
from castigliano.report.document import Block, Heading, Inline, Paragraph, Table
from castigliano.report.notation import digits
from castigliano.report.working.writer import Share, Writer

MAX_SHARES = 12


def share_tables(writer: Writer, shares: list[Share], unit: str) -> Iterator[Block]:
    members = _sums(writer, ((term.name, size) for term, size in shares))
    effects = _sums(writer, ((term.deformation.effect, size) for term, size in shares))
    if not members and not effects:
        return
    yield Heading("Shares")
    for heading, sums in (("Member", members), ("Effect", effects)):
        if len(sums) > 1:
            yield _table(writer, heading, sums, unit)
    sources = [f"the {name} term" for name in effects] if len(effects) == 1 else []
    sources += members if len(members) == 1 else []
    if sources:
        yield Paragraph(f"All of it comes from {' of '.join(sources)}.")


def _sums(writer: Writer, sizes: Iterable[tuple[str, Scalar]]) -> dict[str, Scalar]:
    groups = defaultdict(list)
    for name, size in sizes:
        groups[name].append(size)
    sums = {name: writer.algebra.total(each) for name, each in groups.items()}
    return {name: size for name, size in sums.items() if not writer.algebra.is_zero(size)}


def _table(writer: Writer, heading: str, sums: dict[str, Scalar], unit: str) -> Table:
    algebra = writer.algebra
    names = sorted(sums, key=lambda name: -writer.rough_size(sums[name]))
    shown = {name: sums[name] for name in names[:MAX_SHARES]}
    if rest := names[MAX_SHARES:]:
        shown[f"{len(rest)} others"] = algebra.total(sums[name] for name in rest)
    total = algebra.total(sums.values())
    rows = [[name, *_cells(writer, size, total, unit)] for name, size in shown.items()]
    return Table([heading, "Formula", "Value", "Share"], rows).without_empty_columns()


def _cells(writer: Writer, size: Scalar, total: Scalar, unit: str) -> list[Inline]:
    algebra = writer.algebra
    number = _number(writer, size)
    part = None if algebra.is_zero(total) else _number(writer, size / total)
    return [
        writer.math(algebra.express(size)) if algebra.is_exact else "",
        "" if number is None else writer.quantity(number, writer.subject.dimension, unit),
        "" if part is None else f"{digits(round(100 * part, 2), 4)} %",
    ]


def _number(writer: Writer, value: Scalar) -> float | None:
    try:
        return writer.data.values.number(writer.algebra.express(value))
    except InputError:
        return None
