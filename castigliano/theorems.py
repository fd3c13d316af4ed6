"""Castigliano's theorem and least work, for an energy written as one expression."""

from collections.abc import Iterable
from itertools import pairwise
from math import comb, prod

import sympy
from sympy import Dummy, Expr, Matrix, Symbol
from sympy.polys.matrices import DomainMatrix
from sympy.polys.matrices.exceptions import DMNonInvertibleMatrixError

from castigliano.arguments import require_any_sign, variable
from castigliano.errors import InputError, LimitError, suggestion
from castigliano.values import ENERGY, Value, expression, is_identically_zero
from castigliano.values.numeric import UndefinedError, evaluate

MAX_TERMS = 400  # of a formula multiplied out, beyond which it is neither factored nor solved
MAX_SOLVE = 100  # redundants times the symbols in their flexibilities


def deflection(U: Value, load: Value, dummies: Iterable[Value] = ()) -> Expr:
    """The deflection at a load, in its direction: ∂U/∂P, with the dummy loads then set to zero.

    Args:
        U: The strain energy; for a nonlinear structure, the complementary energy.
        load: The symbol of a force, moment or torque. List it in `dummies` too if it is one.
        dummies: The symbols of the loads that are not really there.

    Examples:
        >>> deflection("(P + Q)^2/(2*k) + P^2/(2*k)", "Q", dummies=["Q"])
        P/k
    """
    energy = expression(U, ENERGY, "the energy")
    names = dummies if isinstance(dummies, Iterable) and not isinstance(dummies, str) else [dummies]
    zeros = {_load_in(energy, name, "dummy load"): sympy.S.Zero for name in names}
    result = energy.diff(_load_in(energy, load, "load")).xreplace(zeros)
    if result.has(sympy.nan, sympy.zoo, sympy.oo, -sympy.oo):
        raise InputError("The derivative has no value when the dummy loads are zero. Check U.")
    return tidy(result)


def spring_rate(U: Value, load: Value) -> Expr:
    """The growth of a load per unit of its own deflection, 1 / (∂²U/∂P²).

    Examples:
        >>> spring_rate("P^2*L/(2*E*A)", "P")
        A*E/L
    """
    energy = expression(U, ENERGY, "the energy")
    flexibility = energy.diff(_load_in(energy, load, "load"), 2)
    if is_identically_zero(flexibility):
        raise InputError(f"{load} strains nothing, so its rate is infinite. Check the energy.")
    return tidy(1 / flexibility)


def least_work(U: Value, *redundants: Value) -> dict[Symbol, Expr]:
    """The redundants that make ∂U/∂X zero, by symbol. Each may come out of either sign.

    The result can be indexed by name, and passed to `subs`. An energy that is not quadratic is
    solved numerically, and must then hold one redundant and no other symbol.

    Examples:
        >>> found = least_work("X^2/(2*k) + (P + X)^2/k", "X")
        >>> found["X"]
        -2*P/3
    """
    energy = expression(U, ENERGY, "the energy")
    unknowns = [_load_in(energy, name, "redundant") for name in redundants]
    if not unknowns or len(set(unknowns)) < len(unknowns):
        raise InputError("Name each redundant once, as in least_work(U, 'X1', 'X2').")
    for X in unknowns:
        require_any_sign(U, X)
    gaps = Matrix([energy.diff(X) for X in unknowns])
    flexibility = gaps.jacobian(unknowns)
    if flexibility.has(*unknowns) or energy.has(sympy.Piecewise) and _switches(energy, unknowns):
        return _ByName({unknowns[0]: _numeric_root(gaps[0], unknowns)})
    at_zero = gaps.xreplace(dict.fromkeys(unknowns, sympy.S.Zero))
    return _ByName(zip(unknowns, _linear_roots(flexibility, -at_zero, unknowns), strict=True))


def tidy(formula: Expr) -> Expr:
    """A formula in factors, unless it is too large for that to be quick."""
    if _size(sympy.together(formula)) > MAX_TERMS or len(formula.free_symbols) > 12:
        return formula
    (masked,), originals = _masked([formula])
    return sympy.factor(masked).xreplace(originals)


