"""Stresses on seeded random cantilevers, against a search of the whole section.

The fields are written out here: σ is linear, transverse shear is VQ/It from sums over strips, and
torsion is Tr/J in a round bar and Saint-Venant's series in a rectangle, scaled to the section's own
torsion modulus, which is a fit.
"""

import random

import numpy as np
import pytest

import castigliano as cg
from castigliano import sections

STRIPS = 2000
COMBINED = {
    "principal": lambda sigma, tau: abs(sigma) / 2 + np.hypot(sigma / 2, tau),
    "max_shear": lambda sigma, tau: np.hypot(sigma / 2, tau),
    "von_mises": lambda sigma, tau: np.sqrt(sigma**2 + 3 * tau**2),
}


def chord(diameter, y):
    return 2 * np.sqrt(np.maximum(diameter**2 / 4 - y**2, 0))


def shape(name, b, t):
    """A section of unit depth, with its outer width and that of its hole at each height."""
    return {
        "circle": (sections.circle(1), lambda y: (chord(1, y), 0)),
        "tube": (sections.tube(1, 1 - 2 * t), lambda y: (chord(1, y), chord(1 - 2 * t, y))),
        "rectangle": (sections.rectangle(b, 1), lambda y: (b + 0 * y, 0)),
        "ellipse": (sections.ellipse(b, 1), lambda y: (b * chord(1, y), 0)),
        "box": (
            sections.rectangular_tube(b, 1, t),
            lambda y: (b + 0 * y, np.where(abs(y) < 0.5 - t, b - 2 * t, 0)),
        ),
        "I": (sections.i_section(b, 1, t, t), lambda y: (np.where(abs(y) < 0.5 - t, t, b), 0)),
        "tee": (sections.tee(b, 1, t, t), lambda y: (np.where(y < 0.5 - t, t, b), 0)),
        "inverted tee": (
            sections.tee(b, 1, t, t, inverted=True),
            lambda y: (np.where(y > t - 0.5, t, b), 0),
        ),
        "trapezoid": (sections.trapezoid(b, t, 1), lambda y: ((b + t) / 2 + (t - b) * y, 0)),
    }[name]


def twisted_rectangle(b, y, z):
    """The stresses along y and z under a unit torque, from Prandtl's function."""
    n = np.arange(1, 400, 2)[:, None, None]
    k, sign = n * np.pi, (-1) ** (n // 2)
    rising, falling = (np.exp(k * (x - b / 2)) / (1 + np.exp(-k * b)) for x in (z, -z))
    along_y = -(8 * sign / k**2 * (rising - falling) * np.cos(k * y)).sum(axis=0)
    along_z = 2 * y - (8 * sign / k**2 * (rising + falling) * np.sin(k * y)).sum(axis=0)
    J = b / 3 - (64 / k**5 * np.tanh(k * b / 2)).sum()
    return along_y / J, along_z / J


def fit_of_modulus(b):
    """The greatest stress in a rectangle by its torsion modulus, over that by the series."""
    middles = twisted_rectangle(b, np.array([[0, 0.5]]), np.array([[b / 2, 0]]))
    return float(1 / sections.rectangle(b, 1).torsion_modulus) / np.hypot(*middles).max()


def test_a_rectangles_torsion_modulus_is_as_good_as_the_limits_page_says():
    fits = [fit_of_modulus(step / 20) for step in range(2, 21)]
    assert (round(min(fits), 3), round(max(fits), 2)) == (0.958, 1)


def fields(name, b, widths, force, moment):
    """σ and τ over the section, under a force and a moment on the face that looks along x."""
    heights = (np.arange(STRIPS) + 0.5) / STRIPS - 0.5
    outer, hole = widths(heights)
    t = outer - hole
    A = t.mean()
    y = heights - (t * heights).mean() / A
    Iz, Iy = (t * y**2).mean(), (outer**3 - hole**3).mean() / 12
    Q = (np.cumsum((t * y)[::-1])[::-1] - t * y / 2) / STRIPS
    rows = np.linspace(0, STRIPS - 1, 101).astype(int) if name == "rectangle" else slice(None)
    y, z = y[rows, None], outer[rows, None] * np.linspace(-0.5, 0.5, 21)
    sigma = force[0] / A - moment[2] * y / Iz + moment[1] * z / Iy
    along_y, along_z = force[1] * (Q / t / Iz)[rows, None] + 0 * z, 0 * z
    if moment[0]:
        J = Iy + Iz
        twist = twisted_rectangle(b, y, z) if name == "rectangle" else (-z / J, y / J)
        torque = moment[0] * (fit_of_modulus(b) if name == "rectangle" else 1)
        along_y, along_z = along_y + torque * twist[0], torque * twist[1]
    return sigma, np.hypot(along_y, along_z)


def case(name, seed, *, length, twists=False, in_space=False):
    """The stress of any kind at some place, and the fields there."""
    chance = random.Random(f"{name} {seed}")
    b, t = chance.randint(15, 150) / 100, chance.randint(2, 6) / 100
    section, widths = shape(name, b, t)
    force = np.array([chance.uniform(-3, 3), chance.uniform(-1, 1), in_space * chance.gauss(0, 1)])
    torque, place = twists * chance.uniform(-1, 1) * length, chance.uniform(0, 1)
    structure = cg.Structure()
    structure.node("A", 0, 0)
    structure.node("B", length + place, 0)
    structure.beam("A", "B", E=1, G=1, section=section)
    structure.support("A", "fixed")
    structure.force("B", x=force[0], y=force[1], z=force[2])
    structure.moment("B", x=torque)
    solution, moment = structure.solve(), np.cross([length, 0, 0], force) + np.array([torque, 0, 0])

    def stress(kind, fibre=None):
        return float(solution.stress("AB", kind, fibre).at(place))

    return stress, *fields(name, b, widths, force, moment)


NAMES = ["circle", "tube", "rectangle", "ellipse", "box", "I", "tee", "inverted tee", "trapezoid"]


@pytest.mark.parametrize("seed", range(3))
@pytest.mark.parametrize("name", NAMES)
def test_the_greatest_normal_stress_under_bending_about_both_axes(name, seed):
    stress, sigma, _ = case(name, seed, length=2, in_space=True)
    assert stress("normal") == pytest.approx(max(sigma.flat, key=abs), rel=2e-3)
    assert stress("normal", "top") == pytest.approx(sigma[-1].mean(), abs=2e-3 * abs(sigma).max())


@pytest.mark.parametrize("seed", range(3))
@pytest.mark.parametrize("name", NAMES)
def test_the_greatest_transverse_shear(name, seed):
    stress, _, tau = case(name, seed, length=2)
    assert stress("transverse_shear") == pytest.approx(tau.max(), rel=1e-3)


def shortfalls(name, seed, **loading):
    stress, sigma, tau = case(name, seed, **loading)
    return [1 - stress(kind) / measure(sigma, tau).max() for kind, measure in COMBINED.items()]


@pytest.mark.parametrize("seed", range(3))
@pytest.mark.parametrize("length", [1, 5])
@pytest.mark.parametrize("name", NAMES)
def test_combined_stresses_in_plane_bending(name, length, seed):
    assert shortfalls(name, seed, length=length) == pytest.approx([0] * 3, abs=3e-3)


@pytest.mark.parametrize("seed", range(6))
@pytest.mark.parametrize("name", ["circle", "tube", "rectangle"])
def test_combined_stresses_with_torsion(name, seed):
    assert shortfalls(name, seed, length=5, twists=True) == pytest.approx([0] * 3, abs=5e-3)
