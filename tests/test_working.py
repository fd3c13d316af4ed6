"""Every equality that a working displays must hold when it is evaluated on its own."""

import re
from pathlib import Path

import pytest
import sympy
from hypothesis import given

import castigliano as cg
from castigliano.report.document import Equation, Table
from castigliano.report.notation import Factor
from castigliano.spec import run_feature
from castigliano.values import read_formula
from castigliano.values.numeric import evaluate
from tests.models import cantilever, line
from tests.proof.plan import symbolic
from tests.proof.strategies import IMPOSED, MEMBERS, plans, seeded

FEATURES = Path(__file__).parents[1] / "features"
FOLDERS = ("examples", "benchmarks", "handbook", "pitfalls", "capabilities")


def point_for(answer, blocks):
    """Values for the symbols, the dummy and the coordinates, and what the working defines."""
    solver = answer.solver
    sides = [side for block in blocks if isinstance(block, Equation) for side in block.sides]
    cells = [
        cell for block in blocks if isinstance(block, Table) for row in block.rows for cell in row
    ]
    symbols = {
        x
        for each in sides + cells
        if getattr(each, "expr", None) is not None
        for x in each.expr.free_symbols
    }
    everything = sympy.Tuple(*sorted(symbols | solver.model.symbols, key=str))
    point = solver.algebra.signs.sample_point(everything)
    defined = [
        block.sides
        for block in blocks
        if isinstance(block, Equation) and getattr(block.sides[0].expr, "is_Symbol", False)
    ]
    for first, *_, last in reversed(defined):
        point[first.expr] = evaluate(last.expr, point)
    return point


def opened(expr):
    return expr.replace(Factor, lambda value, _: value)


def size_of(expr, point):
    return sum(abs(evaluate(term, point)) for term in sympy.Add.make_args(expr))


def check_equalities(answer):
    blocks = answer.working.blocks
    point, count = point_for(answer, blocks), 0
    for block in blocks:
        if isinstance(block, Equation):
            sides = [side for side in block.sides if side.expr is not None]
            values = [evaluate(opened(side.expr), point) for side in sides]
            size = max(size_of(opened(side.expr), point) for side in sides)
            text = " = ".join(side.plain for side in block.sides)
            assert values == pytest.approx([values[0]] * len(values), abs=1e-7 * size + 1e-13), text
            count += len(sides) - 1
            for side, value in zip(sides, values, strict=True):
                check_printed(side, value, point)
        elif isinstance(block, Table) and block.rows[-1][0] == "Sum":
            check_truss_table(block, point)
            count += 1
    return count


def check_printed(side, value, point):
    """The text itself, not only the object behind it, says the same."""
    # Primes, Max and Min are not in the grammar, and it reads sign(F) for a positive F.
    is_formula = side.expr.free_symbols and not side.expr.has(sympy.Integral, sympy.Piecewise)
    if is_formula and len(side.plain) < 500 and not re.search(r"'|M(ax|in)|sign", side.plain):
        names = {each.name: point[each] for each in side.expr.free_symbols}
        again = read_formula(side.plain, names)
        found = evaluate(again, {each: names[each.name] for each in again.free_symbols})
        assert found == pytest.approx(
            value,
            abs=3e-4
            * size_of(
                sympy.expand(opened(side.expr))
                if side.expr.has(sympy.Float)
                else opened(side.expr),
                point,
            )
            + 1e-13,
        ), side.plain


def check_truss_table(table, point):
    *rows, total = table.rows
    last = [evaluate(row[-1].expr, point) for row in rows]
    assert sum(last) == pytest.approx(
        evaluate(total[-1].expr, point), abs=1e-9 * sum(map(abs, last))
    )
    ratios = set()
    for row, product in zip(rows, last, strict=True):
        force, flexibility, *rate = (each.expr for each in row[1:-1])
        if not rate:
            assert evaluate(force**2 * flexibility / 2, point) == pytest.approx(product)
        elif (per_force := evaluate(flexibility * rate[0], point)) != 0:
            # Every row must have put the same value of the load into its force.
            ratios.add((evaluate(force, point) - product / per_force) / evaluate(rate[0], point))
    assert list(ratios) == pytest.approx([next(iter(ratios), 0)] * len(ratios), rel=1e-6, abs=1e-6)


@pytest.mark.parametrize(
    "path",
    [each for folder in FOLDERS for each in sorted((FEATURES / folder).rglob("*.feature"))],
    ids=lambda path: path.stem,
)
def test_each_equality_of_each_example_holds(path):
    answers = {
        (id(check.answer.solver), check.answer.title): check.answer
        for scenario in run_feature(path).scenarios
        for check in scenario.checks
        if check.answer is not None and check.answer.solver
    }
    assert sum(map(check_equalities, answers.values())) >= bool(answers)
    for answer in list(answers.values())[:2]:
        assert "<math" in answer.working.html()


