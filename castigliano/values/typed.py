"""Characters and numbers as people type them."""

import re
import unicodedata
from fractions import Fraction
from typing import NamedTuple

from castigliano.errors import InputError, LimitError

MAX_LENGTH = 2000
MAX_DECADES = 300

GREEK = dict(
    zip(
        "αβγδεζηθικλμνξπρστυφχψωΓΔΘΛΞΠΣΦΨΩ",
        """alpha beta gamma delta epsilon zeta eta theta iota kappa lambda mu nu xi pi rho sigma
        tau upsilon phi chi psi omega Gamma Delta Theta Lambda Xi Pi Sigma Phi Psi Omega""".split(),  # noqa: SIM905
        strict=True,
    )
)
_SIGNS = str.maketrans(
    {"−": "-", "–": "-", "‑": "-", "×": "*", "·": "*", "⋅": "*", "∙": "*", "∗": "*", "÷": "/"}
    | {"º": "°", "˚": "°", "\u200b": "", "\ufeff": ""}
)
_SUPERSCRIPT = re.compile("[⁻⁺]?[⁰¹²³⁴⁵⁶⁷⁸⁹]+")
_VULGAR_FRACTION = re.compile("[¼-¾⅐-⅞]")


def normalise(text: str) -> str:
    """One spelling for each sign: `^` for powers, `*`, `-`, `/` and single spaces."""
    if len(text) > MAX_LENGTH:
        raise LimitError(
            f"A value of {len(text)} characters is over the limit of {MAX_LENGTH}. "
            "Name its parts as symbols, and give those their values."
        )
    # The trailing space ends the power, so that L²3 is not read as L^23.
    text = _SUPERSCRIPT.sub(lambda power: f"^{power[0]} ", text.translate(_SIGNS))
    text = _VULGAR_FRACTION.sub(lambda fraction: f" {fraction[0]} ", text)
    text = re.sub("(?<=[0-9])(?=[eE][₀-₉])", " ", text)  # 3E₁ is not 3e1
    text = unicodedata.normalize("NFKC", text).translate(_SIGNS).replace("⁄", "/")
    return " ".join(text.replace("**", "^").split())


class Numeral(NamedTuple):
    value: Fraction
    resolution: Fraction  # one unit of the last digit; 0 for a fraction
    rest: str


_SIGN = re.compile(r"([-+]?) ?")
_FRACTION = re.compile(r"(?:([0-9]+) )?([0-9]+) ?/ ?([0-9]+)(?![0-9.,]|[eE][-+]?[0-9])")
_DIGITS = re.compile(
    r"[0-9]{1,3}(?:[ '’][0-9]{3})+(?:[.,][0-9]+)?(?![0-9])"
    r"|[0-9]+(?:[.,][0-9]+)*\.?|\.[0-9]+"
)
_DECADES = re.compile(r"[eE]([-+]?[0-9]+)| ?[*x] ?10 ?\^ ?(?:([-+]?[0-9]+)|\(([-+]?[0-9]+)\))")


def leading_numeral(text: str) -> Numeral | None:
    """The number that normalised text starts with, and what follows it."""
    sign_match = _SIGN.match(text)
    assert sign_match
    sign, start = -1 if sign_match[1] == "-" else 1, sign_match.end()
    if fraction := _FRACTION.match(text, start):
        whole, above, below = (int(part or 0) for part in fraction.groups())
        if not below:
            raise InputError(f"'{text}' divides by zero. Correct the fraction.")
        value = sign * (whole + Fraction(above, below))
        return Numeral(value, Fraction(0), text[fraction.end() :])
    digits = _DIGITS.match(text, start)
    if not digits:
        return None
    whole_part, decimals = _split_at_decimal_mark(digits[0])
    power = _DECADES.match(text, digits.end())
    decades = int(next(filter(None, power.groups()))) if power else 0
    resolution = power_of_ten(decades - len(decimals))
    rest = text[(power or digits).end() :]
    return Numeral(sign * int(whole_part + decimals) * resolution, resolution, rest)


def power_of_ten(decades: int) -> Fraction:
    if abs(decades) > MAX_DECADES:
        raise LimitError(f"A number may have a power of ten up to ±{MAX_DECADES}. Rescale it.")
    return Fraction(10) ** decades


def _split_at_decimal_mark(digits: str) -> tuple[str, str]:
    if re.fullmatch(r"[1-9][0-9]{0,2},[0-9]{3}", digits):
        raise InputError(
            f"'{digits}' is ambiguous: it may be {digits.replace(',', '')} or "
            f"{digits.replace(',', '.').rstrip('0').rstrip('.')}. Write the one that you mean."
        )
    digits = re.sub("[ '’]", "", digits)
    if plain := re.fullmatch(r"([0-9]*)(?:[.,]([0-9]*))?", digits):
        return plain[1], plain[2] or ""
    for group, mark in (",.", ".,"):
        pattern = rf"([1-9][0-9]{{0,2}}(?:[{group}][0-9]{{3}})+)(?:[{mark}]([0-9]*))?"
        if grouped := re.fullmatch(pattern, digits):
            return grouped[1].replace(group, ""), grouped[2] or ""
    raise InputError(f"'{digits}' is not a number. Write it as 1234.5, with one decimal mark.")
