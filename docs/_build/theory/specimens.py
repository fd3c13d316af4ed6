"""Concrete bodies on which theorems and premises are tested. They stand in specimens.toml."""

import ast
import tomllib
from functools import cache
from pathlib import Path

from .algebra import Facts, check_equal
from .formula import parse

FILE = Path(__file__).with_suffix(".toml")
SPECIMENS: dict[str, dict[str, str]] = tomllib.loads(FILE.read_text(encoding="utf-8"))


@cache
def specimen(name: str) -> Facts:
    """All that is known of a specimen. Each of its `holds` is checked on the way."""
    if name not in SPECIMENS:
        raise ValueError(f"there is no specimen called {name}")
    entry = SPECIMENS[name]
    facts = specimen(entry["like"]).branch() if "like" in entry else Facts()
    for line in entry["lines"].strip().splitlines():
        word, _, rest = line.partition(" ")
        if word == "solve":
            zero, _, unknown = rest.rpartition(" for ")
            facts.solve(parse(zero), parse(unknown))
        elif word == "holds":
            check_equal(*(facts.value(parse(side)) for side in rest.split(" = ")))
        else:
            match [parse(side) for side in line.split(" = ")]:
                case ast.Call(ast.Name(operation), [ast.Name(parameter)]), meaning:
                    facts.rule(operation, parameter, meaning)
                case left, right:
                    facts.adopt(left, right)
    return facts
