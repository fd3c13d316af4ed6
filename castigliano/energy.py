"""Energies from internal forces that you write yourself, and the theorems that use them.

A `span` is `(variable, start, end)`. Each function returns a SymPy expression in positive
symbols. Quantities are converted to SI, and any formula beside them is taken to be in SI.

Examples:
    >>> from castigliano import energy
    >>> U = energy.bending("P*x", "E*I", ("x", 0, "L"))
    >>> energy.deflection(U, "P")
    L**3*P/(3*E*I)
"""

import math
from collections.abc import Iterable, Sequence

import sympy
from sympy import Add, Expr, Matrix, Symbol

from castigliano.algebra.exact import Exact, is_unwieldy, only_below, textbook_form
from castigliano.errors import InputError, LimitError, suggestion
from castigliano.model.parts import TENSION
from castigliano.solver.least_work import least
from castigliano.solver.springs import with_real_roots
from castigliano.values import (
    AREA,
    ENERGY,
    FORCE,
    LENGTH,
    MOMENT,
    NONE,
    STIFFNESS,
    Dimension,
    Givens,
    Value,
    calculus,
    expression,
    is_identically_zero,
    symbol,
)
from castigliano.values.arguments import (
    Argument,
    items,
    magnitudes,
    require_any_sign,
    require_positive,
    spelt_out,
    variable,
)
from castigliano.values.numeric import roughly
from castigliano.values.quadrature import roots

__all__ = [
    "axial",
    "bending",
    "complementary",
    "deflection",
    "direct_shear",
    "integral",
    "least_work",
    "shear",
    "spring",
    "spring_rate",
    "strain",
    "torsion",
    "work",
]

MAX_SOLVE = 100  # redundants times the symbols in their flexibilities
Span = tuple[Value, Value, Value]


def integral(integrand: Value, span: Span) -> Expr:
    """Any integral along a member: in closed form, or else left as an Integral, but never a hang.

    Examples:
        >>> integral("y^2", ("y", "-h/2", "h/2"))
        h**3/12
    """
    name, *ends = items(span, (3,), "the span", "('x', 0, 'L')")
    x = variable(name, "the variable")
    integrand, *ends = spelt_out([integrand, *ends], x)
    function, start, end = (expression(each) for each in (integrand, *ends))
    if not (start.is_nonnegative and end.is_nonnegative):
        require_any_sign(integrand, x)
    return calculus.integral(function, (x, start, end))


def axial(force: Value, rigidity: Value, span: Span) -> Expr:
    """Strain energy of an axial force, ∫ N² / 2EA ds.

    Examples:
        >>> axial("P", "E*A", ("x", 0, "L"))
        L*P**2/(2*A*E)
    """
    return _stored(("the axial force", force, FORCE), ("the rigidity EA", rigidity, FORCE), span)


def bending(moment: Value, rigidity: Value, span: Span) -> Expr:
    """Strain energy of bending, ∫ M² / 2EI ds.

    On an arc, integrate over the angle and multiply by the radius.

    Examples:
        >>> bending("P*x", "E*I", ("x", 0, "L"))
        L**3*P**2/(6*E*I)
    """
    due = FORCE * AREA
    return _stored(("the moment", moment, MOMENT), ("the rigidity EI", rigidity, due), span)


def torsion(torque: Value, rigidity: Value, span: Span) -> Expr:
    """Strain energy of torsion, ∫ T² / 2GJ ds.

    Examples:
        >>> torsion("T", "G*J", ("x", 0, "L"))
        L*T**2/(2*G*J)
    """
    due = FORCE * AREA
    return _stored(("the torque", torque, MOMENT), ("the rigidity GJ", rigidity, due), span)


def shear(force: Value, rigidity: Value, span: Span, shear_factor: Value = 1) -> Expr:
    """Strain energy of transverse shear, ∫ αV² / 2GA ds.

    Give the section's form factor α as `shear_factor`, or the effective rigidity GA/α.

    Examples:
        >>> shear("V", "G*A", ("x", 0, "L"), shear_factor="6/5")
        3*L*V**2/(5*A*G)
    """
    (alpha,) = magnitudes(("the shear factor", shear_factor, NONE))
    if (alpha - 1).is_negative:
        raise InputError(
            f"The shear factor is {alpha}, but a form factor is at least 1. "
            "Give 6/5 for a rectangle, and not the shear coefficient 5/6."
        )
    internal = ("the shear force", force, FORCE)
    return _stored(internal, ("the rigidity GA", rigidity, FORCE), span, alpha)


