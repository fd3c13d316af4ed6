"""Imports run one way."""

import ast
from pathlib import Path

PACKAGE = Path(__file__).parents[1] / "castigliano"
LAYERS = """
errors startup values arguments theorems energy continuum sections model algebra analysis present
working answer formulas solved solution structure figures spec report cli pytest_plugin __main__
""".split()  # noqa: SIM905


def imports(path):
    for node in ast.walk(ast.parse(path.read_text(encoding="utf-8"))):
        if isinstance(node, ast.ImportFrom) and (node.module or "").startswith("castigliano"):
            parts = node.module.split(".")[1:2] or [each.name for each in node.names]
            yield from (each if each in LAYERS else "structure" for each in parts)


def test_no_module_imports_from_a_later_layer():
    backwards = [
        (str(path.relative_to(PACKAGE)), layer)
        for path in PACKAGE.rglob("*.py")
        if path != PACKAGE / "__init__.py"
        for layer in imports(path)
        if LAYERS.index(layer)
        > LAYERS.index(path.relative_to(PACKAGE).parts[0].removesuffix(".py"))
    ]
    assert backwards == []
