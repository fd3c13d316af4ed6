"""The usual table of F, L/AE, ∂F/∂P and their product."""

from collections.abc import Iterator

from sympy import Expr

from castigliano.report.document import Block, Heading, Inline, Paragraph, Table
from castigliano.report.notation import Math, derivative, label
from castigliano.report.working.writer import Share, Writer
from castigliano.solver.distribution import ONE
from castigliano.values import FORCE, STIFFNESS, Dimension


def fits_the_table(writer: Writer, shares: list[Share]) -> bool:
    """Whether these are of a linear bar or spring, with one force and rigidity all along."""
    term = shares[0][0]
    if len(shares) > 1 or term.is_support or term.deformation.missing:
        return False
    member, element, _ = writer.statics.members[term.name]
    return (
        not member.bends and list(term.deformation.strain) == [ONE] and not element.load_force("N")
    )


def truss_table(
    writer: Writer, shares: list[Share], total: Expr, dimension: Dimension
) -> Iterator[Block]:
    kinds = sorted({writer.model.members[term.name].kind for term, _ in shares})
    yield Heading(" and ".join(f"{each}s" for each in kinds).capitalize(), 2)
    words: list[str | Math] = ["Each force is constant along its member, and tension is positive."]
    if len(kinds) > 1:
        words.append(" For a spring, 1/k stands in place of L/AE.")
    if data := writer.varied_at_its_value:
        words += [" The last column is taken with ", data, "."]
    yield Paragraph(words)
    per = Math(r"\frac{L}{AE}", "L/AE") if "bar" in kinds else Math(r"\frac{1}{k}", "1/k")
    header: list[Inline] = ["Member", label("F"), per, *_last_columns(writer, per)]
    rows = [_row(writer, share, dimension) for share in shares]
    yield Table(header, [*rows, ["Sum", *[""] * (len(header) - 2), writer.math(total)]])


def _last_columns(writer: Writer, per: Math) -> list[Math]:
    if not writer.varied:
        return [Math(rf"\frac{{F^{{2}}}}{{2}}\,{per.latex}", f"(F²/2)·({per.plain})")]
    rate = derivative(label("F"), writer.math(writer.varied.symbol))
    return [rate, Math(rf"F\,{per.latex}\,{rate.latex}", f"F·({per.plain})·{rate.plain}")]


def _row(writer: Writer, share: Share, dimension: Dimension) -> list[Inline]:
    (term, size), derivation = share, writer.derivation
    length = writer.statics.members[term.name].element.path.length
    force = derivation.internal(derivation.solved, term.name, "N")
    cells = [
        writer.linear({key: each.get(ONE, 0) for key, each in force.items()}, FORCE),
        writer.formula(term.deformation.strain[ONE] * length, STIFFNESS**-1),
    ]
    if writer.varied:
        rate = writer.analysis.internal(term.name, "N", derivation.rates).get(ONE, 0)
        cells.append(writer.formula(rate, FORCE / writer.varied.dimension))
    return [term.name, *map(writer.math, (*cells, writer.formula(size, dimension)))]
