"""Tensors: what features/theory does not reach."""

import numpy as np
import pytest
import sympy

from castigliano import continuum
from castigliano.errors import InputError
from castigliano.values import expression

GENERAL = [["a", "d", "e"], ["d", "b", "f"], ["e", "f", "c"]]
PULL = [["100 MPa", 0, 0], [0, 0, 0], [0, 0, 0]]


def test_the_two_forms_of_hookes_law_undo_each_other():
    back = continuum.stress(continuum.strain(GENERAL, "E", "nu"), "E", "nu")
    assert back.tolist() == [list(map(expression, row)) for row in GENERAL]


def test_quantities_give_si():
    strain = continuum.strain(PULL, "200 GPa", 0.3)
    assert strain[1, 1] == sympy.Rational(-15, 100_000)
    assert continuum.energy_density(PULL, strain) == 25_000


def test_arrays_and_matrices_are_tensors():
    assert continuum.skew(np.array([[0, 1.0], [0, 0]])) == continuum.skew(
        sympy.Matrix([[0, 1], [0, 0]])
    )
    assert list(continuum.traction(np.eye(2), sympy.Matrix([0, 2]))) == [0, 1]


@pytest.mark.parametrize(
    ("attempt", "words"),
    [
        (lambda: continuum.strain([[1, 0], [0, 0]], "E", "nu"), "3 × 3"),
        (lambda: continuum.skew([[1, 0], [0]]), "2 × 2 or 3 × 3"),
        (lambda: continuum.skew(5), "2 × 2 or 3 × 3"),
        (lambda: continuum.energy_density(PULL, [[1, 0], [0, 1]]), "3 × 3"),
        (lambda: continuum.traction([[0, 1], [0, 0]], (1, 0)), "not symmetric"),
        (lambda: continuum.traction(PULL, (0, 0, 0)), "no length"),
        (lambda: continuum.traction(PULL, (1, 0)), "each axis"),
        (lambda: continuum.strain(PULL, 200, 0.3), "bare number 200"),
        (lambda: continuum.strain(PULL, "200 kN", 0.3), "must be a stress"),
        (lambda: continuum.stress(PULL, "E", 0.3), "pure number"),
        (lambda: continuum.stress(GENERAL, "E", 0.5), "pressure"),
        (lambda: continuum.shear_modulus("E", 0.6), "Poisson"),
        (lambda: continuum.shear_modulus(0, 0.3), "positive"),
    ],
)
def test_refusals(attempt, words):
    with pytest.raises(InputError, match=words):
        attempt()


def test_the_volumetric_and_distortion_parts_make_up_the_energy():
    whole = continuum.energy_density(GENERAL, continuum.strain(GENERAL, "E", "nu"))
    volumetric = continuum.volumetric_energy(GENERAL, "E", "nu")
    assert (whole - volumetric - continuum.distortion_energy(GENERAL, "E", "nu")).expand() == 0


def test_a_pressure_distorts_nothing_and_a_shear_keeps_the_volume():
    pressure = [["-p", 0, 0], [0, "-p", 0], [0, 0, "-p"]]
    assert continuum.distortion_energy(pressure, "E", "nu") == continuum.von_mises(pressure) == 0
    assert continuum.volumetric_energy([[0, 5], [5, 0]], "E", "nu") == 0


def test_a_plane_stress_has_a_third_principal_stress_of_zero():
    assert continuum.von_mises([[7, 0], [0, 7]]) == 7
    assert continuum.von_mises([[5, 0], [0, -3]]) == 7


def test_resilience_needs_units_on_both_values_or_on_neither():
    assert continuum.resilience(36000, 30e6) * 5 == 108
    with pytest.raises(InputError, match="bare number"):
        continuum.resilience("250 MPa", 200e9)
