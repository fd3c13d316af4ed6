"""The theory pages hold, and a false step in one fails the build."""

import doctest
import re
from functools import reduce

import pytest

import castigliano

pytest.importorskip("markdown", reason="the theory pages need the site's dependencies")

from docs._build.theory import PAGES, DerivationError, page, render  # noqa: E402
from docs._build.theory.formula import parse, tex  # noqa: E402

EVERY_PAGE = [*PAGES, "errata.md"]
# Others link to these anchors. Add to the list; never take from it.
ANCHORS = """
amplification arc-energy arc-out-of-plane axial-energy axial-ratio bending-energy betti cantilever
circle-form-factor clapeyron coil-spring compatibility complementary-energy crotti-engesser
deflected-shape deflection-integral direct-shear-energy dummy-load energy-density first-moment
first-theorem form-factor free-extension hooke least-work maxwell member-density no-cross-terms
power-law propped-cantilever rectangle-form-factor rectangle-torsion reduction ring second-theorem
settlement shear-energy shear-ratio shear-stress spring-energy spring-rate strain-energy
strain-tensor taut-wire thermal-bending thermal-force thin-tube-form-factor thin-tube-torsion
torsion-energy total-energy traction truss-deflection unit-load volume-energy work
"""


def source(path):
    return (page.DOCS / path).read_text(encoding="utf-8")


def derive(*lines):
    return render("\n".join(["# A page", "", "```derive", *lines, "```", ""]), "theory/trial.md")


@pytest.mark.parametrize("path", EVERY_PAGE)
def test_every_step_holds_and_nothing_is_left_raw(path):
    assert not re.search(r"```(derive|figure|table)|\{(eq|scenario):", render(source(path), path))


@pytest.mark.parametrize("path", [path for path in EVERY_PAGE if ">>>" in source(path)])
def test_code_samples_run(path):
    samples = doctest.DocTestParser().get_doctest(source(path), {}, path, path, 0)
    assert doctest.DocTestRunner().run(samples).failed == 0


def test_every_page_is_in_the_reading_order_under_its_number():
    assert {f"theory/{file.name}" for file in page.DOCS.glob("theory/*.md")} == set(PAGES)
    for number, path in enumerate(PAGES[1:-1], 1):
        assert source(path).startswith(f"# {number}. ")


def test_anchors_last():
    assert set(ANCHORS.split()) == set(page.equations())


def test_the_notation_names_real_code():
    names = re.findall(r"\[castigliano\.([\w.]+)\]", source("theory/notation.md"))
    assert names and all(reduce(getattr, name.split("."), castigliano) for name in names)


def test_a_false_step_in_a_real_page_is_refused_with_its_line():
    true, false = "diff(U, P) = P*L^3/(3*E*I)", "diff(U, P) = P*L^3/(2*E*I)"
    text = source("theory/theorems.md")
    line = text[: text.index(true)].count("\n") + 1
    with pytest.raises(DerivationError, match=rf"(?s)theorems.md:{line}: .*differ by"):
        render(text.replace(true, false), "theory/theorems.md")


@pytest.mark.parametrize(
    "lines",
    [
        ["check (a + b)^2 = a^2 + b^2"],
        ["check a + a = 2*a", "  = 3*a"],
        ["check a = a; b = 2*b"],
        ["check 1/3 ~ 0.34"],
        ["check a ~ 1"],
        ["check matrix(a, b) = matrix(a, a)"],
        ["varies M: s", "check integral(M^2, s, 0, L) = M^2*L"],
        ["varies M: s", "check integral(M, s, 0, L)^2 = L*integral(M^2, s, 0, L)"],
        ["varies M: s Q", "check diff(integral(M^2, s, 0, L), Q) = 0"],
        ["varies F: i", "check total(F^2) = total(F)^2"],
        ["check area(y*z) = 0"],
        ["check area(y^2) = area(y)^2"],
        ["solve 2*X = P => X = P"],
        ["solve X^2 = P^2 => X = P"],
        ["define U = a", "define U = b"],
        ["assume a + b = c"],
        ["assume 1 = 2"],
        ["define U = a = b"],
        ["prove a = a"],
        ["check a"],
        ["check a.b = a.b"],
        ["check print(a) = print(a)"],
        ["check a = a", "  code energy.nothing"],
        ["check a = a", "  example theory/nothing"],
        ["check a = a | See {eq:nothing}."],
    ],
    ids=" / ".join,
)
def test_what_is_false_or_unreadable_is_refused(lines):
    with pytest.raises(DerivationError):
        derive(*lines)


def test_an_assumption_ends_at_the_next_heading():
    block = "```derive\n{}\n```\n"
    parts = block.format("assume F = k*x"), block.format("check F/x = k")
    assert "Checked" in render("\n".join(parts), "theory/trial.md")
    with pytest.raises(DerivationError):
        render("\n## Next\n\n".join(parts), "theory/trial.md")


def test_only_what_was_checked_is_called_checked():
    shown = derive("assume F = k*x", "define U = F*x/2", "check U = k*x^2/2")
    assert re.findall(r"<span>(.+?)</span>", shown) == ["Assumption", "Definition", "Checked"]
    assert r"$$U = \frac{k x^{2}}{2}$$" in shown


@pytest.mark.parametrize(
    ("formula", "typeset"),
    [
        ("P*L^3/(3*E*I)", r"\frac{P L^{3}}{3 E I}"),
        ("a - (b - c)", r"a - \left(b - c\right)"),
        ("(-a + b)*c", r"\left(-a + b\right) c"),
        ("a*(-b)", r"a \left(-b\right)"),
        ("(-a)^2", r"\left(-a\right)^{2}"),
        ("(a/b)^(1/3)", r"\left(\frac{a}{b}\right)^{1/3}"),
        ("-M*y/I", r"-\frac{M y}{I}"),
        ("(-a + b)/c", r"\frac{-a + b}{c}"),
        ("2*3", r"2 \times 3"),
        ("2*(1/3)", r"2 \times \frac{1}{3}"),
        ("sin(phi)*R", r"\sin \phi \cdot R"),
        ("cos(a + b)^2", r"\cos^{2} \left(a + b\right)"),
        ("integral(a + x, x, 0, L/2)", r"\int_{0}^{L/2} \left(a + x\right)\,\mathrm{d}x"),
    ],
)
def test_the_typeset_formula_means_what_was_checked(formula, typeset):
    assert tex(parse(formula)) == typeset
