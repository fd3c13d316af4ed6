"""Run scenarios against the table of steps."""

import re
from pathlib import Path

from castigliano.errors import CastiglianoError, InputError
from castigliano.spec.context import Context
from castigliano.spec.reader import Feature, Scenario, Step, read_feature
from castigliano.spec.results import FeatureResult, ScenarioResult
from castigliano.spec.steps.checks import REFUSALS, find
from castigliano.spec.vocabulary import Definition, is_step, match_step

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
    """Run one scenario. A failed check does not stop it; a refusal does."""
    run = Run(scenario)
    for step in scenario.steps:
        run.perform(step)
    return run.result()


def expects_something(scenario: Scenario) -> bool:
    """Whether a scenario may hold a check. One with an unknown step may."""
    matches = (match_step(step.text)[0] if is_step(step.text) else None for step in scenario.steps)
    return any(not each or (each.kind == "Then" and each.function is not find) for each in matches)


class Run:
    """One scenario, performed a step at a time."""

    def __init__(self, scenario: Scenario) -> None:
        self.scenario = scenario
        self._context = Context()
        self._error: CastiglianoError | None = None
        self._last: Definition | None = None

    def perform(self, step: Step) -> None:
        """Perform the next step, unless an earlier one was refused."""
        if self._error:
            return
        context = self._context
        context.step, context.line = step, step.line
        try:
            self._last, slots = _matched(step)
            if self._last.kind != "Then":
                self._describe(self._last, slots)
            elif context.refusal and self._last.topic != REFUSALS:
                self._stop(*context.refusal)
            else:
                self._last.function(context, **slots)
        except CastiglianoError as error:
            self._stop(context.line, error)

    def _describe(self, definition: Definition, slots: dict[str, str]) -> None:
        """Hold back a refusal, since a later step may expect it."""
        try:
            definition.function(self._context, **slots)
        except CastiglianoError as error:
            self._context.refusal = self._context.refusal or (self._context.line, error)

    def _stop(self, line: int, error: CastiglianoError) -> None:
        steps = [f'"{step}"' for call, step in _STEP_FOR.items() if call in str(error)]
        advice = f" In a feature file, that is written like {' or '.join(steps)}." if steps else ""
        if _GARBLED.search(str(error)):
            advice += " If that is not what you typed, save the file as UTF-8."
        self._error = type(error)(f"{self.scenario.file}:{line}: {error}{advice}")

    def result(self) -> ScenarioResult:
        """The outcome, once every step has been performed."""
        context = self._context
        if not self._error and not (self._last and self._last.kind == "Then"):
            idle = InputError(
                "The scenario ends without a question, so this step changes no answer. "
                'End with "Then the ... is <value>" or "Then find the ...".'
            )
            self._stop(*(context.refusal or (context.step.line, idle)))
        python = "\n".join(context.script) + "\n"
        checks = tuple(context.checks)
        return ScenarioResult(
            self.scenario, context.structure, context.solved, checks, python, self._error
        )


def _matched(step: Step) -> tuple[Definition, dict[str, str]]:
    definition, slots = match_step(step.text)
    if definition.table and not step.table:
        raise InputError(f"This step needs a table under it, as in:\n{definition.example}")
    if step.table and not definition.table:
        raise InputError("This step takes no table. Is the step above the table missing?")
    return definition, slots
