"""Hand-written energies: what features/theory does not reach."""

import pytest
import sympy
from sympy import Rational, Symbol

from castigliano import energy
from castigliano.errors import InputError, LimitError
from castigliano.values import expression, is_identically_zero, symbol

SPAN = ("x", 0, "L")


def same(found, expected):
    return is_identically_zero(found - expression(expected))


def test_plain_sympy_symbols_are_ours():
    P, x, L, E, I = sympy.symbols("P x L E I")
    assert same(energy.deflection(energy.bending(P * x, E * I, (x, 0, L)), P), "P*L^3/(3*E*I)")


def test_quantities_give_joules():
    assert energy.axial("10 kN", "2e5 kN", ("x", 0, "500 mm")) == Rational(1, 8)


def test_a_span_may_start_below_zero():
    assert same(energy.bending("P*(a + x)", "B", ("x", "-a", "a")), "4*P^2*a^3/(3*B)")


def test_an_integral_with_no_closed_form_is_kept_and_differentiated():
    U = energy.bending("P*x", "2 + sin(x^2)", ("x", 0, 1))
    x = Symbol("x")
    expected = sympy.Integral(x**2 / (2 + sympy.sin(x**2)), (x, 0, 1)).evalf()
    assert float(energy.deflection(U, "P").subs(symbol("P"), 1)) == pytest.approx(float(expected))


def test_one_dummy_needs_no_list():
    assert energy.deflection("(P + Q1)^2/2", "Q1", "Q1") == symbol("P")
    assert energy.deflection("(P + Q)^2/2", "P", Symbol("Q")) == symbol("P")


def test_redundants_may_be_negative_or_zero():
    found = energy.least_work("(X + P)^2 + X^2 + Y^2", "X", "Y")
    assert (found["X"], found[Symbol("Y")]) == (-symbol("P") / 2, 0)
    assert same(expression("(X + P)^2 + X^2 + Y^2").subs(found), "P^2/2")
    with pytest.raises(KeyError):
        found["Z"]


def test_least_work_with_roots_and_angles():
    # Three bars meet at a loaded joint: the middle one carries P/(1 + 2cos³θ).
    U = energy.spring("X", "k") + 2 * energy.spring("(P - X)/(2*cos(t))", "k*cos(t)")
    assert same(energy.least_work(U, "X")["X"], "P/(1 + 2*cos(t)^3)")


@pytest.mark.parametrize(
    ("U", "root"),
    [
        ("X^4/4 + (10 - X)^2/2", 2),  # X³ = 10 − X
        ("X^4/4 + (10 + X)^2/2", -2),
        ("3*X^(4/3)/4 + (10 - X)^2/2", 8),  # ∛X = 10 − X
        ("abs(X - 1)^3/3 + (X + 5)^2/2", -1),  # (1 − X)² = X + 5
    ],
)
def test_a_nonlinear_redundant_has_a_numeric_root(U, root):
    assert float(energy.least_work(U, "X")["X"]) == pytest.approx(root, rel=1e-12)


def test_a_huge_power_is_not_multiplied_out():
    assert same(energy.deflection("(a+b+c+d+P)^100", "P"), "100*(a+b+c+d+P)^99")
    with pytest.raises(LimitError):
        energy.least_work("X^2*(a+b+c+d+e)^100 + X", "X")


@pytest.mark.parametrize(
    ("attempt", "words"),
    [
        (lambda: energy.deflection("P^2", "Q"), "does not contain the load Q"),
        (lambda: energy.deflection("P^2", "P", ["Q"]), "dummy load Q"),
        (lambda: energy.deflection("P^2", "2P"), "one symbol"),
        (lambda: energy.deflection("sqrt(Q)", "Q", ["Q"]), "no value"),
        (lambda: energy.spring_rate("P*e", "P"), "strains nothing"),
        (lambda: energy.least_work("X^2"), "each redundant once"),
        (lambda: energy.least_work("X^2", "X", "X"), "each redundant once"),
        (lambda: energy.least_work("X*P", "X"), "does not fix X"),
        (lambda: energy.least_work("(X + Y - P)^2", "X", "Y"), "does not fix X, Y"),
        (lambda: energy.least_work("X^2*(sin(t)^2 + cos(t)^2 - 1) + X", "X"), "does not fix"),
        (lambda: energy.least_work("X^4 + (P - X)^2", "X"), "not quadratic"),
        (lambda: energy.least_work("X^4 - 2*X^2", "X"), "no single least"),
        (lambda: energy.least_work("abs(X)^3 + 10*(X + 1)^2", "X"), "may be negative"),
        (lambda: energy.bending("P*(a - abs(x))", "B", ("x", "-a", "a")), "may be negative"),
        (lambda: energy.strain(abs(Symbol("x")), ("x", 0, -1)), "may be negative"),
        (lambda: energy.work(("abs(x)", 0), ("-t", 0), ("t", 0, 1)), "may be negative"),
        (lambda: energy.strain("k abs(θ)", ("theta", 0, -1)), "may be negative"),
        (lambda: energy.work((1, 0), ("2x", 0), ("x", 0, 1)), "is a coordinate"),
        (lambda: energy.work((1, 0, 0), ("t", 0), ("t", 0, 1)), "one force component"),
        (lambda: energy.bending("M", 0, SPAN), "EI positive"),
        (lambda: energy.bending("M", "B", ("x", "L", 0)), "backwards"),
        (lambda: energy.bending("M", "B", "L"), "Write the span"),
        (lambda: energy.bending("2 kN", "B", SPAN), "must be a moment"),
        (lambda: energy.bending("M", "x", SPAN), "infinite"),
        (lambda: energy.axial("2 kN", "5 kN", ("x", 0, 3)), "bare number 3"),
        (lambda: energy.shear("V", "B", SPAN, "5/6"), "at least 1"),
        (lambda: energy.spring("F", "-k"), "positive"),
    ],
)
def test_refusals(attempt, words):
    with pytest.raises(InputError, match=words):
        attempt()
