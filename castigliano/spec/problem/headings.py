"""Which way a member runs, where it has a length and no coordinates."""

from collections.abc import Sequence
from typing import NamedTuple

from sympy import cos, pi, sin

from castigliano.errors import InputError
from castigliano.solver.vectors import dot, scaled
from castigliano.spec.language.clauses import Clause
from castigliano.spec.language.matcher import Phrase
from castigliano.spec.problem.directions import angle_of, vector_of
from castigliano.spec.problem.members import BARS, Body, parts_of
from castigliano.spec.problem.site import SIDES, WAYS, Point, Site, Span
from castigliano.spec.problem.stated import Mendable, Stated

_OPPOSITE = {"up": "down", "down": "up", "left": "right", "right": "left"}


class Chain(NamedTuple):
    """Nodes that lie in one line, in order."""

    nodes: Sequence[str]
    body: Body

    @property
    def name(self) -> str:
        return "".join(self.nodes)


class Headings:
    def __init__(self, site: Site, stated: Stated) -> None:
        self.site, self.record = site, site.record
        self._said: dict[tuple[str, str], tuple[list[Phrase], int]] = {}
        self._words: dict[frozenset[str], set[str]] = {}
        supports = (x for _, each in stated.of_kind("support") for x in _named_in(each))
        self._held = {node for node in supports}  # noqa: C416
        loads = [each for _, each in stated.of_kind("load")]
        self._is_struck = any("fall" in each.names("manner") for each in loads)
        self._is_under_gravity = self._is_struck or any(map(_acts_vertically, loads))

    def note(self, clause: Clause, chains: list[Chain]) -> None:
        """Take in what a description says of the direction of its members."""
        inside = [x for part in parts_of(clause) + clause.all("part") for x in part.within()]
        said = [*clause.all("direction"), *(each for each in inside if each.kind == "lie")]
        for nodes, body in chains:
            if body.is_curved:
                body.facts.setdefault("bulge", []).extend(said)
            elif said and (body.is_straight or len(nodes) == 2):
                for pair in {(nodes[0], nodes[-1]), *zip(nodes, nodes[1:], strict=False)}:
                    self._said[pair] = [*self._said.get(pair, ([], 0))[0], *said], self.record.line
            words = self._words.setdefault(frozenset(nodes), set())
            words |= {each.name for each in inside if each.kind == "noun"} | {
                *clause.names("trait")
            }
        for anchor in clause.all("anchor"):
            side = {"ceiling": "top", "roof": "top"}.get(
                anchor.text.split()[-3 if anchor["node"] else -1]
            )
            side = side or ("bottom" if "wall" not in anchor.text else "")
            for nodes, _ in chains:
                node = anchor["node"] or (nodes[0] if nodes[0] in self._held else nodes[-1])
                self._held.add(node)
                self.site.hints |= {node: side} if side else {}

    def is_upright(self, chain: Chain, clause: Clause) -> bool:
        """Whether its height is its length, and not the depth of its section."""
        nouns = {x.name for part in clause.all("part") for x in part.within()}
        words = chain.body.words | nouns | {*clause.names("direction")}
        return bool(words & {"column", "vertical", "portal", "frame", "spring"})

    def of(self, chain: Chain, anchor: str) -> Point:
        """The unit vector from its first node to its last, given the one node that is placed."""
        nodes, body = chain
        first, last = nodes[0], nodes[-1]
        said = self._said.get((first, last), ([], 0))[0]
        backward = self._said.get((last, first), ([], 0))[0]
        if vector := self._stated(said, chain) or scaled(self._stated(backward, chain), -1):
            return vector
        for node, sign in ((last, 1), (first, -1)):
            if self.site.hints.get(node) in SIDES:
                return scaled(WAYS[SIDES[self.site.hints[node]]], sign)
        if "portal" in body.words and len(body.nodes) == 4:
            return WAYS[("up", "right", "down")[body.nodes.index(first)]]
        words = body.words | self._words.get(frozenset(nodes), set())
        lie = next((x.name for x in (*said, *backward)), "") or self._usual_lie(
            chain, words, anchor
        )
        if onward := self._onward(chain, anchor, lie):
            return onward
        way = "right" if lie != "vertical" else self._up_or_down(chain, words, anchor)
        if lie == "vertical" or self._others_at(chain, anchor):
            self.record.note(f"{chain.name} is taken to run {way}ward from {first}.")
        return WAYS[way]

    def _stated(self, said: list[Phrase], chain: Chain) -> Point:
        names = [each.name for each in said]
        ways = [WAYS[each] for each in names if each in WAYS]
        for phrase in said:
            if phrase.name in ("axis", "vector"):
                return vector_of(phrase)
            if phrase.name == "angle":
                angle, slant = angle_of(phrase), phrase["slant"] and phrase["slant"].name
                angle = (
                    pi / 2 - angle
                    if phrase["datum"] and phrase["datum"].name == "vertical"
                    else angle
                )
                if len(self.site.points) > 1 and len(ways) + (slant in ("above", "below")) < 2:
                    raise Mendable(
                        f"At that angle {chain.name} may run in four ways. Say which, from {chain.nodes[0]}.",
                        "",
                        "upward to the right",
                    )
                down = -1 if "down" in names or slant == "below" else 1
                return [cos(angle) * (-1 if "left" in names else 1), sin(angle) * down, 0]
            if phrase.name not in (*WAYS, "horizontal", "vertical"):
                raise InputError(f'A member cannot lie "{phrase.text}". Give its ends coordinates.')
        return ways[0] if ways else []

    def _others_at(self, chain: Chain, anchor: str) -> list[Span]:
        """The members that already reach the anchor, each from its far end."""
        pieces = self.site.pieces_at(anchor) if anchor not in self.site.stations else []
        ends = (each.other(anchor) for each in pieces if not each.body.is_curved)
        return [Span("", x, anchor) for x in ends if x in self.site.points and x not in chain.nodes]

    def _is_hung_on(self, chain: Chain, anchor: str) -> bool:
        """Whether it is a wire, rod or spring on a beam, and not one more of a line of them."""
        bodies = [x.body for x in self.site.members.at[anchor] if x.body is not chain.body]
        is_on_beam = any(
            "rigid" in x.words or not x.words & {*BARS, "spring", "tube"} for x in bodies
        )
        return anchor in self.site.stations or is_on_beam

    def _usual_lie(self, chain: Chain, words: set[str], anchor: str) -> str:
        bodies = self.site.members.bodies
        if words & {"column", "hangs", "stands"}:
            return "vertical"
        if not chain.body.is_straight and not chain.body.is_curved:
            others = self._others_at(chain, anchor)
            if "beam" in words or (others and self.site.lie(others[0]) == "vertical"):
                return "horizontal"
            if others and "elbow" in words:
                return "vertical"
            raise InputError(
                f'Say which way {chain.name} runs, as in "{chain.name} is vertical", or give its '
                "ends coordinates."
            )
        if words & {*BARS, "spring", "helix"} and not words & {"rigid", "cantilever"}:
            is_all_axial = all(x.words & {*BARS, "spring", "helix", "tube"} for x in bodies)
            is_first = len(self.site.points) == 1
            if self._is_hung_on(chain, anchor) or (
                is_first and is_all_axial and self._is_under_gravity
            ):
                return "vertical"
        others = self._others_at(chain, anchor)
        is_on_column = others and any(
            "column" in x.body.words for x in self.site.members.at[anchor]
        )
        return "horizontal" if is_on_column or not others else ""

    def _onward(self, chain: Chain, anchor: str, lie: str) -> Point:
        """In line with the one member that it joins, if that lies the right way."""
        others = self._others_at(chain, anchor)
        in_line = [each for each in others if lie in ("", self.site.lie(each))]
        if not lie and (len(others) > 1 or anchor not in (chain.nodes[0], chain.nodes[-1])):
            raise InputError(f'Say which way {chain.name} runs, as in "{chain.name} is vertical".')
        if len(in_line) != 1:
            return []
        if not chain.body.words & {"overhang", "inline"} and not lie:
            self.record.note(f"{chain.name} is taken as in line with {in_line[0].a}{anchor}.")
        return scaled(self.site.way(in_line[0].a, anchor), 1 if anchor == chain.nodes[0] else -1)

    def _up_or_down(self, chain: Chain, words: set[str], anchor: str) -> str:
        """A rod hangs from its support, and a column stands on it."""
        first, last = chain.nodes[0], chain.nodes[-1]
        is_attached = len(self.site.points) > 1
        far = last if anchor == first else first
        is_hanging = bool(words & {"hangs", "wire", "rod", "bar"}) and "stands" not in words
        is_hanging |= bool(words & {"spring", "helix"}) and not (self._is_struck or is_attached)
        if is_attached and far not in self._held:
            if not words & {"hangs", "column", "wire"}:
                raise InputError(
                    f'{far} may be above {anchor} or below it. Say which, as in "{chain.name} runs '
                    'upward".'
                )
            support = anchor
        elif is_attached:
            support = far
        else:
            support = last if last in self._held and first not in self._held else first
        way = "down" if is_hanging else "up"
        return way if support == first else _OPPOSITE[way]

    def check(self) -> None:
        """A member that is said to be horizontal must be so by its coordinates too."""
        site = self.site
        for (a, b), (said, line) in self._said.items():
            for phrase in said if {a, b} <= site.points.keys() else ():
                is_plain = phrase.name in WAYS and len(said) == 1
                is_wrong = is_plain and dot(site.heading(a, b), WAYS[phrase.name]) <= 0
                is_wrong |= (
                    phrase.name in ("horizontal", "vertical")
                    and site.lie(Span("", a, b)) != phrase.name
                )
                if is_wrong:
                    with self.record.at(line):
                        raise InputError(
                            f"By the other steps {a}{b} is not {phrase.text}. Correct one."
                        )


def _named_in(clause: Clause) -> list[str]:
    if "free" in clause.names("support"):
        return []
    inside = [each for place in clause.places for each in place.within()]
    return [x for each in inside for x in each["nodes"] or [each["node"]] if x]


def _acts_vertically(load: Clause) -> bool:
    said = {*load.names("direction"), *load.names("load")}
    return bool(said & {"up", "down", "vertical", "weight", "mass", "own"})
