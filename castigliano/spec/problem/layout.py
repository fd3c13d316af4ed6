"""Coordinates for the nodes that have none, from lengths, directions and convention."""

from collections import defaultdict
from collections.abc import Iterator, Sequence
from contextlib import suppress
from itertools import pairwise
from typing import NamedTuple

import sympy
from sympy import Expr

from castigliano.errors import InputError
from castigliano.solver.vectors import add, dot, scaled
from castigliano.spec import phrases
from castigliano.spec.language.clauses import Clause
from castigliano.spec.language.matcher import Phrase
from castigliano.spec.language.tokens import nodes_in
from castigliano.spec.problem import curves
from castigliano.spec.problem.facts import Fact
from castigliano.spec.problem.headings import Chain, Headings
from castigliano.spec.problem.members import BARS, FRAMES, Body, parts_of
from castigliano.spec.problem.places import Places
from castigliano.spec.problem.site import WAYS, Site
from castigliano.spec.problem.stated import Missing, Stated
from castigliano.values import LENGTH, read

SHAPING = ("radius", "rise", "sweep", "center", "through", "coil_diameter", "outer_radius")
SHAPING += ("inner_radius", "over", "x", "y", "z", "turns", "coil_radius", "pitch", "secant")


class Distance(NamedTuple):
    length: Expr
    line: int


