"""The figures that explain an idea. Each yields its panels."""

from collections.abc import Iterator
from math import cos, pi, radians, sin

import numpy as np
from matplotlib.axes import Axes

from . import drawing as draw
from .drawing import BLUE, INK, ORANGE, arrow, label, line, shade

Panels = Iterator[Axes]


def energies() -> Panels:
    for title, power in (("Linear: $U = U^*$", 1), ("Nonlinear: $U \\neq U^*$", 3)):
        axes = draw.graph("deflection", "load", title)
        law = draw.curve(np.polynomial.Polynomial.basis(power))
        shade(axes, *law, (1, 0))
        shade(axes, *law, (0, 1), colour=ORANGE)
        line(axes, *law, width=2)
        label(axes, (0.83, 0.2), "$U$")
        label(axes, (0.3, 0.7), "$U^*$")
        axes.set_xticks([1], [r"$\delta$"])
        axes.set_yticks([1], ["$P$"])
        yield axes


def blocks() -> Panels:
    axes = draw.sketch((-1.4, 1.4), (-0.95, 0.8), "Stretch")
    line(axes, *draw.box(1, 1), ls="--", width=0.7)
    shade(axes, *draw.box(1.3, 0.9))
    line(axes, *draw.box(1.3, 0.9))
    for side in (-1, 1):
        arrow(axes, (0.68 * side, 0), (1.2 * side, 0))
        label(axes, (side, 0.17), r"$\sigma$")
    draw.measure(axes, (-0.65, -0.65), (0.65, -0.65))
    label(axes, (0, -0.82), r"$a(1 + \varepsilon)$")
    yield axes
    axes = draw.sketch((-1, 1.3), (-0.95, 0.8), "Shear")
    leaning = [(x + 0.4 * (y + 0.5), y) for x, y in draw.box(1, 1)]
    line(axes, *draw.box(1, 1), ls="--", width=0.7)
    shade(axes, *leaning)
    line(axes, *leaning)
    arrow(axes, (0.05, 0.61), (0.75, 0.61))
    arrow(axes, (0.35, -0.61), (-0.35, -0.61))
    arrow(axes, (0.69, -0.35), (0.97, 0.35))
    arrow(axes, (-0.62, 0.35), (-0.62, -0.35))
    label(axes, (0.88, 0.64), r"$\tau$")
    label(axes, (-0.36, 0.3), r"$\gamma$")
    yield axes


def stresses() -> Panels:
    patterns = {"Axial, $N$": lambda y: 0.5, "Bending, $M$": lambda y: -y}
    for title, stress in patterns.items():
        axes = draw.sketch((-0.7, 0.7), (-0.7, 0.7), title)
        shade(axes, (0, -0.6), *((stress(y), y) for y in (-0.6, 0.6)), (0, 0.6))
        line(axes, (0, -0.6), (0, 0.6), width=2)
        for y in (-0.6, -0.4, -0.2, 0.2, 0.4, 0.6, *([0] if stress(0) else [])):
            arrow(axes, (0, y), (stress(y), y), BLUE, lw=0.9, mutation_scale=8)
        yield axes
    axes = draw.sketch((-0.5, 0.9), (-0.7, 0.7), "Shear, $V$")
    parabola = [(x, y) for y, x in draw.curve(lambda y: 0.6 * (1 - (y / 0.6) ** 2), -0.6, 0.6)]
    shade(axes, *parabola)
    line(axes, *parabola, colour=BLUE)
    line(axes, (0, -0.6), (0, 0.6), width=2)
    for y, size in ((-0.42, 0.09), (0, 0.2), (0.42, 0.09)):
        arrow(axes, (-0.12, y + size), (-0.12, y - size), BLUE, lw=0.9, mutation_scale=8)
    yield axes
    axes = draw.sketch((-0.7, 0.7), (-0.7, 0.7), "Torsion, $T$")
    line(axes, *draw.arc(0.6), width=2)
    for side in (-1, 1):
        shade(axes, (0, 0), (0.6 * side, 0), (0.6 * side, 0.5 * side))
        for r in (0.2 * side, 0.4 * side, 0.6 * side):
            arrow(axes, (r, 0), (r, r * 5 / 6), BLUE, lw=0.9, mutation_scale=8)
    yield axes


