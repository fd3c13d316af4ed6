"""The pytest-bdd side of the specification: one step that hands every line to the step table."""

import pytest
from pytest_bdd import parsers, step

from castigliano.spec.runner import Run


def pytest_bdd_apply_tag(tag, function):
    return True  # tags describe a feature; they are not pytest marks


@pytest.fixture
def spec_run(request):
    """The run of the scenario that pytest-bdd is stepping through, and its steps to come."""
    rows = request.function.scenarios
    scenario = rows[request.node.callspec.indices["_pytest_bdd_example"] if len(rows) > 1 else 0]
    return Run(scenario), iter(scenario.steps)


@step(parsers.re(r"(?P<text>.*)"))
def any_step(spec_run, text):
    run, steps = spec_run
    ours = next(steps)
    assert ours.text == " ".join(text.split()), "pytest-bdd and the reader disagree on this step"
    run.perform(ours)
