"""The chapters in their order, and their key equations."""

import ast
import re
from functools import cache
from pathlib import Path
from typing import NamedTuple

from .algebra import Book
from .derivation import Equation, Passage, passages
from .errors import DerivationError

DOCS = Path(__file__).parents[2]
CHAPTERS = """
work hooke members sections elastic-curve theorems dummy-loads virtual-work redundants least-work
symmetry reciprocity temperature curved coil-springs thick-bars impact continuum stresses
potential-energy buckling vibration slenderness limits
""".split()  # noqa: SIM905
PAGES = [f"theory/{name}.md" for name in ("index", *CHAPTERS, "notation")]
CHECKED_PAGES = [*PAGES, "errata.md", "verification.md"]


class Key(NamedTuple):
    page: str
    number: str
    equation: Equation


def source(path: str) -> str:
    return (DOCS / path).read_text(encoding="utf-8")


@cache
def read(path: str) -> list[Passage]:
    return passages(source(path), path)


def equations(path: str) -> list[Equation]:
    return [each for passage in read(path) for each in passage if isinstance(each, Equation)]


@cache
def keys() -> dict[str, Key]:
    found: dict[str, Key] = {}
    for chapter, page in enumerate(PAGES):
        for count, each in enumerate((x for x in equations(page) if x.key), 1):
            if each.key in found:
                raise DerivationError(f"{page}: {each.key} is a key in {found[each.key].page} too.")
            found[each.key] = Key(page, f"({chapter}.{count})", each)
    return found


def book() -> Book:
    """What each key equation says, by the name that a citation calls it."""
    return {called(key): conclusion(each.equation) for key, each in keys().items()}


def called(key: str) -> str:
    return key.replace("-", "_")


def conclusion(equation: Equation) -> tuple[ast.expr, ...]:
    return equation.sides[2:] if equation.kind == "solve" else equation.sides


def cited_by(equation: Equation) -> list[str]:
    """The keys of the equations that it draws on."""
    source = ast.unparse(equation.source) if equation.source else ""
    names = re.findall(r"\A\w+\Z|\w+(?=\()", source) + re.findall(r"\w+(?=\()", equation.text)
    return [key for name in dict.fromkeys(names) if (key := name.replace("_", "-")) in keys()]
