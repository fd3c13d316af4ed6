"""A form in which the reader changes a scenario's numbers, with script made from its formulas.

The script holds no text of the feature file: each symbol becomes x0, x1 and so on.
"""

import re
from collections.abc import Iterator, Sequence
from typing import NamedTuple

from sympy import Expr, Float, Ge, Gt, Integral, Symbol, jscode

from castigliano.model.parts import Model
from castigliano.model.words import capitalised
from castigliano.report.notation import digits, latex, plain, tidy_unit
from castigliano.spec import Check, ScenarioResult
from castigliano.values import Givens, s, unit_size

from .cache import digest
from .markup import Html, formula, join, tag

# The formula of such a quantity was picked by the scenario's own numbers.
_PICKED = re.compile(r"\b(greatest|size of|that makes|value of|at s)\b", re.I)


class Output(NamedTuple):
    quantity: str
    expr: Expr
    unit: str
    size: float  # of the unit, in SI
    number: float  # in the unit


def calculator(result: ScenarioResult, files: dict[str, str]) -> Html:
    """The form, if an answer has both a formula and numbers. Its script is added to `files`."""
    checks = [check for check in result.checks if check.solution is result.solution]
    outputs = list({each.quantity: each for each in _outputs(checks)}.values())
    if not outputs or result.solution is None:
        return join()
    model = result.solution.solver.model
    conditions = _conditions(model, checks)
    used = _needed(model.givens, [*(each.expr for each in outputs), *conditions])
    inputs = [each for each in used if not model.givens.formula(each).free_symbols]
    script = _script(model.givens, inputs, used, outputs, conditions)
    path = f"calculators/{digest(script)}.js"
    files[path] = script
    derived = [each for each in used if each not in inputs]
    form = _form(model.givens, inputs, derived, outputs, conditions)
    return join(
        tag("form.calculator", form, autocomplete="off", data_line=result.scenario.line),
        tag("script", src=f"site:{path}"),
    )


def _outputs(checks: Sequence[Check]) -> Iterator[Output]:
    # Where a quantity is checked twice, the check that names a unit comes last and is kept.
    for check in sorted(checks, key=lambda check: bool(check.verdict.unit)):
        answer = check.answer
        if answer is None or _PICKED.search(check.quantity) or not answer.expr.free_symbols:
            continue
        if not _is_computable(answer.expr, answer.values) or answer.expr.has(Float):
            continue
        if answer.solver is None or answer.solver.values_are_special:
            continue
        unit = check.verdict.unit or (answer.unit if answer.has_units else "")
        size = float(unit_size(unit, answer.dimension)) if unit else 1.0
        yield Output(check.quantity, answer.expr, unit, size, float(answer) / size)


def _is_computable(expr: Expr, givens: Givens) -> bool:
    return not (expr.has(s, Integral) or givens.missing(expr))


def _conditions(model: Model, checks: Sequence[Check]) -> list[Expr]:
    """Inequalities from the answers' conditions, each size, and each member's properties."""
    givens = model.givens
    found = [each for check in checks if check.answer for each in check.answer.conditions]
    is_linear = all(member.extension is None for member in model.members.values())
    found += sorted(model.sizes if is_linear else model.symbols, key=str)
    for member in model.members.values():
        found += [each for each in member.properties.values() if isinstance(each, Expr)]
        found += [margin for margin, _ in getattr(member.section, "conditions", ())]
    found = [each for each in found if each.free_symbols and _is_computable(each, givens)]
    found = [*_needed(givens, [each for each in found if each.is_Symbol]), *found]
    # The scenario's own numbers may stand on a limit, and then so may the reader's.
    numbers = {each: givens.number(each) for each in found}
    return [
        (Gt if number else Ge)(each, 0, evaluate=False)
        for each, number in numbers.items()
        if number >= 0
    ]


def _needed(givens: Givens, formulas: Sequence[Expr]) -> list[Symbol]:
    """The symbols on which the formulas rest, in the order in which they were given."""
    wanted = {symbol for each in formulas for symbol in each.free_symbols}
    for symbol in reversed(givens.order):
        wanted |= givens.formula(symbol).free_symbols if symbol in wanted else set()
    return [symbol for symbol in givens if symbol in wanted]


def _size(givens: Givens, symbol: Symbol) -> float:
    value = givens[symbol]
    return float(unit_size(value.unit, value.dimension)) if value.unit else 1.0


def _script(
    givens: Givens,
    inputs: list[Symbol],
    used: list[Symbol],
    outputs: list[Output],
    conditions: list[Expr],
) -> str:
    names = {symbol: Symbol(f"x{index}") for index, symbol in enumerate(used)}

    def js(expr: Expr) -> str:
        return str(jscode(expr.xreplace(names)))

    lines = [f"const {js(x)} = typed[{i}] * {_size(givens, x)!r};" for i, x in enumerate(inputs)]
    derived = [symbol for symbol in givens.order if symbol in used and symbol not in inputs]
    lines += [f"const {js(symbol)} = {js(givens.formula(symbol))};" for symbol in derived]
    answers = ", ".join(f"({js(each.expr)}) / {each.size!r}" for each in outputs)
    tests = ", ".join(f"{js(each.lhs)} {each.rel_op} 0" for each in conditions)
    lines.append(f"return {{ answers: [{answers}], conditions: [{tests}] }};")
    body = "".join(f"  {line}\n" for line in lines)
    return f"document.currentScript.previousElementSibling.compute = (typed) => {{\n{body}}};\n"


def _form(
    givens: Givens,
    inputs: list[Symbol],
    derived: list[Symbol],
    outputs: list[Output],
    conditions: list[Expr],
) -> Html:
    follows = (formula(f"{latex(each)} = {latex(givens.formula(each))}") for each in derived)
    warnings = map(_warning, conditions)
    faults = (
        tag("p.unreadable", "Each box needs a number.", hidden=""),
        tag("p.undefined", "The formula has no value at these numbers.", hidden=""),
    )
    return join(
        tag(
            "div.calculator-title",
            tag("strong", "Try other numbers"),
            tag("button", "Reset", type="reset"),
        ),
        tag(
            "div.inputs",
            *(_input(givens, symbol) for symbol in inputs),
            *(tag("span", x) for x in follows),
        ),
        tag("dl.outputs", *map(_output, outputs)),
        tag("div", *faults, *warnings, role="status"),
    )


def _warning(condition: Expr) -> Html:
    sign = ">" if isinstance(condition, Gt) else r"\ge"
    inequality = formula(f"{latex(condition.lhs)} {sign} 0")
    return tag("p.condition", "The formula holds only while ", inequality, ".", hidden="")


def _input(givens: Givens, symbol: Symbol) -> Html:
    number, unit = givens.number(symbol) / _size(givens, symbol), givens[symbol].unit
    box = tag(
        "input",
        type="number",
        step="any",
        value=re.sub(r"e(-?)\+?0*", r"e\1", f"{number:.12g}"),
        aria_label=f"{plain(symbol)} in {unit}" if unit else plain(symbol),
        data_symbol=symbol.name,
        data_unit=unit,
    )
    return tag("label", formula(f"{latex(symbol)} ="), box, tag("span", tidy_unit(unit)))


def _output(output: Output) -> Html:
    number = tag(
        "output", digits(output.number, 5), data_quantity=output.quantity, data_unit=output.unit
    )
    value = tag("dd", number, f" {tidy_unit(output.unit)}")
    return tag("div", tag("dt", capitalised(output.quantity)), value)
