"""Resolves all that a scenario has stated, in the order in which each thing rests on the last."""

from collections.abc import Callable, Iterator
from contextlib import suppress
from functools import partial
from typing import Any

from castigliano.errors import CastiglianoError, InputError
from castigliano.spec.language.clauses import Clause
from castigliano.spec.language.matcher import Phrase
from castigliano.spec.language.tokens import nodes_in
from castigliano.spec.problem import curves
from castigliano.spec.problem.amounts import Amounts
from castigliano.spec.problem.changes import add_change, counted
from castigliano.spec.problem.facts import Fact, facts_of
from castigliano.spec.problem.layout import Layout, named_places
from castigliano.spec.problem.loads import Loads
from castigliano.spec.problem.members import Members, Piece
from castigliano.spec.problem.places import Places
from castigliano.spec.problem.properties import Properties
from castigliano.spec.problem.site import SIDES, Site
from castigliano.spec.problem.stated import Call, Missing, Record, Shape, Stated
from castigliano.spec.problem.supports import Supports

_MEMBERS = ("beam", "arc", "bar", "spring", "curved_beam")
_NAMING = ("node", "nodes", "a", "b", "toward")
Task = tuple[int, Callable[[], object]]


class Problem:
    """A scenario's structure as it now stands.

    Attributes:
        site: Where everything is, which questions need too.
        record: The calls that describe it, in an order that works; the notes; the refusals.
        options: The arguments of `solve`.
    """

    def __init__(self, stated: Stated) -> None:
        self.stated, self.record = stated, Record()
        self.amounts = Amounts(stated, self.record, _formulas(stated))
        self.options: dict[str, Any] = {}
        facts: dict[Clause, list[Fact]] = {}
        for line, clause in stated.of_kind("member"):
            with self.record.at(line):
                facts[clause] = facts_of(clause, self.amounts)
        members = Members(stated, self.record, _placed(stated))
        self.site = Site(members, self.amounts, self.record, _names(stated))
        self.amounts.refresh()
        Layout(self.site, stated, facts)
        if self.record.refusals:
            self._tell_geometry(None)
            return
        self.loads, properties = Loads(self.site, stated), Properties(self.site, stated)
        self._support()
        self._load()
        for line, clause in stated.of_kind("member"):
            with self.record.at(line):
                properties.describe(clause, facts.get(clause, []))
        properties.complete()
        self.loads.add_own_weights(properties.weights)
        self._tell_geometry(properties)
        self._choose_options()

    def _run(self, tasks: list[Task]) -> list[Task]:
        """Do what can be done, again and again, as one place may be measured from another."""
        while tasks:
            waiting = []
            for line, task in tasks:
                with self.record.at(line):
                    try:
                        task()
                    except Missing:
                        waiting.append((line, task))
            if len(waiting) == len(tasks):
                break
            tasks = waiting
        return tasks

    def _finish(self, tasks: list[Task]) -> None:
        for line, task in self._run(tasks):
            with self.record.at(line):
                task()

    def _support(self) -> None:
        """Mid-span rests on where the supports are, so it comes after those that do not use it."""
        site, supports = self.site, Supports(self.site, self.stated)
        early: list[Task] = []
        late: list[Task] = []
        for line, clause in self.stated.of_kind("member"):
            early.append((line, partial(self._name_places, clause)))
        for line, place, clause in named_places(self.stated):
            task = partial(self._name, place, clause, supports)
            (late if _needs_supports([place]) else early).append((line, task))
        for line, clause in self.stated.of_kind("support"):
            (late if _needs_supports(clause.places) else early).append(
                (line, partial(supports.add, clause))
            )
        early = self._run(early)
        supports.add_implied()
        supports.add_by_nouns()
        self._finish(early + late)
        supports.finish()
        for body in site.members.bodies:
            for node in (each for each in body.nodes if body.is_curved and each not in site.points):
                with self.record.at(body.line):
                    self.record.note(f"{node} is taken as the crown.")
                    Places(site).middle_of(body) if len(body.nodes) == 3 else site.known(node)

    def _name(self, place: Phrase, clause: Clause, supports: Supports) -> None:
        (node, *_), which = Places(self.site, clause).nodes(place), place["spot"]["which"]
        if which and which.name in ("fixed", "pin", "roller") and clause not in self.stated.asked:
            if "end" in place.text.lower() or "support" in place.text.lower():
                supports.hold(node, which.name)

    def _name_places(self, clause: Clause) -> None:
        """ "A and B are the top and the bottom", "AB is a vertical diameter"; or they say nothing."""
        site, places = self.site, Places(self.site, clause)
        names = [x for each in clause.places for x in each["nodes"] or ()]
        sides = [
            x["spot"] for x in clause.places if x["spot"] and not (x["node"] or x["spot"]["node"])
        ]
        diameters = [
            x
            for each in clause.phrases
            for x in each.within()
            if x.name == "diameter" and x.kind == "part"
        ]
        if diameters and (ring := curves.ring_of(site)) and not any(x.name == "end" for x in sides):
            names += [
                node
                for each in clause.all("part")
                for name in each["names"] or ()
                for node in nodes_in(name)
            ]
            is_level = any(x["lie"] and x["lie"].name == "horizontal" for x in diameters)
            for name, side in zip(
                names, ("left", "right") if is_level else ("top", "bottom"), strict=False
            ):
                if name not in site.points:
                    site.node_at(curves.point_of_ring(site, ring, side), name, f"at the {side}")
        elif names and len(names) == len(sides):
            for name, spot in zip(names, sides, strict=True):
                places.nodes(Phrase("place", "named", {"node": name, "spot": spot}, spot.text))
        elif stray := [x for x in clause.places if not any(y["node"] for y in x.within())]:
            if not clause.all("link") and not clause.all("trait", "hangs"):
                raise InputError(f'Say what is at "{stray[0].text}": a support, a hinge or a load.')

    def _load(self) -> None:
        site, stated = self.site, self.stated
        if ring := curves.ring_of(site):
            for clause in [*(each for _, each in stated.clauses), *stated.asked]:
                self._visit(clause)
            with self.record.at(ring.line):
                curves.close_ring(site, ring)
        loads = [(line, partial(self.loads.add, each)) for line, each in stated.of_kind("load")]
        changes = [
            (line, partial(add_change, site, each)) for line, each in stated.of_kind("change")
        ]
        self._finish([(line, partial(self._whole_or_not, task)) for line, task in loads + changes])
        for call in stated.called("force", "moment"):
            site.loaded.append((call.args[0], "", None))
            site.is_bent = True
        for clause in stated.asked:
            self._visit(clause)

    def _whole_or_not(self, task: Callable[[], object]) -> None:
        """Do a task, and take back what it told if it must wait."""
        count = len(self.record.calls)
        try:
            task()
        except Missing:
            del self.record.calls[count:]
            raise

    def _visit(self, clause: Clause) -> None:
        """Give a node to each place that a question names. If that fails, asking it will say why."""
        ring, places = curves.ring_of(self.site), Places(self.site, clause)
        for place in clause.places:
            with suppress(CastiglianoError):
                if not any(x.name == "coordinate" and x["symbol"] == "s" for x in place.within()):
                    places.nodes(place)
        if any(each.name != "part" for each in clause.all("extent")):
            with suppress(CastiglianoError):
                places.stretches(clause)
        if ring and any(
            x.name == "diameter" and not x["names"]
            for each in clause.phrases
            for x in each.within()
        ):
            for side in SIDES:
                with suppress(CastiglianoError):
                    self.site.node_at(
                        curves.point_of_ring(self.site, ring, side), None, f"at the {side}"
                    )

    def _choose_options(self) -> None:
        beams = [x for x in self.record.calls if x.method in ("beam", "arc", "curved_beam")]
        has_area = any(x.keywords.keys() & {"A", "EA", "section"} for x in beams)
        for line, _ in self.stated.effects[-1:]:
            with self.record.at(line):
                effects = counted([phrases for _, phrases in self.stated.effects], has_area)
                self.options |= {"effects": effects} if effects is not None else {}
        if self.stated.exact is not None:
            self.options["exact"] = self.stated.exact

    # The calls.

    def _tell_geometry(self, properties: Properties | None) -> None:
        """Nodes and members go first, and a node on a member goes after that member."""
        site, record = self.site, self.record
        later, record.calls = record.calls, []
        options = {each.args[0]: each.keywords for each in self.stated.called("node")}
        stations = {x: each for x, each in site.stations.items() if not self._ends_its_host(x)}
        for node in (each for each in site.points if each not in stations):
            with record.at(site.lines[node]):
                point = site.points[node] if site.points[node][2] != 0 else site.points[node][:2]
                texts = site.written.get(node) or map(self.amounts.text, point)
                record.tell("node", node, *map(self.amounts.spelt, texts), **options.get(node, {}))
        pieces = [x for x in site.members.pieces if {x.a, x.b} <= site.points.keys()]
        for node in [None, *stations]:
            if node:
                with record.at(site.lines[node]):
                    span, distance = stations.pop(node)
                    record.tell("node", node, on=span.name, at=self.amounts.text(distance))
            ready = pieces if node is None else site.members.at.get(node, [])
            for piece in (x for x in ready if x.a not in stations and x.b not in stations):
                with record.at(piece.body.line):
                    properties.tell(piece) if properties else self._tell_bare(piece)
        spelt = [
            self._spelt(each)
            for each in self.stated.calls
            if each.method not in ("node", "given", *_MEMBERS)
        ]
        record.calls += sorted(later + spelt, key=lambda each: each.line)
        for name, (line, text) in self.amounts.given.items():
            record.calls.append(Call(line, "given", (), {name: self.amounts.spelt(text)}))

    def _tell_bare(self, piece: Piece) -> None:
        """Enough of a member for a sketch of what was understood."""
        if not piece.body.is_curved:
            self.record.tell(piece.kind or "beam", piece.a, piece.b, name=piece.label)

    def _ends_its_host(self, node: str) -> bool:
        span = self.site.stations[node][0]
        ends = (each.other(node) for each in self.site.members.at.get(node, ()))
        return any(x in self.site.points and self.site.share(span, x) is not None for x in ends)

    def _spelt(self, call: Call) -> Call:
        if call.method not in ("force", "moment"):
            return call
        return call._replace(
            keywords={x: self.amounts.spelt(each) for x, each in call.keywords.items()}
        )


