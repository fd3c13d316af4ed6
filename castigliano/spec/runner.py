"""Run scenarios against the table of steps."""

import re
from contextlib import suppress
from copy import copy
from pathlib import Path

from castigliano import Structure
from castigliano.errors import CastiglianoError, InputError
from castigliano.spec.context import Context, Refusal
from castigliano.spec.language.tokens import Names, nodes_in
from castigliano.spec.prereading import names_of, with_plain_numbers
from castigliano.spec.problem.stated import Mendable, Missing, Stated
from castigliano.spec.reader import Feature, Scenario, Step, read_feature
from castigliano.spec.replies import replies
from castigliano.spec.restating import sentences
from castigliano.spec.results import Fault, FeatureResult, ScenarioResult
from castigliano.spec.steps.checks import REFUSALS, equals, find
from castigliano.spec.tidy import offer, reads_as_check
from castigliano.spec.vocabulary import Match, find_quantity, is_step, match_step
from castigliano.values import read_figure

# The library's refusals name their remedies in Python, which a file's author does not write.
_STEP_FOR = {
    "exact=False": "When the structure is solved in floating point",
    "exact=True": "When the structure is solved exactly",
    "effects=": "When only bending and torsion are counted",
    "given(": "Given P = 2 kN",
    "assume(": "Given we assume that a < L",
    "member=": "the rotation of B in AB",
}
# What θ or ³ turns into when a file was saved in a code page other than Windows-1252.
_GARBLED = re.compile("Cannot read '[^']*[¡-©À-ÖØ-öø-ÿ]")


def run_feature(feature: Feature | str | Path) -> FeatureResult:
    """Run every scenario of a feature, or of the file at a path.

    A file that cannot be read raises. A scenario that cannot run has an `error`.
    """
    if not isinstance(feature, Feature):
        feature = read_feature(feature)
    return FeatureResult(feature, tuple(map(run_scenario, feature.scenarios)))


def run_scenario(scenario: Scenario) -> ScenarioResult:
    """Run one scenario. Every line is read, whatever is wrong with the others."""
    run = Run(scenario)
    for index in range(len(scenario.steps)):
        run.perform(index)
    return run.result()


def expects_something(scenario: Scenario) -> bool:
    """Whether a scenario may hold a check. One with an unknown step may."""
    matches = Run(scenario).matches
    return any(
        isinstance(x, Exception) or (x[0].kind == "Then" and x[0].function is not find)
        for x in matches
    )


