"""A theory page: its `derive`, `figure` and `table` fences, and links to key equations.

A `figure` fence holds two lines: the alternative text, then the caption.
"""

import html
import re
from collections.abc import Callable
from functools import cache
from pathlib import Path

from . import computed, sketches
from .algebra import Facts
from .derivation import LABELS, DerivationError, Step, read_steps, work
from .drawing import svgs
from .links import code_link, feature_link, relative

DOCS = Path(__file__).parents[2]
PAGES = [
    f"theory/{name}.md"
    for name in (
        "index",
        "work",
        "continuum",
        "members",
        "sections",
        "theorems",
        "dummy-loads",
        "least-work",
        "reciprocity",
        "temperature",
        "curved",
        "slenderness",
        "limits",
        "notation",
    )
]
_PLOTS = {"slenderness": computed.slenderness_plot, "least_energy": computed.least_energy}
_TABLES: dict[str, Callable[[], computed.Rows]] = {
    "slenderness": computed.slenderness_table,
    "spring_rates": computed.spring_rates,
    "section_properties": computed.section_properties,
    "form_factors": computed.form_factors,
    "torsion_properties": computed.torsion_properties,
}
_PART = re.compile(
    r"^```(?P<fence>\w*) ?(?P<name>[^\n]*)\n(?P<body>.*?)^```$|^(?P<heading>#+) ", re.M | re.S
)


def render(markdown: str, page_path: str) -> str:
    """The page with its derivations checked and typeset, and its figures and tables made."""
    if not re.search(r"^```(derive|figure|table)\b|\{(eq|scenario):", markdown, re.M):
        return markdown
    text = _fences(markdown, page_path)
    text = re.sub(r"\{scenario:([^}]+)\}", lambda to: feature_link(to[1], page_path), text)
    return re.sub(r"\{eq:([\w-]+)\}", lambda key: _reference(key[1], page_path), text)


def equations() -> dict[str, tuple[str, str]]:
    """The page and the number of each key equation."""
    found: dict[str, tuple[str, str]] = {}
    for chapter, page in enumerate(PAGES):
        keys = re.findall(r"^ +key (\S+)", (DOCS / page).read_text(encoding="utf-8"), re.M)
        for count, key in enumerate(keys, 1):
            if key in found:
                raise DerivationError(f"{page}: the key {key} is already used in {found[key][0]}.")
            found[key] = page, f"({chapter}.{count})"
    return found


def _reference(key: str, page_path: str) -> str:
    if key not in (known := equations()):
        raise DerivationError(f"{page_path}: no equation has the key {key}.")
    page, number = known[key]
    return f"[{number}]({relative(page, page_path)}#eq-{key})"


@cache
def _fences(markdown: str, page_path: str) -> str:
    facts = Facts()

    def replace(part: re.Match[str]) -> str:
        nonlocal facts
        if part["heading"]:
            facts = Facts()
        elif part["fence"] == "derive":
            steps = read_steps(part["body"], markdown.count("\n", 0, part.start("body")) + 1)
            shown = (_step(step, facts, page_path) for step in steps)
            return _element("div", 'class="steps"', "\n\n".join(filter(None, shown)))
        elif part["fence"] == "figure":
            return _figure(part["name"], *part["body"].splitlines())
        elif part["fence"] == "table":
            header, *body = _TABLES[part["name"]]()
            return "\n".join(
                f"| {' | '.join(row)} |" for row in [header, ["---"] * len(header), *body]
            )
        return part[0]

    return _PART.sub(replace, markdown)


def _step(step: Step, facts: Facts, page_path: str) -> str:
    try:
        tex = work(step, facts)
        uses = [*map(code_link, step.code), *(feature_link(to, page_path) for to in step.examples)]
    except (ValueError, TypeError, SyntaxError) as error:
        raise DerivationError(
            f"{page_path}:{step.line}: {step.kind} {' '.join(step.rows).strip()}\n    {error}"
        ) from None
    if not tex:
        return ""
    label = LABELS[step.kind]
    number = f" {{eq:{step.key}}}" if step.key else ""
    parts = [
        _element("div", 'class="step-label"', f"<span>{label}</span>{number}"),
        _element("div", 'class="step-math"', "\n\n".join(f"$${each}$$" for each in tex)),
        _element("div", 'class="step-note"', step.note),
        _element("div", 'class="step-uses"', uses and f"Used in {' · '.join(uses)}" or ""),
    ]
    anchor = f' id="eq-{step.key}"' if step.key else ""
    kind = "checked" if label == "Checked" else "trusted"
    return _element("div", f'class="step step-{kind}"{anchor}', "\n".join(filter(None, parts)))


@cache
def _figure(name: str, description: str, caption: str) -> str:
    panels = "".join(svgs(name, _PLOTS.get(name) or getattr(sketches, name)))
    image = f'<div class="theory-panels" role="img" aria-label="{html.escape(description)}">'
    text = _element("div", 'class="theory-caption"', caption)
    return f"{image}{panels}</div>\n\n{text}"


def _element(tag: str, attributes: str, content: str) -> str:
    return f"<{tag} {attributes} markdown>\n\n{content}\n\n</{tag}>" if content else ""
