"""Stress, strain and energy at a point of a linear, isotropic solid.

A tensor is a square matrix, or a list of its rows. Shear strains are tensor components: half
the engineering angle γ. Quantities are converted to SI.

Examples:
    >>> from castigliano import continuum
    >>> pull = [["sigma", 0, 0], [0, 0, 0], [0, 0, 0]]
    >>> continuum.energy_density(pull, continuum.strain(pull, "E", "nu"))
    sigma**2/(2*E)
"""

from collections.abc import Sequence
from typing import TypeAlias

from sympy import Expr, ImmutableMatrix, MatrixBase, diag, eye, sqrt

from castigliano.algebra.exact import textbook_form
from castigliano.errors import InputError
from castigliano.values import NONE, STRESS, Dimension, Value, is_identically_zero
from castigliano.values.arguments import Argument, items, magnitudes, require_positive

__all__ = [
    "distortion_energy",
    "energy_density",
    "resilience",
    "shear_modulus",
    "skew",
    "strain",
    "stress",
    "symmetric",
    "traction",
    "volumetric_energy",
    "von_mises",
]

Tensor: TypeAlias = Sequence[Sequence[Value]] | ImmutableMatrix


def energy_density(stress: Tensor, strain: Tensor) -> Expr:
    """Strain energy per unit volume, ½ σ : ε.

    A displacement gradient may stand for the strain, since its rotation does no work.

    Examples:
        >>> energy_density([[0, "tau"], ["tau", 0]], [[0, "gamma/2"], ["gamma/2", 0]])
        gamma*tau/2
    """
    sigma = _balanced(_tensor(stress, "the stress", STRESS), "stress")
    epsilon = _tensor(strain, "the strain", NONE, sizes=[sigma.rows])
    return textbook_form((sigma.T * epsilon).trace() / 2)


def resilience(stress: Value, E: Value) -> Expr:
    """The modulus of resilience, σ²/2E: the energy that a unit volume holds at its yield stress.

    Examples:
        >>> resilience("250 MPa", "200 GPa")
        156250
    """
    sigma, E = magnitudes(("the stress", stress, STRESS), ("E", E, STRESS))
    require_positive(E, "E")
    return textbook_form(sigma**2 / (2 * E))


def volumetric_energy(stress: Tensor, E: Value, nu: Value) -> Expr:
    """The part of the energy density that changes the volume, (1 − 2ν)(tr σ)²/6E.

    A 2 × 2 stress is a plane stress.

    Examples:
        >>> volumetric_energy([["sigma", 0], [0, 0]], "E", "1/4")
        sigma**2/(12*E)
    """
    sigma = _spatial(stress, ("E", E, STRESS))
    E, nu = _material(E, nu)
    return textbook_form((1 - 2 * nu) * sigma.trace() ** 2 / (6 * E))


def distortion_energy(stress: Tensor, E: Value, nu: Value) -> Expr:
    """The part of the energy density that changes the shape, s : s/4G, for the deviator s.

    A 2 × 2 stress is a plane stress.

    Examples:
        >>> distortion_energy([["sigma", 0], [0, 0]], "E", "nu")
        sigma**2*(nu + 1)/(3*E)
    """
    sigma = _spatial(stress, ("E", E, STRESS))
    return textbook_form(_deviator_squared(sigma) / (4 * shear_modulus(E, nu)))


def von_mises(stress: Tensor) -> Expr:
    """The simple tension that has the same distortion energy, √(3 s : s/2).

    Examples:
        >>> von_mises([["sigma", "tau"], ["tau", 0]])
        sqrt(sigma**2 + 3*tau**2)
    """
    return textbook_form(sqrt(3 * _deviator_squared(_spatial(stress)) / 2))


def strain(stress: Tensor, E: Value, nu: Value) -> ImmutableMatrix:
    """Hooke's law: the strain that a 3 × 3 stress causes, ((1 + ν)σ − ν tr σ I) / E.

    Examples:
        >>> strain([["sigma", 0, 0], [0, 0, 0], [0, 0, 0]], "E", "nu").diagonal()
        Matrix([[sigma/E, -nu*sigma/E, -nu*sigma/E]])
    """
    sigma = _balanced(_tensor(stress, "the stress", STRESS, [3], ("E", E, STRESS)), "stress")
    E, nu = _material(E, nu)
    return (((1 + nu) * sigma - nu * sigma.trace() * eye(3)) / E).applyfunc(textbook_form)


