"""Every refusal. A message names the cause and the remedy."""

from collections.abc import Iterable
from difflib import get_close_matches


class CastiglianoError(Exception):
    """The base of every refusal."""


class InputError(CastiglianoError):
    """A name, value, unit or property is wrong or missing."""


class MechanismError(CastiglianoError):
    """The loads, or the question, act on a motion that nothing resists."""


class LimitError(CastiglianoError):
    """The input or the solve is larger than the stated limits."""


def suggestion(word: object, choices: Iterable[str]) -> str:
    """A sentence that offers the nearest valid choice, or lists a few."""
    valid = list(choices)
    by_lower_case = {choice.lower(): choice for choice in valid}
    nearest = get_close_matches(str(word)[:80].lower(), by_lower_case, n=1, cutoff=0.5)
    if nearest:
        return f"Did you mean {by_lower_case[nearest[0]]}?"
    if not valid:
        return "None is defined yet."
    return f"Choose from {', '.join(valid[:12])}{', ...' if len(valid) > 12 else ''}."
