"""False versions of each equation, to show that the checks would notice them."""

import ast
from collections.abc import Iterator
from dataclasses import replace

from .derivation import Equation


def mutants(equation: Equation) -> Iterator[Equation]:
    """The equation with each side after the first, and each term of it, doubled and negated."""
    for place, side in enumerate(equation.sides):
        if place and equation.relations[place - 1] != "=>":
            for wrong in _wrong(side):
                sides = (*equation.sides[:place], wrong, *equation.sides[place + 1 :])
                yield replace(equation, sides=sides)


def _wrong(side: ast.expr) -> Iterator[ast.expr]:
    if isinstance(side, ast.Constant) and side.value == "0":  # which neither change would alter
        yield from (ast.Constant("1"), ast.Constant("-1"))
    else:
        yield from _scaled(side)
        yield from _one_term_wrong(side)


def _scaled(node: ast.expr) -> list[ast.expr]:
    return [ast.BinOp(node, ast.Mult(), ast.Constant(factor)) for factor in ("2", "-1")]


def _one_term_wrong(node: ast.expr) -> Iterator[ast.expr]:
    if isinstance(node, ast.BinOp) and isinstance(node.op, ast.Add | ast.Sub):
        for left in list(_one_term_wrong(node.left)) or _scaled(node.left):
            yield ast.BinOp(left, node.op, node.right)
        for right in _scaled(node.right):
            yield ast.BinOp(node.left, node.op, right)