def shapes() -> Panels:
    quarter = [(0.05, 0), (0.05, 0.38), (0.35, 0.38), (0.35, 0.5)]
    half = [*quarter, *((-x, y) for x, y in reversed(quarter))]
    outlines: dict[str, tuple[list, list, str, str]] = {
        "circle": (draw.arc(0.5), [], "$d$", ""),
        "tube": (draw.arc(0.5), draw.arc(0.33), "$D$, bore $d$", ""),
        "rectangle": (draw.box(0.6, 1), [], "$b$", "$h$"),
        "square tube": (draw.box(1, 1), draw.box(0.76, 0.76), "$a$, wall $t$", ""),
        "ellipse": ([(0.6 * x, y) for x, y in draw.arc(0.5)], [], "$b$", "$h$"),
        "triangle": ([(-0.5, -0.5), (0.5, -0.5), (0, 0.366), (-0.5, -0.5)], [], "$a$", ""),
        "I-section": ([*half, *((-x, -y) for x, y in half)], [], "$b$", "$h$"),
    }
    for title, (outer, hole, width, depth) in outlines.items():
        axes = draw.sketch((-0.7, 0.8), (-0.95, 0.55), title, scale=0.85)
        shade(axes, *outer, *reversed(hole))
        for outline in filter(None, (outer, hole)):
            line(axes, *outline)
        edge = max(x for x, _ in outer)
        draw.measure(axes, (-edge, -0.64), (edge, -0.64))
        label(axes, (0, -0.83), width)
        if depth:
            draw.measure(axes, (edge + 0.14, -0.5), (edge + 0.14, 0.5))
            label(axes, (edge + 0.28, 0), depth)
        yield axes


def two_loads() -> Panels:
    axes = draw.sketch((-0.3, 3.9), (-0.6, 0.85))
    line(axes, (0, 0), (3.6, 0), width=3)
    draw.prop(axes, 0)
    draw.prop(axes, 3.6, roller=True)
    line(axes, *draw.curve(lambda x: -0.5 * sin(pi * x / 3.6), 0, 3.6), colour=BLUE, ls="--")
    for index, x in ((1, 1.1), (2, 2.2)):
        arrow(axes, (x, 0.6), (x, 0.03))
        label(axes, (x, 0.73), f"$P_{index}$")
        arrow(axes, (x, 0), (x, -0.5 * sin(pi * x / 3.6)), BLUE, mutation_scale=8)
        label(axes, (x + 0.17, -0.2), rf"$\delta_{index}$")
    yield axes


def dummy_load() -> Panels:
    axes = draw.sketch((-0.15, 3.3), (-0.7, 0.95))
    draw.cantilever(axes, 3)
    draw.uniform_load(axes, 3)
    draw.dummy(axes, (3, 0.72), (3, 0.03))
    label(axes, (3, 0.85), "$Q$")
    arrow(axes, (3, -0.2), (2.2, -0.2), INK, lw=0.7)
    line(axes, (3, -0.1), (3, -0.55), width=0.7)
    label(axes, (2.08, -0.2), "$x$")
    draw.measure(axes, (0, -0.47), (3, -0.47))
    label(axes, (1.5, -0.6), "$L$")
    yield axes


def propped() -> Panels:
    for released in (False, True):
        axes = draw.sketch((-0.15, 2.6), (-0.6, 0.6), "Released" if released else "Real")
        draw.cantilever(axes, 2.3)
        draw.uniform_load(axes, 2.3)
        if released:
            arrow(axes, (2.3, -0.55), (2.3, -0.03), BLUE)
            label(axes, (2.46, -0.38), "$X$")
        else:
            draw.prop(axes, 2.3, roller=True)
        yield axes


def reciprocity() -> Panels:
    def sag(load: float, x: float) -> float:
        near, far = sorted((load, x))
        return -(near**2) * (3 * far - near) / 30

    for load, gauge, name in ((2.3, 1.15, "21"), (1.15, 2.3, "12")):
        axes = draw.sketch((-0.15, 2.75), (-0.85, 0.7))
        draw.cantilever(axes, 2.3)
        line(axes, *((x, sag(load, x)) for x in np.linspace(0, 2.3)), colour=BLUE, ls="--")
        arrow(axes, (load, 0.5), (load, 0.03))
        label(axes, (load, 0.62), "$P$")
        arrow(axes, (gauge, 0), (gauge, sag(load, gauge)), BLUE, mutation_scale=8)
        label(axes, (gauge, 0.17), f"$f_{{{name}}}P$")
        yield axes