class Run:
    """One scenario, read as a whole and then performed a step at a time."""

    def __init__(self, scenario: Scenario, structure: type = Structure) -> None:
        self.scenario = scenario
        self.steps, notes = with_plain_numbers(scenario.steps)
        self.context = Context(names_of(self.steps), structure)
        for each in notes:
            self.context.note(each)
        for prose in scenario.description.paragraphs:
            if reads_as_check(prose):
                self.context.note(
                    f'"{prose}" is taken as a description. To run it, begin with Then.'
                )
        keywords = [each.keyword for each in self.steps]
        self._first_then = keywords.index("Then") if "Then" in keywords else 0
        self.matches = [self._matched(index) for index in range(len(self.steps))]
        self.refusals: list[Refusal] = []
        self._unread: list[str] = []  # the describing steps that were not understood
        self._results: list[tuple[int, Stated]] = []  # the results that were stated as given
        self._restated: list[str] = []
        self._told: list[str] = []
        self._last: Match | None = None
        self._foresee()

    def _matched(self, index: int) -> Match | CastiglianoError:
        step, is_given = self.steps[index], index < self._first_then
        text = step.text
        if not is_given and self._states_results(index):
            text = re.sub(r"^(\w+) ?= ?(?=[^=]*$)", r"\1 is ", text)
        try:
            definition, slots = match_step(text, self.context.names, is_given)
        except CastiglianoError as error:
            return error
        if definition.table and not step.table:
            return InputError(f"This step needs a table under it, as in:\n{definition.example}")
        if step.table and not definition.table:
            return InputError("This step takes no table. Is the step above the table missing?")
        return definition, slots

    def _states_results(self, index: int) -> bool:
        if "=" not in self.steps[index].text:
            return False
        texts = (each.text for each in self.steps[: self._first_then] if " is " in each.text)
        names = self.context.names
        return any(
            is_step(x, names, True) and match_step(x, names, True)[0].kind == "Then" for x in texts
        )

    def _foresee(self) -> None:
        """The places that questions name need nodes, and their symbols are the problem's too."""
        stated = self.context.stated
        for match in self.matches:
            if not isinstance(match, Exception) and match[0].kind == "Then":
                slots = match[1]
                stated.expected += [
                    slots[key]
                    for key in ("expected",)
                    if key in slots and not slots[key].startswith("the ")
                ]
                for phrase in (slots.get(key, "") for key in ("quantity", "divisor", "expected")):
                    self._foresee_quantity(phrase)
                self._foresee_quantity(
                    f"the deflection of {slots['subject']}" if "subject" in slots else ""
                )

    def _foresee_quantity(self, phrase: str) -> None:
        _, slots = find_quantity(phrase, self.context.names) or (None, {}) if phrase else (None, {})
        self.context.stated.asked += [slots["clause"]] if "clause" in slots else []
        self.context.stated.seeks |= "sought" in slots
        for inner in (slots[key] for key in ("quantity", "divisor") if key in slots):
            self._foresee_quantity(inner)

    def perform(self, index: int) -> None:
        context, step, match = self.context, self.steps[index], self.matches[index]
        context.step, context.line, context.renamed = step, step.line, {}
        if isinstance(match, Exception):
            self.refusals.append((step.line, match))
            self._unread += [step.text] * (index < self._first_then or not self._first_then)
            self._last = None
            return
        self._last = match
        definition, slots = match
        if definition.kind != "Then":
            self._describe(match)
        elif index < self._first_then and _may_be_given(match):
            self._results.append((index, _snapshot(context.stated)))
            context.stated.seeks = True
        elif not self._unread:
            self._ask(match)

    def _describe(self, match: Match) -> None:
        """Hold back a refusal, since a later step may expect it."""
        definition, slots = match
        try:
            definition.function(self.context, **slots)
        except CastiglianoError as error:
            self.context.held.append((self.context.line, error))
        if definition.function.__module__.rpartition(".")[2].startswith("theory"):
            self._restated.append(_verbatim("Given", self.context.step))

    def _ask(self, match: Match) -> None:
        context, (definition, slots), step = self.context, match, self.context.step
        if definition.topic != REFUSALS and (refusals := context.refusals()):
            self.refusals += refusals
            return
        self._restate()
        while self._results:
            self._use_result(*self._results.pop(0))
        count, context.step, context.line = len(context.checks), step, step.line
        try:
            definition.function(context, **slots)
        except CastiglianoError as error:
            self.refusals.append((context.line, error))
        self._restated += [f"Then {each.restated}" for each in context.checks[count:]]

    def _use_result(self, index: int, then: Stated) -> None:
        """It fixes the symbol that has no value. If there is none, it is a check like any other."""
        context, match = self.context, self.matches[index]
        assert not isinstance(match, Exception)
        context.step, context.line = self.steps[index], self.steps[index].line
        quantity, expected = match[1]["quantity"], match[1]["expected"]
        try:
            if self._is_open(quantity):
                context.fix(quantity, expected)
                self._restated.append(f"Given {context.renamed[quantity]} is {expected}")
                return
            now, context.stated = context.restate(), then
            try:
                equals(context, quantity, expected)
            finally:
                context.restate()
                context.stated = now
        except CastiglianoError as error:
            self.refusals.append((context.line, error))

    def _is_open(self, quantity: str) -> bool:
        answer = self.context.asked(quantity)[0].answer.value
        with suppress(CastiglianoError):
            return bool(answer.values.missing(answer.expr))
        return True

    def _restate(self) -> None:
        """Add the sentences for whatever has been described since the last question."""
        stated = self.context.stated
        if stated.clauses or stated.calls:
            said = sentences(self.context.problem)
            self._restated += (
                said[len(self._told) :]
                if said[: len(self._told)] == self._told
                else _added(self._told, said)
            )
            self._told = said

    def faults(self) -> list[tuple[Fault, CastiglianoError]]:
        """One for each bad line, less those that only follow from another."""
        found: dict[object, tuple[Fault, CastiglianoError]] = {}
        lines = {each.line: each.text for each in self.steps}
        for line, error in sorted(self.refusals, key=lambda each: each[0]):
            is_repeat = (
                str(error) in {str(each) for _, each in found.values()} and len(str(error)) > 90
            )
            if line not in found and not is_repeat and not self._follows(error, found, lines):
                found[line] = _fault(line, error, lines.get(line, ""), self.context.names), error
        return list(found.values())

    def _follows(self, error: CastiglianoError, earlier: dict, lines: dict[int, str]) -> bool:
        """A node or a member may be missing only because the step that makes it is bad."""
        bad = " ".join([*self._unread, *(lines.get(line, "|") for line in earlier)])
        missing = re.search(r"There is no (?:node|member) (\S+?)\.", str(error))
        if missing:
            return "|" in bad or all(each in bad for each in nodes_in(missing[1]) or [missing[1]])
        return isinstance(error, Missing) and bool(self._unread or earlier)

    def messages(self) -> list[str]:
        return [f"{self.scenario.file}:{each.line}: {each.message}" for each, _ in self.faults()]

    def finish(self) -> None:
        """Report what no question has, once every step has been performed."""
        context = self.context
        if self._unread or (self._last and (self._last[0].kind != "Then" or self._results)):
            self.refusals += context.refusals()
        if not self.refusals and (not self._last or self._last[0].kind != "Then"):
            idle = InputError(
                "The scenario ends without a question, so this step changes no answer. "
                'End with "Then the ... is <value>" or "Then find the ...".'
            )
            self.refusals.append((context.step.line, idle))
            self._restate()

    def result(self) -> ScenarioResult:
        self.finish()
        context, faults = self.context, self.faults()
        error = _kind_of(faults[0][1])("\n".join(self.messages())) if faults else None
        return ScenarioResult(
            self.scenario,
            context.structure,
            context.solved,
            tuple(context.checks),
            "\n".join(context.script) + "\n",
            error,
            tuple(fault for fault, _ in faults),
            tuple(context.notes),
            tuple(self._restated),
        )


