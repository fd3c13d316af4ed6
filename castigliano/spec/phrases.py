"""The small phrases inside steps: lists, points, directions, properties and sections."""

import re
from collections.abc import Mapping
from inspect import signature

from sympy import Expr, S, sqrt, trigsimp

from castigliano import sections
from castigliano.errors import InputError, suggestion
from castigliano.spec.script import Traced
from castigliano.values import expression, read, read_figure, unit_size

Direction = str | tuple[str, ...]

_WAYS = {"down": "-y", "up": "y", "left": "-x", "right": "x", "horizontal": "x", "vertical": "y"}
SHAPES = {name.replace("_", " "): name for name in sections.__all__ if name.islower()}
_SIZES = {
    size.replace("_", ".")
    for name in SHAPES.values()
    for size in signature(getattr(sections, name)).parameters
}


def listed(text: str) -> list[str]:
    """The items of "A, B and C"."""
    items = re.split(r", and |, ?| and ", text, flags=re.I)
    if repeated := [item for item in items if items.count(item) > 1]:
        raise InputError(f'"{text}" names {repeated[0]} twice. Name it once.')
    return items


def canonical(word: str, spellings: Mapping[str, str], what: str) -> str:
    """The key that a word stands for, whatever its case, spaces, hyphens and underscores."""
    for spelling, key in spellings.items():
        if re.sub(r"[-_ ]", "", spelling).lower() == re.sub(r"[-_ ]", "", word).lower():
            return key
    raise InputError(f'Unknown {what} "{word}". {suggestion(word, spellings)}')


def point(text: str) -> tuple[str, ...]:
    """The two or three components of "(L, 0)". Semicolons allow decimal commas."""
    inside = text[1:-1].strip() if text.startswith("(") and text.endswith(")") else text
    if ";" not in inside and " " in inside and re.search(r"\d,\d", inside):
        raise InputError(
            f'In "{text}" a comma may part two components or stand inside a number. '
            "Part the components with semicolons: (0,75 m; 2 m)."
        )
    parts = tuple(part.strip() for part in inside.split(";" if ";" in inside else ","))
    if len(parts) not in (2, 3) or not all(parts):
        raise InputError(f'"{text}" needs two or three components, as in (L, 0) or (0, 0, 1).')
    return parts


def heading(words: str) -> Direction:
    """A signed axis or a vector, from "downward", "along -z", "clockwise", "about (1, 1, 0)"."""
    if "(" in words:
        return point(words[words.index("(") :])
    words = words.lower().replace("−", "-")
    if "clockwise" in words:
        return "-z" if words == "clockwise" else "z"
    if way := re.search("|".join(_WAYS), words):
        return _WAYS[way[0]]
    return re.findall(r"-?\b[xyz]\b", words)[0]


def components(size: str, words: str) -> dict[str, str]:
    """The x, y and z parts of something of this size that points this way."""
    if words.lower() in ("horizontal", "vertical"):
        raise InputError(f'"{words}" could be either way. Say upward, downward, leftward...')
    way = heading(words)
    if isinstance(way, str):
        return {way[-1]: negated(size) if way.startswith("-") else size}
    parts = [expression(part, what="a component of the direction") for part in way]
    length = sqrt(trigsimp(sum(part**2 for part in parts)))
    if length == 0:
        raise InputError(f'The direction "{words}" has no length. Give a vector that is not zero.')
    pairs = zip("xyz", parts, strict=False)
    return {axis: _scaled(size, part / length) for axis, part in pairs if part != 0}


def negated(value: str) -> str:
    """The text of a value with the other sign."""
    if read_figure(value) is None:
        return f"-{value}" if re.fullmatch(r"[\w*/]+", value) else _scaled(value, S.NegativeOne)
    return value[1:].strip() if value[0] in "-−–‑" else f"-{value.removeprefix('+')}"


def _scaled(value: str, factor: Expr) -> str:
    """The text of a multiple of a value, in the same unit."""
    unit = read(value).unit
    if not unit:
        return str(expression(value) * factor)
    if factor.free_symbols:
        raise InputError(f"With a direction in symbols, give {value} a symbol, and it a value.")
    number = expression(value) / unit_size(unit) * factor
    unspaced = re.sub(r"(?<=\w) (?=\w)", "*", unit).replace(" ", "")
    return f"({number}) {unspaced}"


def assignments(text: str, nested: str = "") -> dict[str, str]:
    """The names and values of "E = 200 GPa, A = 5 cm^2 and I = b*h^3/12".

    The value named `nested` is a section, and keeps the sizes that follow it.
    """
    found: dict[str, str] = {}
    name = r"(?:shear |enclosed )?[^\s=,;]+"
    if nested:
        name = rf"(?!(?i:{'|'.join(_SIZES)}) ?=){name}"
    for item in re.split(rf"(?:,? and |[,;] ?)(?={name} ?=)", text):
        key, _, value = (part.strip() for part in item.partition("="))
        if not key or not value or ("=" in value and key.lower() != nested):
            raise InputError(f'Cannot read "{item}". Write name = value, with commas between.')
        if key in found:
            raise InputError(f'"{text}" gives {key} twice. Give it once.')
        found[key] = value
    return found


def section(cg: Traced, text: str) -> Traced:
    """The section "rectangle with width = b and depth = h", or "circle with diameter = d"."""
    found = re.fullmatch(r"(?:an? )?(.+?)(?: with (.+)| ?\((.+)\))?", text, re.I)
    assert found  # any text matches
    shape = getattr(cg.sections, canonical(found[1], SHAPES, "section"))
    names = {name.replace("_", " "): name for name in signature(shape.value).parameters}
    given = assignments(found[2] or found[3]) if found[2] or found[3] else {}
    sizes = {canonical(name, names, "size"): value for name, value in given.items()}
    if len(given) != len(names) or len(sizes) != len(names):
        wanted = " and ".join(f"{name} = ..." for name in names)
        raise InputError(f'Write this section as "{found[1]} with {wanted}".')
    return shape(**sizes)
