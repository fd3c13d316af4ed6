"""Links from an equation to the code and the scenarios that use it. A dead one is refused."""

import posixpath
import re
from functools import reduce
from pathlib import Path

from markdown.extensions.toc import slugify  # type: ignore[import-untyped, unused-ignore]

import castigliano

from .errors import DerivationError

FEATURES = Path(__file__).parents[3] / "features"


def relative(target: str, page_path: str) -> str:
    """The way from one page to another."""
    return posixpath.relpath(target, posixpath.dirname(page_path) or ".")


def code_link(name: str) -> str:
    """A link to the reference for a name such as energy.bending."""
    try:
        reduce(getattr, name.split("."), castigliano)
    except AttributeError:
        raise DerivationError(f"The library has no {name}.") from None
    return f"[`{name}`][castigliano.{name}]"


def feature_link(target: str, page_path: str) -> str:
    """A link to "theory/work", or to "theory/work#The title of a scenario"."""
    name, _, scenario = target.partition("#")
    file = FEATURES / f"{name}.feature"
    text = file.read_text(encoding="utf-8") if file.exists() else ""
    titles = re.findall(r"^ *(?:Feature|Scenario|Scenario Outline): (.+)", text, re.M)
    if not titles or (scenario and scenario not in titles):
        raise DerivationError(f"{page_path}: features/ has no {target}.")
    anchor = f"#{slugify(scenario, '-')}" if scenario else ""
    return f"[{scenario or titles[0]}]({relative(f'features/{name}.md', page_path)}{anchor})"
