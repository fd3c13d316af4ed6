"""What the steps of one scenario share: what is stated so far, its solution, and the script."""

import re
from collections.abc import Collection, Iterator, Mapping
from contextlib import contextmanager, suppress
from typing import Any

import castigliano
from castigliano.errors import CastiglianoError, InputError
from castigliano.model.notes import unused_value
from castigliano.spec import phrases
from castigliano.spec.asking.asked import Asked, sign_of
from castigliano.spec.compare import found, judge, judge_answers
from castigliano.spec.language.tokens import Names
from castigliano.spec.phrases import canonical
from castigliano.spec.problem.build import Problem
from castigliano.spec.problem.stated import Call, Mendable, Shape, Stated
from castigliano.spec.reader import Step
from castigliano.spec.replies import Reply, replies
from castigliano.spec.results import Check, Relation, Verdict
from castigliano.spec.script import Traced, source
from castigliano.spec.vocabulary import find_quantity
from castigliano.values import read_figure

_HEADER_WITH_UNIT = re.compile(r"(.+?) ?[(\[](.+)[)\]]")
Refusal = tuple[int, CastiglianoError]


class Context:
    """The state of one running scenario. The structure is made anew when a question needs it.

    Attributes:
        cg: The package, traced, so that `context.cg.sections.circle("d")` knows its own source.
        symbols: Symbols, besides the structure's, that an expected formula may use.
        kept: A place for steps to keep things for later steps.
        held: The refusals of describing steps, until a step expects or reports them.
        changes: Calls that a user's own steps made of the structure.
        renamed: For the current step, the plain words for each quantity that it named.
    """

    def __init__(self, names: Names = Names(), structure: type = castigliano.Structure) -> None:  # noqa: B008
        self.cg, self.names, self._kind = Traced(castigliano, "cg"), names, structure
        self.stated = Stated()
        self.structure: castigliano.Structure | None = None
        self.solved: castigliano.Solution | None = None
        self.symbols: set[Any] = set()
        self.kept: dict[str, Any] = {}
        self.held: list[Refusal] = []
        self.changes: list[Call] = []
        self.checks: list[Check] = []
        self.script = ["import castigliano as cg", ""]
        self.step, self.line = Step(0, "", ""), 0
        self.is_listing = False
        self.renamed: dict[str, str] = {}
        self._problem: Problem | None = None
        self._notes: list[str] = []

    # Describing.

    def restate(self) -> Stated:
        """What is stated, for a step that is about to add to it."""
        self._problem = self.solved = None
        return self.stated

    def tell(self, method: str, /, *args: Any, **keywords: Any) -> None:
        """Have a method of the structure called."""
        self.restate().calls.append(Call(self.line, method, args, keywords))

    def assign(self, name: str, traced: Traced) -> Traced:
        """Give a value a name in the script."""
        self.script.append(f"{name} = {traced.source}")
        return Traced(traced.value, name)

    @property
    def problem(self) -> Problem:
        if self._problem is None:
            self._problem, self.structure = Problem(self.stated), self._kind()
            self.script.append("structure = cg.Structure()")
            record = self._problem.record
            for call in (*record.calls, *self.changes):
                with record.at(call.line):
                    self.call(call)
        return self._problem

    def call(self, call: Call) -> None:
        keywords = {
            key: phrases.section(self.cg, each) if isinstance(each, Shape) else each
            for key, each in call.keywords.items()
        }
        method = getattr(Traced(self.structure, "structure"), call.method)
        self.script.append(method(*call.args, **keywords).source)

    def refusals(self) -> list[Refusal]:
        """Of all that has been stated, in the order of its lines."""
        own = (
            self.problem.record.refusals
            if self.stated.clauses or self.stated.calls or self.changes
            else []
        )
        return sorted([*self.held, *own], key=lambda each: each[0])

    @property
    def values(self) -> Mapping[Any, Any]:
        for _, refusal in self.refusals():
            raise refusal
        return self.structure.draft.values if self.structure else {}

    @property
    def solution(self) -> Traced:
        """The solution of the structure as it now stands."""
        if self.solved is None:
            options = self.problem.options
            solution = Traced(self.structure, "structure").solve(**options)
            self.script.append("")
            self.solved = self.assign("solution", solution).value
        return Traced(self.solved, "solution")

    @property
    def notes(self) -> list[str]:
        """The readings that were chosen. A value that a question uses has had its effect."""
        own = self._problem.record.notes if self._problem else []
        asked = " ".join([*self.stated.expected, *(each.quantity for each in self.checks)])
        given = self._problem.amounts.given if self._problem else {}
        spent = {unused_value(name) for name in given if name in asked or name == "g"}
        notes = [*self._notes, *own, *(self.solved.notes if self.solved else ())]
        return [each for each in dict.fromkeys(notes) if each not in spent]

    def note(self, sentence: str) -> None:
        self._notes.append(sentence)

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

    # Asking.

    def asked(self, phrase: str) -> list[Asked]:
        """What a phrase such as "the strain energy" names: one answer, or one for each bar."""
        match = find_quantity(phrase, self.names)
        if match is None:
            raise InputError(f'Unknown quantity "{phrase}".')
        definition, slots = match
        with _mending(phrase):
            result = definition.function(self, **slots)
        if isinstance(result, list):
            return result
        words = phrase
        for inner, plain in self.renamed.items():
            words = words.replace(inner, plain)
        return [Asked(words, result)]

    def ask(self, phrase: str, quietly: bool = False) -> Traced:
        """The one answer that a phrase names, by its size if it names no direction."""
        asked, *others = self.asked(phrase)
        if others:
            raise Mendable(f'"{phrase}" is several quantities. Name one.', phrase, asked.words)
        asked = asked.positive() if quietly else self._by_size(phrase, asked)
        self.renamed[phrase] = asked.words
        return asked.answer

    def _by_size(self, phrase: str, asked: Asked) -> Asked:
        asked = asked.positive()
        if asked.opposite:
            self.note(f'"{phrase}" has no direction, so it is taken by its size, as {asked.words}.')
        return asked

    def find(self, quantity: str, unit: str) -> None:
        self.is_listing = True
        try:
            listed = [each.positive() for each in self.asked(quantity)]
        finally:
            self.is_listing = False
        for asked in listed:
            words = asked.words if asked.opposite or listed[1:] else quantity
            restated = f"find {asked.words}" + f" in {unit}" * bool(unit)
            self.record(words, found(asked.answer.value, unit), asked.answer, restated)

    def compare(self, quantity: str, relation: Relation, expected: str, within: str = "") -> None:
        """Check a quantity against a number, a formula or another quantity."""
        if expected.lower().startswith("the ") and not within:
            answer, other = self.ask(quantity), self.ask(expected)
            verdict = judge_answers(answer.value, relation, other.value, expected)
            restated = f"{self.renamed[quantity]} {_WORDINGS[relation]} {self.renamed[expected]}"
            self.record(quantity, verdict, answer, restated)
            return
        ways = {each.way for each in replies(expected, 1)}
        count = len(self.asked(quantity)) if " and " in expected or not any(ways) else 1
        for index, reply in enumerate(replies(expected, count)):
            listed = self.asked(f"{quantity} {reply.way}".strip())
            for asked in [listed[index]] if count > 1 else listed:
                words = asked.words if listed[1:] else quantity
                self._compare(words, asked, relation, reply, within)

    def _compare(
        self, words: str, asked: Asked, relation: Relation, reply: Reply, within: str
    ) -> None:
        def judged(each: Asked) -> Verdict:
            answer = each.answer.value
            return judge(answer, relation, reply.value + reply.ending, self._names(answer), within)

        is_by_size = asked.opposite and not reply.is_signed
        if asked.opposite and not is_by_size:
            self.note(f'"{words}" has no direction, so its sign is that of {asked.words}.')
        asked = asked.positive() if is_by_size else asked
        verdict = judged(asked)
        is_equal = verdict.passed == (relation == "is")
        if relation in ("is", "is not") and not is_equal:
            if (
                is_by_size
                and asked.opposite
                and not asked.answer.value.values.has_number(asked.answer.value.expr)
            ):
                other = asked.opposite()  # a formula may be of either sign
                if (turned := judged(other)).passed != verdict.passed:
                    asked, verdict = other, turned
            self._refuse_other_readings(words, asked, verdict, judged)
        if is_by_size and reply.value != "0":
            self.note(
                f'"{words}" has no direction, so it is compared by its size, as {asked.words}.'
            )
        if verdict.note:
            self.note(verdict.note)
        wording = f"is not within {within} of" if within else _WORDINGS[relation]
        self.record(
            words, verdict, asked.answer, f"{asked.words} {wording} {reply.value}{reply.ending}"
        )

    def _refuse_other_readings(
        self, words: str, asked: Asked, verdict: Verdict, judged: Any
    ) -> None:
        for make in asked.others:
            other = None
            with suppress(CastiglianoError):
                other = make() if judged(make()).passed != verdict.passed else None
            if other:
                raise Mendable(
                    f'"{words}" may be {asked.words}, which is {verdict.computed}, or {other.words}, '
                    "which is the value written. Say which.",
                    words,
                    other.words,
                )

    def only_unknown(self, asked: Asked) -> str:
        """The one symbol with no value, of those that an answer rests on."""
        values = self.solution.value.solver.model.givens
        try:
            symbols = asked.answer.value.expr.free_symbols
        except CastiglianoError:  # even where it is greatest rests on that symbol
            symbols = self.solution.value.symbols
        missing = sorted({str(x) for each in symbols for x in values.missing(each)})
        if len(missing) != 1:
            lacking = (
                f"{' and '.join(missing)} have no values"
                if missing
                else "every symbol has its value"
            )
            raise InputError(f"A result can fix one symbol, but {lacking}. Leave just one without.")
        return missing[0]

    def solved_for(self, asked: Asked, symbol: str, target: str) -> Traced:
        (reply,) = replies(target, 1)
        if reply.way:
            (asked,) = self.asked(f"{asked.words} {reply.way}")
        answer = asked.answer
        if asked.opposite and not reply.is_signed and sign_of(answer.value) <= 0:
            answer = asked.opposite().answer
        return answer.solve_for(symbol, reply.value)

    def fix(self, quantity: str, target: str) -> None:
        """Give the one symbol that has no value the value that makes a stated result hold."""
        (asked,) = self.asked(quantity)
        symbol = self.only_unknown(asked)
        value = self.solved_for(asked, symbol, target)
        self.note(
            f"For {asked.words} to be {target}, {symbol} = {found(value.value).computed.rpartition(' = ')[2]}."
        )
        self.renamed[quantity] = asked.words
        self.call(Call(self.line, "given", (), {symbol: value}))
        self.solved = None

    def _names(self, answer: castigliano.Answer) -> set[str]:
        """The symbols that an expected formula may use."""
        symbols = {*self.symbols, *answer.expr.free_symbols, *answer.values}
        symbols.update(*(answer.values.formula(each).free_symbols for each in answer.values))
        symbols.update(self.solved.symbols if self.solved else ())
        return set(map(str, symbols))

    def record(
        self, quantity: str, verdict: Verdict, answer: Traced | None = None, restated: str = ""
    ) -> None:
        """Keep the outcome of the current step."""
        value = answer.value if answer else None
        self.checks.append(
            Check(self.step, quantity, value, self.solved, verdict, restated or self.step.text)
        )
        if answer and verdict.unit:
            self.script.append(f"print({answer.source}.to({source(verdict.unit)}))")
        elif answer and verdict.number is not None:
            self.script.append(f"print(float({answer.source}))")
        elif answer:
            self.script.append(f"print({answer.source}.expr)")


_WORDINGS = {"is": "is", "is not": "is not", "allowable": "is within the allowable"}
_WORDINGS |= {each: f"is {each}" for each in ("at most", "at least", "less than", "more than")}


@contextmanager
def _mending(phrase: str) -> Iterator[None]:
    """What a refusal would add goes after the quantity, and not after the whole step."""
    try:
        yield
    except Mendable as error:
        if not error.old:
            error.old, error.new = phrase, f"{phrase} {error.new}"
        raise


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
