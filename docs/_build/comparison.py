"""Expected values beside computed ones."""

import re
from collections.abc import Sequence
from dataclasses import replace

from castigliano import Answer
from castigliano.spec import Check, expectation

from .markup import Html, capitalised, formula, join, table, tag


def results(checks: Sequence[Check]) -> Html:
    """The table of a scenario's checks."""
    header = ["Quantity", "Expected", "Computed", "Difference"]
    return table("table.results", header, [_row(check) for check in checks])


def formulas(checks: Sequence[Check]) -> list[tuple[str, str]]:
    """Each quantity that a check proves equal to a formula or an exact number, typeset."""
    proved = {
        check.quantity: typeset(check.answer)
        for check in checks
        if check.answer and check.verdict.relation == "is" and not check.verdict.unit
    }
    return list(proved.items())


def typeset(answer: Answer) -> Html:
    return formula(answer._repr_latex_().strip("$").removeprefix(r"\displaystyle "))


def _row(check: Check) -> Html:
    verdict = check.verdict
    is_denied = verdict.relation == "is not"
    label = "as printed" if is_denied else "published"
    expected = [_expected(check), tag("span.badge", label) if verdict.published else ""]
    return tag(
        f"tr.{verdict.relation.replace(' ', '-')}",
        tag("th", capitalised(check.quantity), scope="row"),
        tag("td", tag("div", *expected), data_label="Expected"),
        tag("td", tag("div.wide", _computed(check)), data_label="Computed"),
        tag("td", _difference(check), data_label="Difference"),
    )


def _expected(check: Check) -> Html:
    """The value as the file has it, since a formula's published form is part of the evidence."""
    verdict = check.verdict
    if verdict.relation == "refused":
        return join(expectation(verdict))
    before, _, after = expectation(replace(verdict, expected="\0")).partition("\0")
    is_formula = verdict.number is None and not verdict.expected.startswith("the ")
    value = tag("span.written", _raised(verdict.expected)) if is_formula else verdict.expected
    return join(before, value, after)


def _raised(text: str) -> Html:
    """P*L**3 as P·L³."""
    parts = re.split(r"(?:\*\*|\^)(\d+)(?![\d.])", text)
    plain = (part.replace("**", "^").replace("*", "·\u200b") for part in parts)
    return join(*(tag("sup", part) if index % 2 else part for index, part in enumerate(plain)))


def _computed(check: Check) -> str:
    if check.answer and check.verdict.number is None:
        return typeset(check.answer)
    return re.sub(r"^-", "−", check.verdict.computed)


def _difference(check: Check) -> str:
    verdict = check.verdict
    if verdict.relation == "is" and verdict.number is None and not verdict.tolerance:
        return "identical"
    fallback = {"is": "none", "is not": "differs", "find": ""}.get(verdict.relation, "holds")
    return verdict.difference.replace("-", "−") or fallback
