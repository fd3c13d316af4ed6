"""Energies from internal forces that you write yourself, and the theorems that use them.

A `span` is `(variable, start, end)`. Each function returns a SymPy expression in positive
symbols. Quantities are converted to SI, and any formula beside them is taken to be in SI.

Examples:
    >>> from castigliano import energy
    >>> U = energy.bending("P*x", "E*I", ("x", 0, "L"))
    >>> energy.deflection(U, "P")
    L**3*P/(3*E*I)
"""

from collections.abc import Sequence

from sympy import Add, Expr, Symbol

from castigliano.arguments import (
    Argument,
    items,
    magnitudes,
    require_any_sign,
    require_positive,
    variable,
)
from castigliano.errors import InputError
from castigliano.theorems import deflection, least_work, spring_rate, tidy
from castigliano.values import (
    AREA,
    FORCE,
    LENGTH,
    MOMENT,
    NONE,
    STIFFNESS,
    Dimension,
    Value,
    calculus,
    expression,
    symbol,
)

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

Span = tuple[Value, Value, Value]


def integral(integrand: Value, span: Span) -> Expr:
    """Any integral along a member: in closed form, or else left as an Integral, but never a hang.

    Examples:
        >>> integral("y^2", ("y", "-h/2", "h/2"))
        h**3/12
    """
    name, *ends = items(span, (3,), "the span", "('x', 0, 'L')")
    x = variable(name, "the variable")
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
    (F,), limits = _along(span, None, ("the load", load, None))
    return tidy(calculus.integral(F, limits))


def complementary(deflection: Value, span: Span) -> Expr:
    """Complementary energy of any elastic law, ∫ δ dF, from the deflection in terms of the load.

    Examples:
        >>> complementary("c*F^2", ("F", 0, "P"))
        P**3*c/3
    """
    (delta,), limits = _along(span, None, ("the deflection", deflection, None))
    return tidy(calculus.integral(delta, limits))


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
    return tidy(
        calculus.integral(
            Add(*(F.xreplace(position) * r.diff(limits[0]) for F, r in pairs)), limits
        )
    )


def _stored(internal: Argument, rigidity: Argument, span: Span, factor: Value = 1) -> Expr:
    """The one form of every member's energy: force squared over twice the rigidity."""
    (F, stiffness), (x, start, end) = _along(span, LENGTH, internal, rigidity)
    require_positive(stiffness, rigidity[0])
    if (end - start).is_negative:
        raise InputError(f"The span runs backwards, from {start} to {end}. Swap its limits.")
    return tidy(calculus.integral(factor * F**2 / (2 * stiffness), (x, start, end)))


def _along(
    span: Span, due: Dimension | None, *arguments: Argument
) -> tuple[list[Expr], tuple[Symbol, Expr, Expr]]:
    """Some formulas and the span that they cover, read together."""
    name, first, last = items(span, [3], "the span", "('x', 0, 'L')")
    x = variable(name, "the span's variable")
    limits = ("the span's start", first, due), ("the span's end", last, due)
    *values, start, end = magnitudes(*arguments, *limits)
    if not (start.is_nonnegative and end.is_nonnegative):
        for _, value, _ in arguments:
            require_any_sign(value, x)
    return values, (x, start, end)
