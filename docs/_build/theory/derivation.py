"""A `derive` block: its steps, each checked or marked as taken on trust, then typeset.

    varies N: s                              N is an arbitrary function of s (not shown)
    assume sigma = N/A | A note, in Markdown.
    check area(sigma^2/(2*E)) = N^2/(2*E*A)  every = is checked; ~ checks a rounded number
      = N*sigma/(2*E)                        an indented line is a new row of the same step
      key axial-energy                       a number, and the lasting anchor #eq-axial-energy
      code energy.axial                      links to the reference
      example examples/bent_bar              links to the page of that feature
    solve diff(U, X) = 0 => X = P/2          the only root is checked, then adopted

`define`, `assume`, `given` and `apply` adopt an equation unchecked, and say so. Equations parted
by semicolons share one label. What is adopted holds until the next heading.
"""

import re
from dataclasses import dataclass, field
from itertools import pairwise

from .algebra import Facts
from .formula import parse, tex

LABELS = {
    "define": "Definition",
    "assume": "Assumption",
    "given": "Given",
    "apply": "Applied",
    "check": "Checked",
    "solve": "Checked",
}
_RELATION = re.compile(r"(=>|=|~)")
_RELATION_TEX = {"=": "=", "~": r"\approx"}


class DerivationError(Exception):
    """A step on a theory page is false or cannot be read."""


@dataclass
class Step:
    """One line of a derivation, with the indented lines under it."""

    kind: str
    line: int
    rows: list[str] = field(default_factory=list)
    note: str = ""
    key: str = ""
    code: list[str] = field(default_factory=list)
    examples: list[str] = field(default_factory=list)


def read_steps(block: str, first_line: int) -> list[Step]:
    """The steps of a block."""
    steps: list[Step] = []
    for number, line in enumerate(block.splitlines(), first_line):
        if not line.strip():
            continue
        text, _, note = line.partition("|")
        word, _, rest = text.strip().partition(" ")
        if not (steps and line.startswith(" ")):
            steps.append(Step(word, number, [rest]))
        elif word == "key":
            steps[-1].key = rest.strip()
        elif word in ("code", "example"):
            (steps[-1].code if word == "code" else steps[-1].examples).extend(rest.split())
        elif word:
            steps[-1].rows.append(text)
        steps[-1].note = f"{steps[-1].note} {note.strip()}".strip()
    return steps


def work(step: Step, facts: Facts) -> list[str]:
    """Check or adopt a step's equations, and return the TeX of the very trees that were used."""
    if step.kind == "varies":
        names, _, variables = step.rows[0].partition(":")
        facts.vary(names.split(), variables.split())
        return []
    equations = "\n".join(step.rows).split(";")
    return [_equation(step.kind, text.split("\n"), facts) for text in equations]


def _equation(kind: str, rows: list[str], facts: Facts) -> str:
    parts = _RELATION.split(" ".join(rows))
    sides, relations = [parse(part) for part in parts[::2]], parts[1::2]
    if kind == "solve" and relations == ["=", "=>", "="]:
        facts.solve(sides[:2], *sides[2:])
        left, right, unknown, root = map(tex, sides)
        return rf"{left} = {right} \quad\Rightarrow\quad {unknown} = {root}"
    if kind == "check" and relations and "=>" not in relations:
        for relation, pair in zip(relations, pairwise(sides), strict=True):
            (facts.check if relation == "=" else facts.check_rounding)(*pair)
    elif kind in LABELS.keys() - {"check", "solve"} and relations == ["="]:
        facts.adopt(*sides)
    else:
        raise ValueError(f"this is not the form of a step; the kinds are {', '.join(LABELS)}")
    return _chain([tex(side) for side in sides], relations, rows)


def _chain(sides: list[str], relations: list[str], rows: list[str]) -> str:
    """Sides joined by their signs, in rows that break where the author broke them."""
    links = (
        f"{_RELATION_TEX[sign]} {side}" for sign, side in zip(relations, sides[1:], strict=True)
    )
    lines = [" ".join(next(links) for _ in _RELATION.findall(row)) for row in rows]
    if len(lines) == 1:
        return f"{sides[0]} {lines[0]}"
    if not lines[0]:  # a long left side has a row to itself
        lines[0], sides = sides[0], [""]
    return rf"\begin{{aligned}} {sides[0]} &" + r" \\ &".join(lines) + r" \end{aligned}"