def _needs_supports(places: list[Phrase]) -> bool:
    inside = [each for place in places for each in place.within()]
    is_named = any(each.name == "end" and each["node"] for each in inside)
    words = {each.name for each in inside if each.kind in ("spot", "which", "end")}
    return bool(
        words & {"middle", "quarter", "thirds"} or words & {"free", "fixed"} and not is_named
    )


def _slots(clauses: list[Clause]) -> Iterator[tuple[Phrase, str, str]]:
    for phrase in (each for clause in clauses for top in clause.phrases for each in top.within()):
        for slot, value in phrase.slots.items():
            for text in value if isinstance(value, tuple) else [value]:
                if isinstance(text, str):
                    yield phrase, slot, text


def _formulas(stated: Stated) -> Iterator[str]:
    """The text of every value, less the symbols that are only being given one."""
    for phrase, slot, text in _slots([each for _, each in stated.clauses]):
        if slot == "point":
            yield from text[1:-1].replace(";", ",").split(",")
        elif slot not in (*_NAMING, "names", "axis", "freedom", "freedoms", "unit"):
            if phrase.name != "assigned" or slot == "term":
                yield text
    for call in stated.calls:
        values = [x for key, x in call.keywords.items() if key != "name" and x not in (True, False)]
        for value in [*values, *(call.args[1:] if call.method == "node" else ())]:
            inner = value.sizes.values() if isinstance(value, Shape) else value
            yield from (
                x for x in ([inner] if isinstance(inner, str) else inner) if isinstance(x, str)
            )


def _placed(stated: Stated) -> list[str]:
    positions = (x for _, each in stated.clauses for x in each.all("position", "point"))
    return [*(each.args[0] for each in stated.called("node")), *(x["node"] for x in positions)]


def _names(stated: Stated) -> set[str]:
    """Every letter that a node of ours must not take."""
    clauses = [*(each for _, each in stated.clauses), *stated.asked]
    texts = [*(text for _, _, text in _slots(clauses)), *stated.expected]
    texts += [each for call in stated.calls for each in call.args if isinstance(each, str)]
    names = {node for text in texts for node in nodes_in(text)} | set(texts)
    return names | {letter for text in stated.expected for letter in text if letter.isupper()}