def direct_shear(force: Value, rigidity: Value, span: Span) -> Expr:
    """Strain energy of a uniform shear stress, ∫ V² / 2GA ds.

    Examples:
        >>> direct_shear("P", "G*A", ("x", 0, "L"))
        L*P**2/(2*A*G)
    """
    return shear(force, rigidity, span)


def spring(force: Value, k: Value) -> Expr:
    """Strain energy of a linear spring, F² / 2k.

    Examples:
        >>> spring("2 kN", "100 N/mm")
        20
    """
    F, rate = magnitudes(("the force", force, FORCE), ("the spring rate", k, STIFFNESS))
    require_positive(rate, "the spring rate")
    return F**2 / (2 * rate)


def strain(load: Value, span: Span) -> Expr:
    """Strain energy of any elastic law, ∫ F dδ, from the load as a formula in the deflection.

    Examples:
        >>> strain("k*x^3", ("x", 0, "delta"))
        delta**4*k/4
    """
    return _under_law(("the load", load, None), span)


def complementary(deflection: Value, span: Span) -> Expr:
    """Complementary energy of any elastic law, ∫ δ dF, from the deflection in terms of the load.

    Examples:
        >>> complementary("c*F^2", ("F", 0, "P"))
        P**3*c/3
    """
    return _under_law(("the deflection", deflection, None), span)


def work(force: Sequence[Value], path: Sequence[Value], span: Span) -> Expr:
    """The work of a force along a path, ∫ F · dr.

    Args:
        force: Two or three components, in the position `x`, `y`, `z` or the path's parameter.
        path: The position, as formulas in the parameter.
        span: The parameter and its limits.

    Examples:
        >>> work((0, "-m*g"), ("R*cos(t)", "R*sin(t)"), ("t", 0, "pi/2"))
        -R*g*m
    """
    path = items(path, (2, 3), "the path", "('R*cos(t)', 'R*sin(t)')")
    force = items(force, [len(path)], "one force component for each of the path's", "(0, '-W')")
    arguments: list[Argument] = [("a component of the force", F, FORCE) for F in force]
    arguments += [("a coordinate of the path", r, LENGTH) for r in path]
    values, limits = _along(span, NONE, *arguments)
    components, place = values[: len(path)], values[len(path) :]
    position = dict(zip(map(symbol, "xyz"), place, strict=False))
    if position.get(limits[0], limits[0]) != limits[0]:
        raise InputError(f"{limits[0]} is a coordinate. Call the path's parameter t.")
    for coordinate in position:
        for component in force:
            require_any_sign(component, coordinate)
    pairs = zip(components, place, strict=True)
    return textbook_form(
        calculus.integral(
            Add(*(F.xreplace(position) * r.diff(limits[0]) for F, r in pairs)), limits
        )
    )


def _under_law(law: Argument, span: Span) -> Expr:
    """The area under an elastic law. Where its argument is negative, odd roots are real."""
    (formula,), (x, start, end) = _along(span, None, law)
    if not (start.is_nonpositive and end.is_nonpositive):
        return _real(calculus.integral(formula, (x, start, end)), law[0])
    mirrored = with_real_roots(formula.xreplace({x: TENSION})).xreplace({TENSION: -x})
    return _real(-calculus.integral(mirrored, (x, -start, -end)), law[0])


def _real(energy: Expr, what: str) -> Expr:
    powers = (each for each in energy.atoms(sympy.Pow) if not each.exp.is_Integer)
    if energy.has(sympy.I) or any(each.base.is_negative for each in powers):
        raise InputError(
            f"The law for {what} is not real over this span. Write one for each sign, and take "
            "each from zero."
        )
    return textbook_form(energy)


def _stored(internal: Argument, rigidity: Argument, span: Span, factor: Value = 1) -> Expr:
    """The one form of every member's energy: force squared over twice the rigidity."""
    (F, stiffness), (x, start, end) = _along(span, LENGTH, internal, rigidity)
    require_positive(stiffness, rigidity[0])
    if (end - start).is_negative:
        raise InputError(f"The span runs backwards, from {start} to {end}. Swap its limits.")
    return textbook_form(calculus.integral(factor * F**2 / (2 * stiffness), (x, start, end)))


