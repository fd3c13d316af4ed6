"""The plots and tables whose every value comes from the library."""

from collections.abc import Iterator
from functools import cache

import numpy as np
from matplotlib.axes import Axes
from sympy import Expr, factor

import castigliano as cg
from castigliano import energy, sections
from castigliano.report.notation import latex
from castigliano.values import symbol

from . import drawing as draw

Rows = list[list[str]]

_LOADS = frozenset(map(symbol, "NMTV"))
_SOLID = sections.rectangle("h/2", "h")
_FLANGED = sections.i_section(width="h/2", depth="h", flange="h/20", web="h/30")
# Each beam's section, whether its far end is fixed too, and the effect that is left out.
_BEAMS = {
    "Shear: I-beam, both ends fixed": (_FLANGED, True, "shear"),
    "Shear: I-beam cantilever": (_FLANGED, False, "shear"),
    "Shear: solid cantilever": (_SOLID, False, "shear"),
    "Axial: solid cantilever": (_SOLID, False, "axial"),
}


@cache
def neglected(case: str) -> Expr:
    """An effect's energy over that of bending, in terms of L for a depth of one."""
    section, built_in, effect = _BEAMS[case]
    beam = cg.Structure()
    for name, x in (("A", 0), ("B", "L/2"), ("C", "L")):
        beam.node(name, x, 0)
    for a, b in ("AB", "BC"):
        beam.beam(a, b, E="E", G="E/2.6", section=section)
    for node in "AC" if built_in else "A":
        beam.support(node, "fixed")
    beam.force("B" if built_in else "C", x="P" if effect == "axial" else 0, y="-P")
    parts = beam.solve(effects=["bending", effect]).energy().by_effect
    return factor(parts[effect].expr / parts["bending"].expr).subs(symbol("h"), 1)


def _percent(case: str, slenderness: float) -> float:
    return 100 * float(neglected(case).subs(symbol("L"), slenderness))


def slenderness_plot() -> Iterator[Axes]:
    axes = draw.graph("length / depth", "% of bending energy", size=(3.6, 3))
    lengths = np.geomspace(2, 50, 12)
    styles = [(draw.ORANGE, "-"), (draw.GREEN, "--"), (draw.BLUE, "-."), (draw.INK, ":")]
    for case, (colour, dashes) in zip(_BEAMS, styles, strict=True):
        points = [(length, _percent(case, length)) for length in lengths]
        draw.line(axes, *points, colour=colour, width=2, ls=dashes, label=case)
    axes.set(xlim=(2, 50), ylim=(0.01, 2000), xscale="log", yscale="log")
    axes.set_xticks([2, 5, 10, 20, 50], ["2", "5", "10", "20", "50"])
    axes.set_yticks([0.01, 0.1, 1, 10, 100, 1000], ["0.01", "0.1", "1", "10", "100", "1000"])
    axes.minorticks_off()
    axes.grid(color=draw.INK, alpha=0.15)
    axes.legend(frameon=False, loc="lower left", bbox_to_anchor=(0, 1))
    yield axes


def least_energy() -> Iterator[Axes]:
    U = energy.bending("X*x - x^2/2", 1, ("x", 0, 1))
    X = symbol("X")
    least = energy.least_work(U, X)[X]
    axes = draw.graph("prop force, $X / wL$", r"$U \cdot EI / w^2 L^5$", size=(3.2, 2))
    draw.line(axes, *draw.curve(lambda force: float(U.subs(X, force)), 0, 0.75), width=2)
    lowest = (float(least), float(U.subs(X, least)))
    draw.line(axes, lowest, colour=draw.ORANGE, marker="o")
    axes.set(xlim=(0, 0.75), ylim=(0, 0.027), yticks=[0, 0.01, 0.02])
    axes.set_xticks([0, lowest[0], 0.75], ["0", str(least), "3/4"])
    yield axes


def slenderness_table() -> Rows:
    rows = [["Term left out", "At $L = 10h$", "1 % at about"]]
    for case in _BEAMS:  # each share falls as 1/L², so it is 1 % at the root of its value at L = h
        rows.append([case, f"{_percent(case, 10):.3g} %", f"${_percent(case, 1) ** 0.5:.0f}h$"])
    return rows


def spring_rates() -> Rows:
    cases = {
        "Tension": (energy.axial, "N", "E*A"),
        "Pure bending": (energy.bending, "M", "E*I"),
        "Torsion": (energy.torsion, "T", "G*J"),
        "Direct shear": (energy.direct_shear, "V", "G*A"),
    }
    rows = [["Loading", "Energy", "Deflection", "Rate"]]
    for name, (term, load, rigidity) in cases.items():
        U = term(load, rigidity, ("s", 0, "L"))
        rows.append([name, *_cells(U, energy.deflection(U, load), energy.spring_rate(U, load))])
    return rows


def section_properties() -> Rows:
    shapes = [
        sections.circle("d"),
        sections.rectangle("b", "h"),
        sections.ellipse("b", "h"),
        sections.equilateral_triangle("a"),
        sections.tube("D", "d"),
        sections.square_tube("a", "t"),
    ]
    rows = [["Shape", "$A$", "$I_z$", r"$\alpha_y$"]]
    for shape in shapes:
        alpha = shape.shear_factor
        last = _cells(alpha) if alpha is not None and alpha.is_number else ["see below"]
        rows.append([shape.shape.capitalize(), *_cells(shape.A, shape.Iz), *last])
    return rows


def form_factors() -> Rows:
    bores, walls = ("0.2", "0.5", "0.8", "0.99"), ("0.05", "0.2", "0.5")
    shapes = {f"Tube, $d/D = {bore}$": sections.tube(1, bore) for bore in bores}
    shapes |= {f"Square tube, $t/a = {wall}$": sections.square_tube(1, wall) for wall in walls}
    shapes["The I-section of [chapter 11](slenderness.md)"] = _FLANGED
    rows = [[name, f"{float(shape.shear_factor or 0):.4f}"] for name, shape in shapes.items()]
    return [["Shape", r"$\alpha_y$"], *rows]


def torsion_properties() -> Rows:
    b, h = symbol("b"), symbol("h")
    oval = sections.ellipse(b, h)
    shapes = [
        sections.circle("d"),
        sections.tube("D", "d"),
        sections.equilateral_triangle("a"),
        sections.square_tube("a", "t"),
        sections.thin_tube("A_m", "p", "t"),
    ]
    rows = [[each.shape.capitalize(), *_cells(each.J, each.torsion_modulus)] for each in shapes]
    narrow = sections.ellipse(b, b + symbol("c")).torsion_modulus
    assert narrow is not None
    modulus = narrow.subs(symbol("c"), h - b)
    rows.insert(2, [r"Ellipse, $b \le h$", *_cells(factor(oval.J), modulus)])
    return [["Shape", "$J$", "$Z_t$"], *rows]


def _cells(*formulas: Expr | None) -> list[str]:
    return [rf"$\displaystyle {latex(formula, _LOADS)}$" for formula in formulas]
