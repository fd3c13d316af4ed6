"""The two kinds of arithmetic, exact and floating, on which one analysis runs."""

from castigliano.algebra.exact import Exact
from castigliano.algebra.floating import Floating
from castigliano.algebra.protocol import Algebra, Scalar

__all__ = ["Algebra", "Exact", "Floating", "Scalar"]