@seeded(8)
@given(plans())
def test_each_equality_holds_for_a_random_structure(plan):
    solution, node = plan.solve(), list(plan.nodes)[-1]
    shape = solution.deflection_curve(plan.members[0].name, "y")
    for answer in (solution.displacement(node, "-y"), solution.complementary_energy(), shape):
        assert check_equalities(answer) > 0


@seeded(6)
@given(plans(MEMBERS - {"arc"} | IMPOSED, in_space=False, nodes=3))
def test_each_equality_holds_for_a_random_structure_in_symbols(plan):
    solution = plan.solve(symbolic)
    for answer in (solution.displacement(list(plan.nodes)[-1], "x"), solution.energy()):
        assert check_equalities(answer) > 0


def test_a_false_equality_is_caught():
    answer = cantilever().solve().displacement("B", "-y")
    blocks = answer.working.blocks
    place = next(
        i
        for i, each in enumerate(blocks)
        if isinstance(each, Equation) and "∫" in each.sides[1].plain
    )
    *sides, last = blocks[place].sides
    blocks[place] = Equation([*sides, last._replace(expr=2 * last.expr)])
    with pytest.raises(AssertionError):
        check_equalities(answer)


def text_of(structure, *question):
    return structure.solve().displacement(*question).working.text()


def test_a_cantilever_is_worked_from_its_free_end_by_its_real_load():
    text = text_of(cantilever(), "B", "-y")
    for words in (
        "no dummy load is needed",
        "from the free end B",
        "M_AB = −Px",
        "∂M_AB/∂P = −x",
        "B moves downward by PL³/3EI",
        "Axial and shear energy are neglected",
    ):
        assert words in text


def test_a_dummy_is_added_and_set_to_zero():
    text = cantilever().solve().rotation("B").working.text()
    assert "Add a dummy moment M₀" in text
    assert "With M₀ = 0" in text
    assert "B turns clockwise by PL²/2EI" in text


def test_a_symbol_that_stands_for_two_loads_is_renamed():
    structure = cantilever()
    structure.node("C", "2*L", 0)
    structure.beam("B", "C", E="E", I="I")
    structure.force("C", y="-P")
    text = text_of(structure, "B", "-y")
    assert "Call it Q" in text
    assert "P stands elsewhere" in text
    assert "7PL³/6EI" in text  # 1/3 + 5/6


def test_the_redundant_of_a_propped_cantilever_is_the_prop():
    structure = line(0, "L")
    structure.support("B", "roller")
    structure.support("A", "fixed")
    structure.distributed("AB", y="-w")
    text = structure.solve().reaction("A", "rz").working.text()
    assert "Take as redundant R_By, the reaction at B" in text
    assert "R_By = 3wL/8" in text


def test_numbers_are_put_in_with_their_units():
    structure = cantilever()
    structure.given(P="2 kN", L="1.5 m", E="200 GPa", I="8e6 mm^4")
    assert "(2 kN)(1.5 m)³/3(200 GPa)(8×10⁶ mm⁴) = 1.4063 mm" in text_of(structure, "B", "-y")


def test_a_large_model_says_how_much_is_left_out():
    structure = cg.Structure()
    for place in range(41):
        structure.node(f"N{place}", place, 0)
    for place in range(40):
        structure.beam(f"N{place}", f"N{place + 1}", E=1, I=1)
    structure.support("N0", "fixed")
    structure.force("N40", y=-3)
    answer = structure.solve().displacement("N40", "-y")
    text = answer.working.text()
    assert "Beam N0N1" in text
    assert "Beam N39N40" not in text
    assert "30 smaller contributions are left out. Together they give 27000" in text  # 30³
    check_equalities(answer)


def test_names_stay_text():
    name = r"<b>$\input{x}_*|"
    structure = cg.Structure()
    structure.node("A", 0, 0)
    structure.node(name, "L", 0)
    structure.beam("A", name, E="E", I="I")
    structure.support(name, "fixed")
    structure.force("A", y="-P")
    working = structure.solve().displacement("A", "-y").working
    for text in (working.markdown(), working.html(), working.latex()):
        assert "<b>" not in text
    assert r"\input" not in working.latex() + working.markdown()


def test_a_notebook_shows_mathematics():
    answer = cantilever().solve().displacement("B", "-y")
    assert r"\frac{PL^{3}}{3EI}" in answer._repr_latex_()
    assert r"\frac{PL^{3}}{3EI}" in answer.working._repr_markdown_()
