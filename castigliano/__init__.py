"""The executable textbook of strain-energy methods."""

from importlib import import_module
from types import ModuleType

from castigliano import continuum, energy, sections
from castigliano.answer import Answer
from castigliano.errors import CastiglianoError, InputError, LimitError, MechanismError
from castigliano.solution import Solution
from castigliano.solved import Curve
from castigliano.structure import Structure
from castigliano.theorems import deflection, least_work

__all__ = [
    "Answer",
    "CastiglianoError",
    "Curve",
    "InputError",
    "LimitError",
    "MechanismError",
    "Solution",
    "Structure",
    "continuum",
    "deflection",
    "energy",
    "least_work",
    "sections",
]


def __getattr__(name: str) -> ModuleType:
    if name == "figures":  # matplotlib is slow to load
        return import_module("castigliano.figures")
    raise AttributeError(f"module 'castigliano' has no attribute {name!r}")
