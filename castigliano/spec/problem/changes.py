"""Heat, misfit and the movement of supports; and which energies are counted."""

from collections.abc import Sequence

from castigliano.errors import InputError
from castigliano.spec.language.clauses import Clause
from castigliano.spec.language.matcher import Phrase
from castigliano.spec.problem.amounts import negated
from castigliano.spec.problem.directions import components, vector_of
from castigliano.spec.problem.members import parts_of
from castigliano.spec.problem.places import Places
from castigliano.spec.problem.site import WAYS, Site, Span, span_of
from castigliano.spec.problem.stated import Mendable
from castigliano.values import read, read_figure


def add_change(site: Site, clause: Clause) -> None:
    head, amounts = clause.all("change")[0], site.amounts
    phrases = [
        x["value"] if x.kind == "amount" else x
        for x in clause.phrases
        if x.kind in ("value", "amount")
    ]
    sizes = [amounts.spelt(amounts.text_of(each)) for each in phrases]
    if len(sizes) == 2 and head.name in ("heated", "cooled") and clause.all("amount", "height"):
        sizes = [_difference(*sizes, head.name)]
    if len(sizes) != 1:
        raise Mendable(
            f'Give "{head.text}" one size.', "", "by 10 mm" if head.name != "heated" else "by 20 °C"
        )
    if head.name in ("settles", "moves", "turns"):
        _move(site, clause, head, sizes[0])
        return
    if stray := [*clause.places, *clause.all("direction")]:
        raise InputError(f'"{stray[0].text}" does not go with "{head.text}". Name the members.')
    size = negated(sizes[0]) if head.name in ("cooled", "short") else sizes[0]
    alpha = {"alpha": _alpha(site, each) for each in clause.all("property")}
    for span in _changed(site, clause, head):
        if head.name in ("long", "short"):
            site.record.tell("misfit", span.name, size)
        else:
            key = "gradient" if head.name == "gradient" else "change"
            site.record.tell("temperature", span.name, **alpha, **{key: size})


def _alpha(site: Site, phrase: Phrase) -> str:
    return site.amounts.text_of(phrase["value"] or phrase["term"] or phrase["quantity"])


def _difference(first: str, last: str, way: str) -> str:
    """Of "heated from 20 °C to 70 °C"."""
    start, end = read_figure(first), read_figure(last)
    if not start or not end or read(f"1 {start.unit or end.unit}") != read(f"1 {end.unit}"):
        raise Mendable("Give the change itself.", f"from {first} to {last}", "by 50 °C")
    change = (end.value - start.value) * (1 if way == "heated" else -1)
    return f"{float(change):.12g} {end.unit}"


def _changed(site: Site, clause: Clause, head: Phrase) -> list[Span]:
    if head["part"]:
        return site.spans(head["part"])
    if parts_of(clause) or parts_of(clause.subject) or clause.all("extent"):
        return Places(site, clause).stretches(clause)
    if head.name in ("long", "short") and site.members.pieces[1:]:
        raise Mendable("Say which member.", "", f"in {site.members.pieces[0].label}")
    return [span_of(each) for each in site.members.pieces if "rigid" not in each.all_words]


def _move(site: Site, clause: Clause, head: Phrase, size: str) -> None:
    nodes, said = Places(site, clause).of_clause(clause), clause.all("direction")
    props = [node for node, kinds in site.supports.items() if "roller" in kinds]
    if not nodes and len(props) != 1:
        raise Mendable("Say which support moves.", "", "at B")
    ways = [each for each in said if each.name not in ("vertical", "horizontal")]
    if (
        (not ways and head.name != "settles")
        or ways[1:]
        or (not ways and "horizontal" in clause.names("direction"))
    ):
        raise Mendable(
            "Say which way it moves.", "", "clockwise" if head.name == "turns" else "downward"
        )
    if (
        ways
        and (ways[0].name in ("clockwise", "anticlockwise", "about")) != (head.name == "turns")
        or ways
        and ways[0].name not in (*WAYS, "axis", "vector", "clockwise", "anticlockwise", "about")
    ):
        raise InputError(
            f'A support cannot {head.name[:-1]} "{ways[0].text}". Give a plain direction.'
        )
    parts = components(site.amounts, size, vector_of(ways[0]) if ways else WAYS["down"])
    for node in nodes or props:
        site.record.tell(
            "settlement",
            node,
            **{"r" * (head.name == "turns") + x: part for x, part in parts.items()},
        )


def counted(statements: Sequence[list[Phrase]], has_area: bool) -> list[str] | None:
    """The effects to count, or None for the library's own choice."""
    only: list[str] | None = None
    added: set[str] = set()
    removed: set[str] = set()
    for phrases in statements:
        for verdicts, effects in _verdicts(phrases):
            if "only" in verdicts and "neglect" not in verdicts:
                only = effects
            else:
                (removed if "neglect" in verdicts else added).update(effects)
    usual = ["axial"] * has_area + ["bending", "torsion"]
    if only is None and not added - {"bending", "torsion"} and not removed.intersection(usual):
        return None
    return [x for x in dict.fromkeys([*(only or usual), *sorted(added)]) if x not in removed]


def _verdicts(phrases: list[Phrase]) -> list[tuple[set[str], list[str]]]:
    """ "Bending is counted and shear is neglected" has two."""
    groups: list[tuple[set[str], list[str]]] = [(set(), [])]
    for phrase in phrases:
        verdicts, effects = groups[-1]
        is_closed = verdicts - {"only"} and effects
        leads = next(
            (x.kind for x in phrases if x.kind in ("verdict", "effect") and x.name != "only"), ""
        )
        if is_closed and phrase.kind == leads and phrase.name != "only":
            groups.append((set(), []))
        if phrase.kind == "verdict":
            groups[-1][0].add(phrase.name)
        elif phrase.kind == "effect" and phrase.name != "weight":
            groups[-1][1].append(phrase.name)
            groups[-1][0].update(["neglect"] * ("inextensible" in phrase.text))
    if any(effects and not verdicts for verdicts, effects in groups):
        raise InputError('Say of each energy whether it "is counted" or "is neglected".')
    return [each for each in groups if each[1]]