class Layout:
    def __init__(self, site: Site, stated: Stated, facts: dict[Clause, list[Fact]]) -> None:
        self.site, self.amounts, self.record = site, site.amounts, site.record
        self.headings = Headings(site, stated)
        self.distances: dict[str, dict[str, Distance]] = defaultdict(dict)
        self.offsets: dict[tuple[str, str], tuple[list[Expr], int]] = {}
        self.named = list(named_places(stated))
        self._write_points(stated)
        for line, clause in stated.of_kind("member"):
            with self.record.at(line):
                facts[clause] = [x for x in facts.get(clause, ()) if not self._take(x, clause)]
                self.headings.note(clause, list(self._chains_of(clause)))
        for line, place, _ in self.named:
            with self.record.at(line):
                self._take_place(place)
        self._lay_out()

    # What was said.

    def _write_points(self, stated: Stated) -> None:
        written = [(each.line, each.args[0], each.args[1:]) for each in stated.called("node")]
        units = [x for _, each in stated.clauses for x in each.all("trait", "metres")]
        for line, clause in stated.of_kind("member"):
            for position in clause.all("position", "point"):
                with self.record.at(line):
                    written.append((line, position["node"], phrases.point(position["point"])))
        for line, node, texts in sorted(written, key=lambda each: each[0]):
            with self.record.at(line):
                if node in self.site.points:
                    raise InputError(f"There is already a node {node}. Give this one another name.")
                if units:
                    texts = tuple(_with_unit(each, units[0]) for each in texts)
                what = f"a coordinate of node {node}"
                self.site.put(
                    node, [*(self.amounts.formula(x, LENGTH, what) for x in texts), 0][:3]
                )
                self.site.written[node] = tuple(texts)

    def _chains_of(self, clause: Clause, part: Phrase | None = None) -> Iterator[Chain]:
        """The members, or the stretches, whose length or direction a description gives."""
        members = self.site.members
        if not part and clause in members.made_by:
            yield from (Chain(each.nodes, each) for each in members.made_by[clause])
            return
        for each in [part] if part else parts_of(clause):
            names = (
                [[each["a"], each["b"]]] if each["a"] else map(self._nodes_of, each["names"] or ())
            )
            for nodes in filter(None, names):
                piece = members.between(nodes[0], nodes[1]) or members.between(nodes[0], nodes[-1])
                yield Chain(nodes, piece.body if piece else Body(nodes, self.record.line))
            if each.name == "noun" and members.bodies:
                yield from self._by_noun(each)
        if not part and not parts_of(clause) and members.bodies:
            main = [x for x in members.bodies if not x.words & {"overhang", "spring", "wire"}]
            yield from (Chain(each.nodes, each) for each in main or members.bodies)

    def _nodes_of(self, name: str) -> list[str]:
        piece = self.site.members.by_label.get(name)
        return [piece.a, piece.b] if piece else nodes_in(name)

    def _by_noun(self, part: Phrase) -> Iterator[Chain]:
        members, noun = self.site.members, part["noun"].name
        portals = [each for each in members.bodies if "portal" in each.words]
        if rings := [each for each in members.bodies if noun == "ring" and noun in each.words]:
            yield Chain([], rings[0])
        elif portals and noun in ("column", "beam") and len(nodes := portals[0].nodes) == 4:
            pairs = [nodes[:2], nodes[2:]] if noun == "column" else [nodes[1:3]]
            yield from (Chain(each, portals[0]) for each in pairs)
        elif part["scope"] and part["scope"].name == "each":
            yield from (Chain([x.a, x.b], x.body) for x in members.by_noun(part))
        else:
            bodies = dict.fromkeys(each.body for each in members.by_noun(part))
            own = [each for each in bodies if "overhang" not in each.words or noun == "overhang"]
            yield from (Chain(each.nodes, each) for each in own or bodies)

    def _take(self, fact: Fact, clause: Clause) -> bool:
        """Use a fact if it is about geometry."""
        if fact.key == "distance":
            nodes = nodes_in(fact.value[0])
            self._set_distance(nodes[0], nodes[-1], fact.value[1])
            return True
        if fact.key not in ("length", "height", "spans", "diameter", *SHAPING):
            return False
        chains = list(self._chains_of(clause, fact.part))
        if not chains and fact.key in ("length", "spans"):
            raise Missing('There is no member yet. Describe one, as in "a beam AB of length L".')
        return bool(chains) and all([self._take_for(each, fact, clause) for each in chains])  # noqa: C419

    def _take_for(self, chain: Chain, fact: Fact, clause: Clause) -> bool:
        nodes, body = chain
        if fact.key in (*SHAPING, "diameter"):
            return curves.takes(body, fact, clause)
        if fact.key == "spans":
            self._set_spans(nodes, *fact.value)
        elif "portal" in body.words and len(nodes) == 4:
            self._set_distance(*(nodes[:2] if fact.key == "height" else nodes[1:3]), fact.value)
        elif fact.key == "height" and body.is_curved:
            body.facts["rise"] = fact.value
        elif fact.key == "height" and not self.headings.is_upright(chain, clause):
            return False
        elif not nodes:
            raise InputError("A ring has no length. Give its radius.")
        else:
            self._set_distance(nodes[0], nodes[-1], fact.value)
        return True

    def _set_spans(self, nodes: Sequence[str], spans: list[str], count: int) -> None:
        pairs = list(pairwise(nodes))
        spans = spans * len(pairs) if len(spans) == 1 else spans
        if len(spans) != len(pairs) or count not in (0, len(pairs)):
            raise InputError(
                f"{''.join(nodes)} has {len(pairs)} span{'s' * (len(pairs) > 1)}, not "
                f"{count or len(spans)}. Give a letter to each support."
            )
        for (a, b), span in zip(pairs, spans, strict=True):
            self._set_distance(a, b, span)

    def _set_distance(self, a: str, b: str, text: str, is_small: bool = False) -> None:
        length = self.amounts.formula(text, LENGTH, f"the length of {a}{b}")
        old = self.distances[a].get(b)
        if old and old.length.is_Symbol and not self.amounts.has_value(old.length.name):
            if old.length != length:
                self.amounts.give(old.length.name, text, self.record.line)
                self.amounts.refresh()
            return
        if self.amounts.sample(length, is_small) <= 0:
            raise InputError(f"Give a positive length for {a}{b}: it is {text}.")
        if old and not self._agree(old.length, length):
            raise InputError(f"Line {old.line} gives {a}{b} another length. Keep one of the two.")
        self.distances[a][b] = self.distances[b][a] = old or Distance(length, self.record.line)

    def _take_place(self, place: Phrase) -> None:
        """Of "C is 2 m from A", what can say where the end of a member is."""
        spot = place["spot"]
        node, origin = place["node"] or spot["node"], spot["origin"]
        start = origin and (origin["nodes"] or [origin["spot"] and origin["spot"]["node"]])[0]
        if spot.name == "end":
            self.site.hints[node] = spot["which"].name
        elif spot.name == "offset" and start:
            length = self.amounts.formula(
                self.amounts.text_of(spot["value"]), LENGTH, "the distance"
            )
            old = self.offsets.get((start, node), ([0, 0, 0], 0))[0]
            step = scaled(WAYS[spot["way"].name], length)
            self.offsets[start, node] = add(old, step), self.record.line
        elif spot.name == "distance" and start and spot["terms"]:
            if any(
                {start, node} <= set(x.nodes) and x.is_straight for x in self.site.members.bodies
            ):
                self._set_distance(start, node, spot["terms"][0], is_small=True)

    # Placing.

    def _lay_out(self) -> None:
        site = self.site
        chains = [x for body in site.members.bodies for x in _straight_parts(body)]
        for body in site.members.bodies:
            with self.record.at(body.line):
                if (span := curves.span_of_arch(site, body)) is not None:
                    self._set_distance(body.nodes[0], body.nodes[-1], self.amounts.text(span))
        steps = (self._by_offsets, self._by_chains, self._by_places, self._seed, self._by_default)
        self._waiting = [x for x in chains if not set(x.nodes) <= site.points.keys()]
        while any(step() for step in steps):
            self._waiting = [x for x in self._waiting if not set(x.nodes) <= site.points.keys()]
        for chain in self._waiting:
            with self.record.at(chain.body.line):
                raise self._unplaced(chain)
        self._check()

    def _by_offsets(self) -> bool:
        """Nodes that end a member, or that another such node is measured from."""
        site, count = self.site, len(self.site.points)
        needed = {*site.members.at, *(start for start, _ in self.offsets)}
        for (start, node), (step, line) in self.offsets.items():
            self.record.line = line
            if start in site.points and node not in site.points and node in needed:
                site.put(node, add(site.points[start], step))
            elif node in site.points and start not in site.points:
                site.put(start, add(site.points[node], scaled(step, -1)))
        return len(site.points) > count

    def _by_chains(self) -> bool:
        count = len(self.site.points)
        for chain in list(self._waiting):
            refusals = len(self.record.refusals)
            with self.record.at(chain.body.line):
                self._extend(chain)
            if len(self.record.refusals) > refusals:
                self._waiting.remove(chain)
        return len(self.site.points) > count

    def _extend(self, chain: Chain) -> None:
        site = self.site
        placed = [each for each in chain.nodes if each in site.points]
        if not placed or len(placed) == len(chain.nodes):
            return
        marks = self._marks(chain.nodes, placed)
        if marks.keys() - set(placed):
            way = (
                site.way(placed[0], placed[-1])
                if placed[1:]
                else self.headings.of(chain, placed[0])
            )
            for node in (each for each in chain.nodes if each in marks and each not in placed):
                site.put(node, add(site.points[placed[0]], scaled(way, marks[node])))

    def _marks(self, nodes: Sequence[str], placed: list[str]) -> dict[str, Expr]:
        """How far along the chain each node is from the first placed one, where lengths tell."""
        order = {node: index for index, node in enumerate(nodes)}
        marks = {
            x: self.site.length(placed[0], x) if x != placed[0] else sympy.S.Zero for x in placed
        }
        waiting = list(placed)
        while waiting:
            node = waiting.pop()
            for other, (length, _) in self.distances[node].items():
                if other in order and other not in marks:
                    marks[other] = marks[node] + (length if order[other] > order[node] else -length)
                    waiting.append(other)
        return marks

    def _by_places(self) -> bool:
        site, count = self.site, len(self.site.points)
        needed = {*site.members.at, *(start for start, _ in self.offsets)} - site.points.keys()
        for line, place, clause in self.named if site.points and needed else ():
            spot = place["spot"]
            if (place["node"] or spot["node"]) in needed and spot.name != "end":
                self.record.line = line
                with suppress(InputError):
                    Places(site, clause).nodes(place)
        return len(site.points) > count

    def _seed(self) -> bool:
        """With no coordinates at all, the first node of the first member is the origin."""
        starts = [x.nodes[0] for x in self._waiting if self._marks_any(x)]
        starts += [start for start, _ in self.offsets] + [x.nodes[0] for x in self._waiting]
        if self.site.points or not starts or all(x.body.is_plain for x in self._waiting):
            return False
        main = [x.nodes[0] for x in self._waiting if _is_main(x.body) and self._marks_any(x)]
        self.site.put((main or starts)[0], (0, 0, 0))
        return True

    def _marks_any(self, chain: Chain) -> bool:
        return any(other in chain.nodes for other in self.distances[chain.nodes[0]])

    def _by_default(self) -> bool:
        """A length that is not given: a portal's second leg, a spring's, or else L."""
        for chain in self._waiting:
            nodes, body = chain
            if not any(each in self.site.points for each in nodes) or body.is_plain:
                continue
            self.record.line = body.line
            if (length := self._default_length(chain)) and nodes[-1] not in self.distances[
                nodes[0]
            ]:
                for a, b in (
                    pairwise(nodes) if "continuous" in body.words else [(nodes[0], nodes[-1])]
                ):
                    self._set_distance(a, b, length)
                return True
        return False

    def _default_length(self, chain: Chain) -> str | None:
        amounts, (nodes, body) = self.amounts, chain
        if "portal" in body.words and list(nodes) == body.nodes[2:]:
            leg = self.distances[body.nodes[0]].get(body.nodes[1])
            return leg and amounts.text(leg.length)
        if body.words & {"spring", "helix"}:
            known = [x.length for each in self.distances.values() for x in each.values()]
            return amounts.text(known[0] / 4) if known else "1 m" if amounts.has_units else "1"
        is_only = (
            len(self.site.members.bodies) == 1 and body.is_straight and not self.distances[nodes[0]]
        )
        letters = [
            x
            for x in ("L", "l", "span", "length")
            if amounts.has_value(x) or amounts.is_expected(x)
        ]
        if not is_only or not letters or (nodes[2:] and "continuous" not in body.words):
            return None
        self.record.note(f"The length of {nodes[0]}{nodes[1]} is taken as {letters[0]}.")
        return letters[0]

    def _unplaced(self, chain: Chain) -> InputError:
        nodes, body = chain
        node = next(each for each in nodes if each not in self.site.points)
        if body.is_plain and self.site.written:
            return self.site.unknown(node)
        if body.is_curved and not body.words & {"arch", "semicircle", "parabola"}:
            return InputError(
                f"This curve could lie in several ways. Give its ends coordinates, as in "
                f'"a node {nodes[0]} at (R, 0)", and its centre, as in "centred at (0, 0)".'
            )
        index = nodes.index(node)
        other = nodes[index - 1 if index else 1]
        return Missing(
            f'Nothing says where {node} is. Give a length, as in "{other}{node} = 2 m", or '
            f'coordinates, as in "a node {node} at (2 m, 0)".'
        )

    def _agree(self, one: Expr, other: Expr) -> bool:
        """To the rounding of a coordinate."""
        return abs(self.amounts.sample(one - other)) <= 2e-3 * abs(self.amounts.sample(other))

    def _check(self) -> None:
        """Whatever was not needed to place the nodes must agree with where they are."""
        site = self.site
        for a, others in self.distances.items():
            for b, (length, line) in others.items():
                if a < b and {a, b} <= site.points.keys():
                    with self.record.at(line):
                        self._require(site.length(a, b), length, f"the distance from {a} to {b}")
        for (a, b), (step, line) in self.offsets.items():
            if {a, b} <= site.points.keys():
                gap = add(site.chord(a, b), scaled(step, -1))
                if self.amounts.sample(sympy.S(dot(gap, gap))) > 4e-6 * self.amounts.sample(
                    dot(step, step)
                ):
                    with self.record.at(line):
                        raise InputError(f"Other steps put {b} elsewhere. Keep one of the two.")
        self.headings.check()

    def _require(self, found: Expr, stated: Expr, what: str) -> None:
        if not self._agree(found, stated):
            raise InputError(
                f"By the other steps {what} is {self.amounts.text(found)}, and not "
                f"{self.amounts.text(stated)}. Correct one, or give the nodes coordinates."
            )


def named_places(stated: Stated) -> Iterator[tuple[int, Phrase, Clause]]:
    """Each phrase that gives a place a name, as "the mid-point C" does."""
    for line, clause in (*stated.clauses, *((0, each) for each in stated.asked)):
        for place in (each for phrase in clause.phrases for each in phrase.within()):
            if place.kind == "place" and place["spot"] and (place["node"] or place["spot"]["node"]):
                yield line, place, clause


def _straight_parts(body: Body) -> list[Chain]:
    if body.is_curved:
        return [Chain([body.nodes[0], body.nodes[-1]], body)] if body.nodes else []
    if body.is_straight:
        return [Chain(body.nodes, body)]
    return [Chain(list(each), body) for each in pairwise(body.nodes)]


def _is_main(body: Body) -> bool:
    return "rigid" in body.words or not body.words & {*BARS, "spring", "overhang"} - FRAMES


def _with_unit(text: str, trait: Phrase) -> str:
    is_bare = not read(text).unit and sympy.S(read(text).magnitude).is_number
    return f"{text} {trait['unit'] or trait['spelt'].name}" if is_bare else text
