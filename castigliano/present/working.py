"""The solution as a lecturer writes it."""

from typing import NamedTuple

from sympy import Expr

from castigliano.analysis.questions import Question
from castigliano.analysis.solver import Solver
from castigliano.present.document import Document, Paragraph
from castigliano.present.notation import math
from castigliano.values import Dimension, Givens


class Subject(NamedTuple):
    title: str
    expr: Expr
    dimension: Dimension | None
    number: float | None
    values: Givens
    has_units: bool
    solver: Solver | None


def result_only(subject: Subject) -> Document:
    return Document([Paragraph([subject.title, " is ", math(subject.expr)])])


def working(subject: Subject, question: Question) -> Document:
    return result_only(subject)