def _along(
    span: Span, due: Dimension | None, *arguments: Argument
) -> tuple[list[Expr], tuple[Symbol, Expr, Expr]]:
    """Some formulas and the span that they cover, read together."""
    name, first, last = items(span, [3], "the span", "('x', 0, 'L')")
    x = variable(name, "the span's variable")
    limits = ("the span's start", first, due), ("the span's end", last, due)
    given = [*arguments, *limits]
    spelt = spelt_out([value for _, value, _ in given], x)
    given = [(what, value, due) for (what, _, due), value in zip(given, spelt, strict=True)]
    *values, start, end = magnitudes(*given)
    if not (start.is_nonnegative and end.is_nonnegative):
        for _, value, _ in given[:-2]:
            require_any_sign(value, x)
    return values, (x, start, end)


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
    energy = _energy(U, load)
    names = dummies if isinstance(dummies, Iterable) and not isinstance(dummies, str) else [dummies]
    zeros = {_load_in(energy, name, "dummy load"): sympy.S.Zero for name in names}
    result = energy.diff(_load_in(energy, load, "load")).xreplace(zeros)
    if result.has(sympy.nan, sympy.zoo, sympy.oo, -sympy.oo):
        raise InputError("The derivative has no value when the dummy loads are zero. Check U.")
    return textbook_form(result, only_below(energy))


def spring_rate(U: Value, load: Value) -> Expr:
    """The growth of a load per unit of its own deflection, 1 / (∂²U/∂P²).

    Examples:
        >>> spring_rate("P^2*L/(2*E*A)", "P")
        A*E/L
    """
    energy = _energy(U, load)
    flexibility = energy.diff(_load_in(energy, load, "load"), 2)
    if is_identically_zero(flexibility):
        raise InputError(f"{load} strains nothing, so its rate is infinite. Check the energy.")
    return textbook_form(1 / flexibility)


def least_work(U: Value, *redundants: Value) -> dict[Symbol, Expr]:
    """The redundants that make ∂U/∂X zero, by symbol. Each may come out of either sign.

    The result can be indexed by name, and passed to `subs`. An energy that is not quadratic is
    solved numerically, and must then hold one redundant and no other symbol.

    Examples:
        >>> found = least_work("X^2/(2*k) + (P + X)^2/k", "X")
        >>> found["X"]
        -2*P/3
    """
    energy = _energy(U, *redundants)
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
    return _ByName(zip(unknowns, _linear_roots(flexibility, at_zero, unknowns), strict=True))


class _ByName(dict[Symbol, Expr]):
    """Symbols of one name are one symbol, however the user declared them."""

    def __missing__(self, key: Value) -> Expr:
        for unknown, value in self.items():
            if unknown == expression(key):
                return value
        raise KeyError(key)


def _energy(U: Value, *loads: Value) -> Expr:
    (spelt,) = spelt_out([U], others=loads)
    return expression(spelt, ENERGY, "the energy")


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
    """The solver's own least work, with no equilibrium to keep."""
    count, entries = len(unknowns), [*flexibility, *gaps]
    if count * len(flexibility.free_symbols) > MAX_SOLVE or any(map(is_unwieldy, entries)):
        raise LimitError("These equations are too large to solve in symbols. Put in some numbers.")
    algebra = Exact((), Givens(), only_below(Add(*entries)))
    rows = [[algebra.number(each) for each in row] for row in flexibility.tolist()]
    found = least(algebra, rows, [algebra.number(each) for each in gaps])
    if found is None:
        raise InputError(
            f"Least work does not fix {', '.join(map(str, unknowns))}: some mix of them strains "
            "nothing. Drop a redundant that is not independent, or count the energy it stores."
        )
    return [algebra.express(each) for each in found]


def _numeric_root(gap: Expr, unknowns: list[Symbol]) -> Expr:
    """The one place where the gap rises through zero, which is the least of the energy."""
    if len(unknowns) > 1 or gap.free_symbols - {unknowns[0]}:
        raise InputError(
            "The energy is not quadratic in the redundants. Put in numbers for all but one "
            "symbol, or use a Structure with spring(extension=...)."
        )

    def at(place: float) -> float:
        return roughly(gap, {unknowns[0]: _spread(place)})

    found = [x for x in roots(at, -56, 56, 768) if at(x - 1e-6) < 0 < at(x + 1e-6)]
    if len(found) != 1:
        raise InputError(
            f"The energy has no single least value in {unknowns[0]}. Check that each law rises, "
            "and that it holds for a force of either sign."
        )
    return sympy.Float(_spread(found[0]))


def _spread(place: float) -> float:
    """Even steps in the place cover every size from 1e-12 to 1e12, of either sign."""
    return 1e-12 * math.sinh(place)