def heated() -> Panels:
    axes = draw.graph("extension", "force", size=(2.8, 1.8))
    shade(axes, (0.4, 0), (1, 1), (1, 0))
    shade(axes, (0, 0), (0.4, 0), (1, 1), (0, 1), colour=ORANGE)
    line(axes, (0.4, 0), (1, 1), width=2)
    line(axes, (0.4, 0), (0.4, 1), ls=":")
    for place, text in (((0.2, 0.5), "$N e_0$"), ((0.6, 0.72), "$U$"), ((0.82, 0.28), "$U$")):
        label(axes, place, text)
    axes.set_xticks([0.4], ["$e_0$"])
    axes.set_yticks([1], ["$N$"])
    yield axes


def quadrant() -> Panels:
    axes = draw.sketch((-0.75, 2), (-0.25, 2.4))
    cut = (1.6 * sin(radians(50)), 1.6 * cos(radians(50)))
    line(axes, *draw.arc(1.6, 0, 90), width=3, solid_capstyle="butt")
    draw.ground(axes, (1.35, 0), (1.85, 0))
    line(axes, (0, 1.6), (0, 0), (cut[0] * 1.08, cut[1] * 1.08), ls="--", width=0.7)
    line(axes, *draw.arc(0.4, 40, 90), width=0.7)
    arrow(axes, (0, 2.2), (0, 1.63))
    draw.dummy(axes, (0, 1.6), (-0.6, 1.6))
    labels = {"$P$": (0, 2.32), "$Q$": (-0.45, 1.77), r"$\phi$": (0.23, 0.5), "$R$": (0.78, 0.47)}
    for text, place in labels.items():
        label(axes, place, text)
    yield axes


def failures() -> Panels:
    axes = draw.graph("extension", "load", "Yield", (1.7, 1.5))
    shade(axes, (0, 0), (0.3, 0.8), (1, 0.8), (0.7, 0), colour=ORANGE)
    shade(axes, (0.7, 0), (1, 0.8), (1, 0))
    line(axes, (0, 0), (0.3, 0.8), (1, 0.8), width=2)
    arrow(axes, (1, 0.8), (0.7, 0), INK)
    label(axes, (0.5, 0.4), "lost")
    label(axes, (0.9, 0.14), "$U$")
    yield axes
    axes = draw.graph("sag", "load", "Large deflection", (1.7, 1.5))
    line(axes, *draw.curve(lambda x: x**3), width=2)
    yield axes
    axes = draw.graph("deflection", "axial load", "Buckling", (1.7, 1.5))
    line(axes, *draw.curve(lambda x: 1 - 0.1 / x, 0.1, 1.1), width=2)
    line(axes, (0, 1), (1.1, 1), ls=":")
    line(axes, (0.1, 0), (0.1, 1), colour=BLUE, ls="--")
    axes.set_yticks([1], [r"$N_\mathrm{cr}$"])
    yield axes


def signs() -> Panels:
    axes = draw.sketch((-2.1, 2.1), (-0.75, 0.75))
    shade(axes, *draw.box(1.6, 0.8))
    line(axes, *draw.box(1.6, 0.8))
    for side, node in ((-1, "$a$"), (1, "$b$")):
        label(axes, (0.7 * side, -0.55), node)
        arrow(axes, (0.95 * side, 0.4 * side), (0.95 * side, -0.4 * side))
        label(axes, (1.0 * side, -0.55 * side), "$V$")
        turn = [(side * x, y) for x, y in draw.arc(0.55, -55, 55, (0.8, 0))]
        line(axes, *turn[:-4], colour=ORANGE, width=1.3)
        arrow(axes, turn[-8], turn[-1])
        label(axes, (1.38 * side, 0.5), "$M$")
        arrow(axes, (1.45 * side, 0), (2 * side, 0))
        label(axes, (1.8 * side, 0.17), "$N$")
    arrow(axes, (-0.3, -0.15), (0.3, -0.15), INK, lw=0.7, mutation_scale=8)
    arrow(axes, (-0.3, -0.15), (-0.3, 0.3), INK, lw=0.7, mutation_scale=8)
    label(axes, (0.5, -0.15), "$x, s$")
    label(axes, (-0.16, 0.24), "$y$")
    yield axes
