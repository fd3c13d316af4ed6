"""Functions of the place along a member, and vectors of them or of plain scalars."""

from __future__ import annotations

from collections.abc import Sequence
from functools import lru_cache
from typing import Any

from sympy import Expr, S, Symbol

from castigliano.algebra import Scalar

# The place: the fraction of a straight member's length, or the angle turned along an arc.
XI = Symbol("ξ", nonnegative=True)
ONE = S.One

Triple = Sequence[Any]


class Series(dict[Expr, Scalar]):
    """A sum of shapes in XI, such as 1, ξ and sin ξ, each with its coefficient.

    Keeping shapes apart from coefficients means that each shape is integrated only once.
    """

    def __add__(self, other: Series | Scalar) -> Series:
        total = Series(self)
        for shape, size in (other if isinstance(other, Series) else constant(other)).items():
            total.include(shape, size)
        return total

    __radd__ = __add__

    def __neg__(self) -> Series:
        return Series({shape: -size for shape, size in self.items()})

    def __sub__(self, other: Series | Scalar) -> Series:
        return self + -other

    def __rsub__(self, other: Scalar) -> Series:
        return -self + other

    def __mul__(self, other: Series | Scalar) -> Series:
        if not isinstance(other, Series):
            return Series({shape: size * other for shape, size in self.items()} if other else {})
        product = Series()
        for shape, size in self.items():
            for other_shape, other_size in other.items():
                product.include(shape_product(shape, other_shape), size * other_size)
        return product

    __rmul__ = __mul__

    def include(self, shape: Expr, size: Scalar) -> None:
        if shape in self:
            total = self[shape] + size
            is_round_off = isinstance(total, float) and abs(total) < 1e-12 * abs(size)
            size = 0 if is_round_off else total
        if size:
            self[shape] = size
        else:
            self.pop(shape, None)


def constant(value: Scalar) -> Series:
    return Series({ONE: value} if value else {})


@lru_cache(maxsize=4096)
def shape_product(left: Expr, right: Expr) -> Expr:
    return left * right


def along(shapes: dict[Expr, Triple]) -> list[Series]:
    """A vector that varies: the sum of each shape times its vector."""
    return [
        Series({shape: vector[axis] for shape, vector in shapes.items() if vector[axis]})
        for axis in range(3)
    ]


def _times(left: Any, right: Any) -> Any:
    if not left or not right:
        return 0
    return right * left if isinstance(right, Series) else left * right


def _plus(left: Any, right: Any) -> Any:
    if not left or not right:
        return left or right
    return right + left if isinstance(right, Series) else left + right


def dot(u: Triple, v: Triple) -> Any:
    total: Any = 0
    for left, right in zip(u, v, strict=True):
        if left and right:
            total = _plus(total, _times(left, right))
    return total


def cross(u: Triple, v: Triple) -> list[Any]:
    return [_plus(_times(u[i], v[j]), -_times(u[j], v[i])) for i, j in ((1, 2), (2, 0), (0, 1))]


def add(u: Triple, v: Triple) -> list[Any]:
    return [_plus(left, right) for left, right in zip(u, v, strict=True)]


def subtract(u: Triple, v: Triple) -> list[Any]:
    return [_plus(left, -right) for left, right in zip(u, v, strict=True)]


def scaled(u: Triple, factor: Any) -> list[Any]:
    return [_times(each, factor) for each in u]


def as_series(value: Series | Scalar) -> Series:
    return value if isinstance(value, Series) else constant(value)