class _ByName(dict[Symbol, Expr]):
    """Symbols of one name are one symbol, however the user declared them."""

    def __missing__(self, key: Value) -> Expr:
        for unknown, value in self.items():
            if unknown == expression(key):
                return value
        raise KeyError(key)


def _load_in(energy: Expr, name: Value, role: str) -> Symbol:
    load = variable(name, f"the {role}")
    if load not in energy.free_symbols:
        raise InputError(
            f"The energy does not contain the {role} {load}. Put it into the internal forces. "
            + suggestion(load, sorted(map(str, energy.free_symbols)))
        )
    return load


def _switches(energy: Expr, unknowns: list[Symbol]) -> bool:
    return any(test.has(*unknowns) for test in energy.atoms(sympy.core.relational.Relational))


def _linear_roots(flexibility: Matrix, gaps: Matrix, unknowns: list[Symbol]) -> list[Expr]:
    """Solve without fractions, so that the only division is by the determinant."""
    count, system = len(unknowns), flexibility.row_join(gaps)
    if count * len(flexibility.free_symbols) > MAX_SOLVE or max(map(_size, system)) > MAX_TERMS:
        raise LimitError("These equations are too large to solve in symbols. Put in some numbers.")
    entries, originals = _masked(list(system))
    rows = DomainMatrix.from_Matrix(Matrix(count, count + 1, entries), field=True)
    _, rows = rows.clear_denoms_rowwise(convert=True)
    try:
        numerators, divisor = rows[:, :count].solve_den(rows[:, count:])
        determinant = rows.domain.to_sympy(divisor)
    except DMNonInvertibleMatrixError:
        determinant = sympy.S.Zero
    if is_identically_zero(determinant.xreplace(originals)):
        raise InputError(
            f"Least work does not fix {', '.join(map(str, unknowns))}: some mix of them strains "
            "nothing. Drop a redundant that is not independent, or count the energy it stores."
        )
    return [tidy(each / determinant).xreplace(originals) for each in numerators.to_Matrix()]


def _numeric_root(gap: Expr, unknowns: list[Symbol]) -> Expr:
    """The one place where the gap rises through zero, which is the least of the energy."""
    from scipy.optimize import brentq

    if len(unknowns) > 1 or gap.free_symbols - {unknowns[0]}:
        raise InputError(
            "The energy is not quadratic in the redundants. Put in numbers for all but one "
            "symbol, or use a Structure with spring(extension=...)."
        )

    def at(X: float) -> float:
        try:
            return evaluate(gap, {unknowns[0]: X})
        except (UndefinedError, LimitError):
            return float("nan")

    sizes = [10 ** (step / 16) for step in range(-192, 193)]
    samples = [(X, at(X)) for X in sorted([0.0, *sizes, *(-size for size in sizes)])]
    brackets = [(a, b) for (a, low), (b, high) in pairwise(samples) if low <= 0 < high]
    if len(brackets) != 1:
        raise InputError(
            f"The energy has no single least value in {unknowns[0]}. Check that each law rises, "
            "and that it holds for a force of either sign."
        )
    return sympy.Float(brentq(at, *brackets[0], xtol=1e-300, rtol=1e-15))


def _masked(formulas: list[Expr]) -> tuple[list[Expr], dict[Dummy, Expr]]:
    """Formulas with a letter for each root, function and integral, and the way back."""
    letters: dict[Expr, Dummy] = {}

    def mask(part: Expr) -> Expr:
        if part.is_Symbol or part.is_Rational:
            return part
        if part.is_Add or part.is_Mul or (part.is_Pow and part.exp.is_Integer):
            return part.func(*map(mask, part.args))
        return letters.setdefault(part, Dummy())

    return [mask(formula) for formula in formulas], {new: old for old, new in letters.items()}


def _size(formula: Expr) -> int:
    """About how many terms a formula has when it is multiplied out."""
    if formula.is_Pow and formula.exp.is_Integer:
        power = abs(int(formula.exp))
        return comb(min(_size(formula.base), MAX_TERMS) + power - 1, power)
    if formula.is_Add or formula.is_Mul:
        return (sum if formula.is_Add else prod)(map(_size, formula.args))
    return 1
