"""The two kinds of arithmetic, exact and floating, on which one analysis runs."""

from typing import Any

from castigliano.algebra.exact import Exact
from castigliano.algebra.floating import Floating

Algebra = Exact | Floating
Scalar = Any  # a Ratio or a float; a plain int serves for both

__all__ = ["Algebra", "Exact", "Floating", "Scalar"]
