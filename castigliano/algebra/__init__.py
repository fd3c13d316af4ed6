"""The two kinds of arithmetic, exact and floating, on which one analysis runs."""

from castigliano.algebra.exact import Exact
from castigliano.algebra.extended import Extended
from castigliano.algebra.floating import Floating
from castigliano.algebra.protocol import Algebra, Scalar

__all__ = ["Algebra", "Exact", "Extended", "Floating", "Scalar"]
