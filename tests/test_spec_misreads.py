"""Each sentence gets its one reading, a reading with a note, or a refusal.

The expected values are standard results of beam theory.
"""

import pytest

from tests.problems import CANTILEVER, LOADED, VALUED, run

TIP = "a cantilever AB of length L and flexural rigidity EI; a load P acts downward at B"
SHAFT = "a steel shaft AB of length 1 m and diameter 40 mm; G = 80 GPa; A is fixed"
SPAN = "a simply supported beam AB of span L and flexural rigidity EI"
TWO_SPANS = "a node A at (0, 0); a node B at (L, 0); a node C at (2*L, 0); a beam from A to C"
METRE = f"{LOADED}; P = 2 kN, L = 1 m, E = 200 GPa and I = 8e6 mm^4"


@pytest.mark.parametrize(
    ("given", "then"),
    [
        (
            f"{LOADED}; a node M at (L/2, 0); M is on a roller",
            "the downward deflection of B is 7PL³/96EI; the upward reaction at M is 5P/2",
        ),
        (
            f"{TWO_SPANS} with E = E and I = I; A, B and C are simply supported; "
            "a distributed load w acts downward on AC",
            "the upward reaction at B is 5wL/4",
        ),
        (f"{SHAFT}; a torque of 500 N·m acts clockwise at B", "the twist of B is 1.425°"),
        (
            "a shaft AB of length L with GJ = GJ; A is fixed; a torque T acts about x at B",
            "the twist of B is TL/GJ",
        ),
        (f"{CANTILEVER}; a distributed load of intensity q acts on AB", "the reaction at A is qL"),
        (f"{CANTILEVER}; a force of magnitude P acts at B", "the reaction at A is P"),
        (f"{CANTILEVER}; a load of w per unit length acts on AB", "the reaction at A is wL"),
        (
            f"{LOADED}; B has an elastic support of stiffness 3EI/L^3 in y",
            "the downward deflection of B is PL³/6EI",
        ),
        (f"{LOADED}; a moment PL acts clockwise at B", "the downward deflection of B is 5PL³/6EI"),
        (LOADED, "the downward deflection of B is 1/3 PL^3/EI"),
        (LOADED, "the rightward reaction at A is the axial force in AB"),
        (
            "a cantilever AB of length 10 m; a load of 20 kN acts downward at B",
            "the deflection of B is 6667 kN·m³/EI; the deflection of B is 6667/EI",
        ),
        (
            "a cantilever AB of length 2 m; EI is constant; a load of 10 kN acts downward at B",
            "the deflection of B is 26.7/EI",
        ),
        (
            "a bar AB of length 1 m with EA = 1 MN; A is pinned; "
            "B is on a spring of stiffness 600 kNm^-1 in x; a force of 16 kN acts rightward at B",
            "the rightward deflection of B is 10 mm",
        ),
        # Naming a place puts nothing there, and naming it twice puts nothing there twice.
        (
            "a beam ACB of length L is fixed at A, and C is its midpoint; a load P acts at B",
            "the deflection of B is PL³/3EI",
        ),
        (
            "a cantilever AB of length L; a couple M acts clockwise at the free end, B being the "
            "right hand end",
            "the rotation of B is ML/EI clockwise",
        ),
        (
            f"{SPAN} carries a UDL w; it is propped at the centre by a rigid prop",
            "the load carried by the prop is 5wL/8",
        ),
        # A tie's pin on a beam is no support.
        (
            "a rigid beam AB of length L is pinned at A; it is held by a vertical rod BC of length "
            "h, pinned to the ceiling; a load P acts downward at B",
            "the deflection of B is Ph/EA",
        ),
        (
            "a rigid beam AB of length L is pinned at A; a vertical wire BC of length h is pinned "
            "at both ends; a load P acts downward at B",
            "the deflection of B is Ph/EA",
        ),
        (
            f"{SPAN} is supported at its midpoint by a spring of stiffness 48EI/L^3; "
            "a load P acts at the midpoint",
            "the deflection at mid-span is PL³/96EI",
        ),
        (
            f"{SPAN}; a triangular load rises from zero at each support to q at midspan",
            "the deflection at mid-span is qL⁴/120EI",
        ),
        # A property for a part of a member is not one for all of it.
        (
            "a cantilever AB of length L; a load P acts at B; EI = 2EI on the left half; "
            "the flexural rigidity is EI elsewhere",
            "the deflection of B is 3PL³/16EI",
        ),
        # "The centre of the beam" is a place, and no member.
        (
            f"{SPAN}; a load P acts at L/4 from A",
            "the deflection of the centre of the beam is 11PL³/768EI",
        ),
        (
            "a column AB of height h is fixed at its base; a force H acts from the left at the top",
            "the rightward deflection of the top of the column is Hh³/3EI",
        ),
        (
            "a beam AB of length L is pinned to the wall at A; B is propped; a UDL w acts on AB",
            "the reaction at B is wL/2",
        ),
        (
            "a bar is held between rigid walls at A and C; part AB has length a and area A; "
            "part BC has length a and area A; the bar is heated by T, with alpha = α",
            "the force in AB is EAαT compression",
        ),
        (
            "a vertical rod AB of length L and area A hangs from A; its specific weight is γ; "
            "its own weight is included",
            "the elongation of AB is γL²/2E",
        ),
        (
            f"{SPAN}; a load P acts at the centre; the deflection at the centre is 5 mm; "
            "P = 10 kN, L = 4 m and E = 200 GPa",
            "I = 13.33e6 mm^4",
        ),
    ],
)
def test_it_is_read_as_it_is_meant(given, then):
    result = run(given, then)
    assert result.status == "passed", result.problems


