"""Imports run one way, the core loads no tool, and no package reaches another's private names."""

import ast
import subprocess
import sys
from pathlib import Path

import pytest

ROOT = Path(__file__).parents[1]
PACKAGE = ROOT / "castigliano"
CORE = """
errors values sections model algebra solver energy continuum places draft answer formulas shares
greatest curve stress solution structure
""".split()  # noqa: SIM905
TOOLS = "report figures spec export cli bdd pytest_plugin __main__".split()  # noqa: SIM905
LAYERS = CORE + TOOLS
MODULES = sorted(path for path in PACKAGE.rglob("*.py") if path != PACKAGE / "__init__.py")


def tree(path):
    return ast.parse(path.read_text(encoding="utf-8"))


def layer_of(parts):
    """Exported reports hold figures and run features, so they stand above the rest of report/."""
    return "export" if parts[:2] == ["report", "export"] else parts[0]


def imported_on_load(path):
    for node in tree(path).body:
        if isinstance(node, ast.ImportFrom) and (node.module or "").startswith("castigliano"):
            if parts := node.module.split(".")[1:]:
                yield layer_of(parts)
            else:
                yield from (x.name if x.name in LAYERS else "structure" for x in node.names)


def test_no_module_imports_from_a_later_layer():
    backwards = [
        (str(path.relative_to(PACKAGE)), layer)
        for path in MODULES
        for layer in imported_on_load(path)
        if LAYERS.index(layer)
        > LAYERS.index(layer_of(list(path.relative_to(PACKAGE).with_suffix("").parts)))
    ]
    assert backwards == []


def test_importing_the_core_loads_no_tool():
    code = "import sys, castigliano.energy, castigliano.continuum; print(*sys.modules)"
    loaded = subprocess.check_output([sys.executable, "-c", code], cwd=ROOT, text=True).split()
    assert "castigliano.structure" in loaded
    assert not {f"castigliano.{tool}" for tool in TOOLS}.intersection(loaded)


def private_names(paths):
    """Those that some files define, and those that they take from other objects or modules."""
    defined, used = set(), set()
    for node in (node for path in paths for node in ast.walk(tree(path))):
        if isinstance(node, ast.FunctionDef | ast.ClassDef):
            defined.add(node.name)
        elif isinstance(node, ast.Name) and isinstance(node.ctx, ast.Store):
            defined.add(node.id)
        elif isinstance(node, ast.Attribute):
            is_own = isinstance(node.value, ast.Name) and node.value.id == "self"
            (defined if is_own else used).add(node.attr)
        elif isinstance(node, ast.ImportFrom):
            used.update(each.name for each in node.names)
    named_tuple = {"_replace", "_asdict", "_fields", "_make"}
    return {x for x in used - defined - named_tuple if x[0] == "_" and x[-1] != "_"}


@pytest.mark.parametrize(
    "folder",
    [PACKAGE, ROOT / "docs" / "_build", *sorted(x.parent for x in PACKAGE.glob("*/__init__.py"))],
    ids=lambda folder: folder.name,
)
def test_no_package_reaches_private_names_of_another(folder):
    paths = folder.glob("*.py") if folder == PACKAGE else folder.rglob("*.py")
    assert private_names(paths) == set()
