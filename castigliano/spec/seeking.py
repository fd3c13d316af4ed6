"""Solves for the one symbol that has no value, from a stated result or from limits."""

from collections.abc import Sequence
from contextlib import suppress

from castigliano.errors import CastiglianoError, InputError
from castigliano.spec.asking.asked import Asked, sign_of
from castigliano.spec.compare import found, judge
from castigliano.spec.context import Context
from castigliano.spec.language.sentences import question
from castigliano.spec.problem.stated import Call
from castigliano.spec.replies import replies
from castigliano.spec.script import Traced


def at_its_greatest(context: Context, quantity: str) -> str:
    """A limit on "the stress" is one on the greatest stress."""
    with suppress(CastiglianoError):
        clause = question(quantity, context.names)
        is_one_value = clause.all(
            "measure", "energy", "complementary", "reaction", "growth", "loss"
        )
        if not is_one_value and not clause.places and not clause.all("qualifier", "greatest"):
            return f"the maximum {quantity.removeprefix('the ')}"
    return quantity


def is_open(context: Context, quantity: str) -> bool:
    """Whether it rests on a symbol that has no value."""
    answer = context.asked(quantity)[0].answer.value
    with suppress(CastiglianoError):
        return bool(answer.values.missing(answer.expr))
    return True


def only_unknown(context: Context, asked: Asked) -> str:
    """The one symbol with no value, of those that an answer rests on."""
    solution = context.solution.value
    try:
        symbols = asked.answer.value.expr.free_symbols
    except CastiglianoError:  # even where it is greatest rests on that symbol
        symbols = solution.symbols
    values = solution.solver.model.givens
    missing = sorted({str(x) for each in symbols for x in values.missing(each)})
    if len(missing) != 1:
        lacking = f"{' and '.join(missing)} have none" if missing else "each has a value"
        raise InputError(f"A result can give one symbol its value, but {lacking}. Leave just one.")
    return missing[0]


def solved_for(context: Context, asked: Asked, symbol: str, target: str) -> Traced:
    (reply,) = replies(target, 1)
    if reply.way:
        (asked,) = context.asked(f"{asked.words} {reply.way}")
    answer = asked.answer
    if asked.opposite and not reply.is_signed and sign_of(answer.value) <= 0:
        answer = asked.opposite().answer
    return answer.solve_for(symbol, reply.value)


def fix(context: Context, results: Sequence[tuple[str, str]]) -> str:
    """Give the symbol a value at which one result holds and none is exceeded. Return that one."""
    asked = [context.asked(quantity)[0] for quantity, _ in results]
    symbol, targets = only_unknown(context, asked[0]), [target for _, target in results]
    roots = [solved_for(context, x, symbol, y) for x, y in zip(asked, targets, strict=True)]
    for index, root in enumerate(roots):
        context.call(Call(context.line, "given", (), {symbol: root}))
        context.solved, context.fixed = None, symbol
        if all(_is_within(context, *each) for each in [*results[:index], *results[index + 1 :]]):
            words = context.asked(results[index][0])[0].positive().words
            value = found(root.value).computed.rpartition(" = ")[2]
            context.note(f"For {words} to be {targets[index]}, {symbol} = {value}.")
            return f"{words} is {targets[index]}"
    raise InputError(f"No value of {symbol} meets all of these limits. Relax one of them.")


def _is_within(context: Context, quantity: str, limit: str) -> bool:
    answer = context.ask(quantity, quietly=True).value
    return bool(judge(answer, "allowable", limit, context.names_for(answer)).passed)