@pytest.mark.parametrize(
    "check",
    [
        "the downward deflection of B is 0.333PL^2/EI within 1 %",
        "the reaction moment at A is P within 0.1 %",
        "the downward deflection of B is within the allowable E",
        "the downward deflection of B is 0.41671 mm",
        "the downward deflection of B is not 1/3 PL^3/EI",
        "the deflection of B is 0.4167 mm upward",
        "the deflection of B is 0.4167 mm and the rotation of B is 1 rad",
        "the deflection must not exceed 0.4 mm",
    ],
)
def test_a_wrong_key_does_not_pass(check):
    assert run(METRE, check).status != "passed"


@pytest.mark.parametrize(
    ("step", "words"),
    [
        ("AB has I = infinity", "infinity"),
        ("a force of P*cos(30) acts at B", "deg"),
        ("a force of 5 kN acts twice at B", "twice"),
        ("no force of 5 kN acts at B", "no force"),
        ("B is not fixed", "not"),
        ("a UDL w acts at B", "uniform load"),
        ("two equal loads W act at B", "2 loads for 1 place"),
        ("a uniformly distributed torque t acts on AB", "at a point"),
        ("the beam is tapered", "how it tapers"),
        ("the temperature of AB is raised to 80 °C", "change of temperature"),
        ("B is held", "how B is held"),
    ],
)
def test_what_has_no_one_reading_is_refused(step, words):
    result = run(f"{TIP}; {step}", "find the deflection of B")
    assert words in str(result.error)


@pytest.mark.parametrize(
    ("given", "then", "note"),
    [
        (f"{TIP}; AB has a shear factor of 1.11", "find the deflection of B", "shear"),
        (f"{VALUED}; EI = 5 kNm2", "find the deflection of B", "EI"),
        (f"{VALUED}; w = 5 kN/m", "find the upward deflection of B", "w has no effect"),
        (f"{SPAN}; a load of 5 kN acts at 2 m; L = 6 m", "find the reactions", "measured from A"),
        (
            "a wire AB of length L is fixed at A; a force P pushes B towards A",
            "find the elongation of AB",
            "would go slack",
        ),
        ("a steel cantilever AB of length 2 m carries 5 kN/m", "find the reactions", "no values"),
        (f"{TIP}; the reaction at A is the redundant", "find the reactions", "its own redundants"),
        (
            f"{TIP}; P = 2 kN, L = 1 m and E = 200 GPa; the deflection of B is 5 mm",
            "find the value of I",
            "For the downward deflection of B to be 5 mm",
        ),
    ],
)
def test_a_choice_is_noted(given, then, note):
    result = run(given, then)
    assert not result.error
    assert any(note in each for each in result.notes), result.notes


def test_a_part_of_the_loading_is_not_passed_off_as_the_whole():
    result = run(f"{TIP}; a UDL w acts on AB", "find the deflection of B due to the load")
    assert "part of the whole" in str(result.error)


def test_a_key_that_leaves_out_axial_energy_is_told_so():
    frame = (
        "a column AB of height 1 m is fixed at A; a horizontal arm BC of length 100 mm; "
        "all members have a diameter of 40 mm and E = 200 GPa; a load of 1 kN acts downward at C"
    )
    # Pb²(b/3 + h)/EI = 0.4112 mm, and the column shortens by a further Ph/EA = 0.0040 mm.
    result = run(frame, "the downward deflection of C is 0.4112 mm")
    assert not result.checks and "axial deformation is neglected" in str(result.error)
    assert run(frame, "the downward deflection of C is 0.4151 mm").status == "passed"
