"""What the steps of one scenario share: the structure so far, its solution, and the script."""

import re
from collections.abc import Collection, Iterator, Mapping
from typing import Any

import castigliano
from castigliano.errors import CastiglianoError, InputError
from castigliano.spec.compare import judge, judge_answers
from castigliano.spec.phrases import canonical
from castigliano.spec.reader import Step
from castigliano.spec.results import Check, Relation, Verdict
from castigliano.spec.script import Traced, source
from castigliano.spec.vocabulary import find_quantity
from castigliano.values import read_figure

_HEADER_WITH_UNIT = re.compile(r"(.+?) ?[(\[](.+)[)\]]")


class Context:
    """The state of one running scenario.

    Attributes:
        cg: The package, traced, so that `context.cg.sections.circle("d")` knows its own source.
        structure: The structure so far, once a step has described any of it.
        members: The two end nodes of each member, by name.
        symbols: Symbols, besides the structure's, that an expected formula may use.
        kept: A place for steps to keep things for later steps.
        refusal: The first refusal of a describing step, until a step expects or reports it.
    """

    def __init__(self) -> None:
        self.cg = Traced(castigliano, "cg")
        self.structure: castigliano.Structure | None = None
        self.solved: castigliano.Solution | None = None
        self.members: dict[str, tuple[str, str]] = {}
        self.symbols: set[Any] = set()
        self.kept: dict[str, Any] = {}
        self.refusal: tuple[int, CastiglianoError] | None = None
        self.checks: list[Check] = []
        self.script = ["import castigliano as cg", ""]
        self.step = Step(0, "", "")
        self.line = 0
        self._options: dict[str, Any] = {}

    def tell(self, method: str, /, *args: Any, **keywords: Any) -> None:
        """Call a method of the structure."""
        described = self._described()
        self.solved = None
        self.script.append(getattr(described, method)(*args, **keywords).source)

    def choose(self, **options: Any) -> None:
        """Set arguments of the next solve."""
        self._options |= options
        self.solved = None

    def assign(self, name: str, traced: Traced) -> Traced:
        """Give a value a name in the script."""
        self.script.append(f"{name} = {traced.source}")
        return Traced(traced.value, name)

    @property
    def solution(self) -> Traced:
        """The solution of the structure as it now stands."""
        if self.solved is None:
            solution = self._described().solve(**self._options)
            self.script.append("")
            self.solved = self.assign("solution", solution).value
        return Traced(self.solved, "solution")

    def _described(self) -> Traced:
        if self.structure is None:
            self.structure = self.assign("structure", self.cg.Structure()).value
        return Traced(self.structure, "structure")

    def rows(
        self, columns: Mapping[str, str], required: Collection[str]
    ) -> Iterator[dict[str, str]]:
        """The filled cells of each row of the step's table.

        `columns` maps each spelling of a header to its key. A unit in a header, as in
        "x (mm)", goes to the bare numbers below it.
        """
        header, *body = self.step.table
        self.line = header.line
        keys, units = zip(*(_column(cell, columns) for cell in header.cells), strict=True)
        if repeated := [key for key in keys if keys.count(key) > 1]:
            raise InputError(f"The table has two columns for {repeated[0]}. Remove one.")
        if not body:
            raise InputError("The table has a header but no rows. Add some.")
        for row in body:
            self.line = row.line
            cells = zip(keys, row.cells, units, strict=True)
            filled = {key: _with_unit(cell, unit) for key, cell, unit in cells if cell.strip("-–—")}
            if missing := [key for key in required if key not in filled]:
                raise InputError(f'This row has no "{missing[0]}". Fill in or add that column.')
            yield filled
        self.line = self.step.line

    def ask(self, phrase: str) -> Traced:
        """The traced Answer that a phrase such as "the strain energy" names."""
        found = find_quantity(phrase)
        if found is None:
            raise InputError(f'Unknown quantity "{phrase}". Run `castigliano steps` for them all.')
        definition, slots = found
        return definition.function(self, **slots)

    def compare(self, quantity: str, relation: Relation, expected: str, within: str = "") -> None:
        """Check a quantity against a number, a formula or another quantity."""
        answer = self.ask(quantity)
        if expected.lower().startswith("the ") and not within:
            verdict = judge_answers(answer.value, relation, self.ask(expected).value, expected)
        else:
            verdict = judge(answer.value, relation, expected, self._names(answer.value), within)
        self.record(quantity, verdict, answer)

    def _names(self, answer: castigliano.Answer) -> set[str]:
        """The symbols that an expected formula may use."""
        symbols = {*self.symbols, *answer.expr.free_symbols, *answer.values}
        symbols.update(*(answer.values.formula(each).free_symbols for each in answer.values))
        symbols.update(self.solved.symbols if self.solved else ())
        return set(map(str, symbols))

    def record(self, quantity: str, verdict: Verdict, answer: Traced | None = None) -> None:
        """Keep the outcome of the current step."""
        value = answer.value if answer else None
        self.checks.append(Check(self.step, quantity, value, self.solved, verdict))
        if answer and verdict.unit:
            self.script.append(f"print({answer.source}.to({source(verdict.unit)}))")
        elif answer and verdict.number is not None:
            self.script.append(f"print(float({answer.source}))")
        elif answer:
            self.script.append(f"print({answer.source}.expr)")


def _column(cell: str, columns: Mapping[str, str]) -> tuple[str, str]:
    """The key and the unit of a header."""
    found = _HEADER_WITH_UNIT.fullmatch(cell)
    name, unit = found.groups() if found else (cell, "")
    return canonical(name, columns, "column"), unit


def _with_unit(cell: str, unit: str) -> str:
    if not unit:
        return cell
    figure = read_figure(cell)
    if figure is None:
        raise InputError(
            f'"{cell}" is not a number, so the header\'s unit {unit} cannot apply to it. '
            "Move the unit from the header into the cells."
        )
    return cell if figure.unit else f"{cell} {unit}"
