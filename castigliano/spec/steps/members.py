"""Steps that lay out nodes and members."""

from functools import partial
from typing import Any

from castigliano.errors import InputError
from castigliano.spec import phrases
from castigliano.spec.context import Context
from castigliano.spec.vocabulary import define

given = partial(define, "Given", "Nodes and members")

_ENDS = {"from": "from", "to": "to"}
_BAR = {key: key for key in ("name", "E", "A", "section")} | {"area": "A", "member": "name"}
_BEAM = _BAR | {key: key for key in ("G", "I", "Iy", "Iz", "J", "up")}
_BEAM |= {"shear factor": "shear_factor"}
_PROPERTIES = {
    "beam": _BEAM,
    "arc": _BEAM | {key: key for key in ("through", "center", "angle")} | {"centre": "center"},
    "bar": _BAR,
    "spring": {"name": "name", "member": "name", "k": "k", "extension": "extension"},
}


@given(
    "the nodes [are]",
    table=True,
    example="the nodes\n| node | x | y |\n| A    | 0 | 0 |\n| B    | L | 0 |",
)
def nodes(context: Context) -> None:
    """Points, with the columns node, x, y and, in space, z."""
    columns = {"node": "node", "name": "node", "x": "x", "y": "y", "z": "z"}
    for row in context.rows(columns, required=("node", "x", "y")):
        context.tell("node", row["node"], *(row[axis] for axis in "xyz" if axis in row))


@given("[a] node {node} [is] at {point}", example="a node C at (2*L, 0)")
def one_node(context: Context, node: str, point: str) -> None:
    """One point, with two or three coordinates."""
    context.tell("node", node, *phrases.point(point))


@given(
    "the beams [are]",
    table=True,
    example="the beams\n| from | to | E | I |\n| A    | B  | E | I |",
)
def beams(context: Context) -> None:
    """Straight members. More columns: name, E, G, A, I, Iy, Iz, J, shear factor, section, up."""
    _add_rows(context, "beam")


@given(
    "the arcs [are]",
    table=True,
    example="the arcs\n| from | to | center | angle  | E | I |\n"
    "| B    | C  | (L, R) | 90 deg | E | I |",
)
def arcs(context: Context) -> None:
    """Circular members: a beam's columns, and a point they pass through, or center and angle."""
    _add_rows(context, "arc")


@given(
    "the bars [are]",
    table=True,
    example="the bars\n| from | to | section                      | E       |\n"
    "| A    | B  | circle with diameter = 20 mm | 200 GPa |",
)
def bars(context: Context) -> None:
    """Pin-ended members. Optional columns: name, E, A, section."""
    _add_rows(context, "bar")


@given(
    "the springs [are]",
    table=True,
    example="the springs\n| from | to | extension   |\n| A    | B  | (F/k)^(1/3) |",
)
def springs(context: Context) -> None:
    """Axial springs, with a stiffness k or an extension in terms of the tension F."""
    _add_rows(context, "spring")


@given(
    "(a|an) {kind} from {node} to {other} [with {properties}]",
    kind="beam|arc|bar|spring",
    example="a beam from A to B with E = 200 GPa and I = 8e6 mm^4",
)
def one_member(context: Context, kind: str, node: str, other: str, properties: str = "") -> None:
    """One beam, arc, bar or spring. Its properties are the columns of its table."""
    kind = kind.lower()
    written = phrases.assignments(properties, nested="section") if properties else {}
    known = {phrases.canonical(k, _PROPERTIES[kind], "property"): v for k, v in written.items()}
    if len(known) < len(written):
        raise InputError(f'"{properties}" gives one property twice. Give it once.')
    _add(context, kind, node, other, known)


def _add_rows(context: Context, kind: str) -> None:
    for row in context.rows(_ENDS | _PROPERTIES[kind], required=_ENDS):
        _add(context, kind, row.pop("from"), row.pop("to"), row)


def _add(context: Context, kind: str, a: str, b: str, written: dict[str, str]) -> None:
    properties: dict[str, Any] = dict(written)
    for key in written.keys() & {"through", "center", "up"}:
        properties[key] = phrases.point(written[key])
    if "section" in written:
        properties["section"] = phrases.section(context.cg, written["section"])
    context.tell(kind, a, b, **properties)
    context.members[written.get("name", a + b)] = (a, b)