def stress(strain: Tensor, E: Value, nu: Value) -> ImmutableMatrix:
    """Hooke's law: the stress that a 3 × 3 strain needs, 2Gε + λ tr ε I.

    Examples:
        >>> stress([[0, "gamma/2", 0], ["gamma/2", 0, 0], [0, 0, 0]], "E", "1/4")[0, 1]
        2*E*gamma/5
    """
    epsilon = _balanced(_tensor(strain, "the strain", NONE, [3]), "strain")
    E, nu = _material(E, nu)
    if 2 * nu == 1:
        raise InputError("With nu = 1/2 the strain does not fix the pressure. Use a smaller nu.")
    lame = E * nu / ((1 + nu) * (1 - 2 * nu))
    return (E / (1 + nu) * epsilon + lame * epsilon.trace() * eye(3)).applyfunc(textbook_form)


def shear_modulus(E: Value, nu: Value) -> Expr:
    """The shear modulus of an isotropic material, E / 2(1 + ν).

    Examples:
        >>> shear_modulus(260, 0.3)
        100
    """
    E, nu = _material(E, nu)
    return textbook_form(E / (2 * (1 + nu)))


def traction(stress: Tensor, normal: Sequence[Value]) -> ImmutableMatrix:
    """The force per unit area on a cut, σn. The normal may have any length.

    Examples:
        >>> list(traction([[10, 0], [0, 0]], (3, 4)))
        [6, 0]
    """
    sigma = _balanced(_tensor(stress, "the stress", STRESS), "stress")
    parts = items(normal, [sigma.rows], "the normal, with a part for each axis,", "(1, 0, 0)")
    n = ImmutableMatrix(magnitudes(*(("a part of the normal", part, None) for part in parts)))
    square = n.dot(n)
    if is_identically_zero(square):
        raise InputError("The normal has no length. Give a vector that is not zero.")
    return (sigma * n / (1 if is_identically_zero(square - 1) else sqrt(square))).applyfunc(
        textbook_form
    )


def symmetric(tensor: Tensor) -> ImmutableMatrix:
    """The symmetric part, (T + Tᵀ)/2. Of a small displacement gradient, the strain.

    Examples:
        >>> symmetric([[0, 2], [0, 0]]).tolist()
        [[0, 1], [1, 0]]
    """
    T = _tensor(tensor, "the tensor", None)
    return (T + T.T) / 2


def skew(tensor: Tensor) -> ImmutableMatrix:
    """The skew part, (T − Tᵀ)/2. Of a small displacement gradient, the rotation.

    Examples:
        >>> skew([[0, 2], [0, 0]]).tolist()
        [[0, 1], [-1, 0]]
    """
    T = _tensor(tensor, "the tensor", None)
    return (T - T.T) / 2


def _tensor(
    value: Tensor,
    what: str,
    due: Dimension | None,
    sizes: Sequence[int] = (2, 3),
    *beside: Argument,
) -> ImmutableMatrix:
    shape = f"{what} with {' or '.join(f'{size} × {size}' for size in sizes)} entries,"
    example = "[[1, 0, 0], [0, 0, 0], [0, 0, 0]]"
    rows = items(value.tolist() if isinstance(value, MatrixBase) else value, sizes, shape, example)
    entries = [entry for row in rows for entry in items(row, [len(rows)], shape, example)]
    values = magnitudes(*((f"an entry of {what}", entry, due) for entry in entries), *beside)
    return ImmutableMatrix(len(rows), len(rows), values[: len(entries)])


def _spatial(stress: Tensor, *beside: Argument) -> ImmutableMatrix:
    sigma = _balanced(_tensor(stress, "the stress", STRESS, (2, 3), *beside), "stress")
    return ImmutableMatrix(diag(sigma, *[0] * (3 - sigma.rows)))


def _deviator_squared(sigma: ImmutableMatrix) -> Expr:
    return (sigma * sigma).trace() - sigma.trace() ** 2 / 3


def _balanced(tensor: ImmutableMatrix, what: str) -> ImmutableMatrix:
    if not all(map(is_identically_zero, tensor - tensor.T)):
        raise InputError(
            f"The {what} is not symmetric. Write each shear on both sides of the diagonal."
        )
    return tensor


def _material(E: Value, nu: Value) -> tuple[Expr, Expr]:
    modulus, ratio = magnitudes(("E", E, STRESS), ("nu", nu, NONE))
    require_positive(modulus, "E")
    if (ratio + 1).is_positive is False or (2 * ratio - 1).is_positive:
        raise InputError(f"Poisson's ratio is {ratio}. Give one above -1 and at most 1/2.")
    return modulus, ratio