def _may_be_given(match: Match) -> bool:
    if match[0].function is not equals:
        return False
    try:
        return read_figure(replies(match[1]["expected"], 1)[0].value) is not None
    except CastiglianoError:
        return False


def _snapshot(stated: Stated) -> Stated:
    kept = copy(stated)
    kept.clauses, kept.calls, kept.effects = [*stated.clauses], [*stated.calls], [*stated.effects]
    return kept


def _added(before: list[str], now: list[str]) -> list[str]:
    left = list(before)
    return [each for each in now if each not in left or left.remove(each)]


def _verbatim(keyword: str, step: Step) -> str:
    rows = (f"\n  | {' | '.join(row.cells)} |" for row in step.table)
    return f"{keyword} {step.text}{''.join(rows)}"


def _kind_of(error: CastiglianoError) -> type[CastiglianoError]:
    """The public class that it belongs to."""
    return next(x for x in type(error).__mro__ if x.__module__ == CastiglianoError.__module__)


def _fault(line: int, error: CastiglianoError, text: str, names: Names) -> Fault:
    message, mended = str(error), ""
    if isinstance(error, Mendable) and text:
        mended = (
            text.replace(error.old, error.new, 1)
            if error.old
            else f"{text.rstrip('.')} {error.new}"
        )
        mended = " ".join((error.new if mended == text else mended).split())
        mended = mended if is_step(mended, names) or is_step(mended, names, True) else ""
        message = f"{message} {offer(mended)}".strip()
    steps = [f'"{step}"' for call, step in _STEP_FOR.items() if call in message]
    message += f" In a feature file, that is written like {' or '.join(steps)}." if steps else ""
    if _GARBLED.search(message):
        message += " If that is not what you typed, save the file as UTF-8."
    return Fault(line, message, mended)
