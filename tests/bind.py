"""Turn feature files into pytest-bdd tests."""

import re
from pathlib import Path
from tempfile import TemporaryDirectory

import pytest
from pytest_bdd import scenario
from pytest_bdd.feature import get_feature

from castigliano.errors import CastiglianoError
from castigliano.spec import read_feature


def bind(folder, namespace):
    """Add a test to a module's namespace for each scenario under a folder."""
    paths = sorted(Path(folder).rglob("*.feature"))
    assert paths, f"No feature file under {folder}"
    for path in paths:
        stem = _identifier(str(path.relative_to(folder).with_suffix("")))
        for title, test in _tests(path):
            name = f"test_{stem}__{_identifier(title)}"
            while name in namespace:
                name += "_"
            namespace[name] = test


def _identifier(text):
    return re.sub(r"\W+", "_", text).strip("_").lower()


def _tests(path):
    try:
        feature = read_feature(path)
    except CastiglianoError as error:
        message = str(error)
        return [("is readable", lambda: pytest.fail(message, pytrace=False))]
    # pytest-bdd reads only files, so it gets a strict copy with the same line numbers.
    with TemporaryDirectory() as folder:
        copy = Path(folder, path.name)
        copy.write_text(feature.gherkin, encoding="utf-8")
        tests, waiting = [], list(feature.scenarios)
        for title, template in get_feature(folder, copy.name).scenarios.items():
            count = sum(len(examples.examples) for examples in template.examples) or 1
            test = scenario(str(copy), title, features_base_dir=folder)(_holds)
            test.scenarios, waiting = waiting[:count], waiting[count:]
            tests.append((title, test))
    assert not waiting, f"pytest-bdd dropped a scenario of {path}"
    return tests


def _holds(spec_run):
    run, steps = spec_run
    assert next(steps, None) is None, "pytest-bdd skipped a step"
    result = run.result()
    if result.status != "passed":
        where = f"{result.scenario.file}:{result.scenario.line}"
        problems = result.problems or [f"{where}: The scenario checks nothing."]
        pytest.fail("\n".join(problems), pytrace=False)
