"""Which members there are, and which of them a phrase means."""

from collections import defaultdict
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass, field, replace
from itertools import pairwise
from typing import Any

from castigliano.errors import InputError, suggestion
from castigliano.spec.language.clauses import Clause
from castigliano.spec.language.matcher import Phrase
from castigliano.spec.language.tokens import nodes_in
from castigliano.spec.problem.stated import Missing, Record, Stated

TIES = {"wire", "strut"}
BARS = {"bar", "rod", *TIES}
ARCS = {"arc", "quadrant", "semicircle", "ring", "arch"}
CURVES = {*ARCS, "parabola", "curve", "helix"}
FRAMES = {"frame", "portal", "truss", "structure"}
_PLAIN = ("beam", "arc", "bar", "spring", "curved_beam")


@dataclass(eq=False)
class Body:
    """What one description names: a member, or a chain of them such as the beam ABC."""

    nodes: list[str]
    line: int
    words: set[str] = field(default_factory=set)  # its nouns, traits and material
    facts: dict[str, Any] = field(default_factory=dict)  # its radius, rise, spans and so on
    is_plain: bool = False  # whether a step spelt it out as the library has it

    @property
    def is_curved(self) -> bool:
        return bool(self.words & CURVES - {"helix"})

    @property
    def is_straight(self) -> bool:
        return not self.is_curved and not self.words & {*FRAMES, "elbow"}


@dataclass(eq=False)
class Piece:
    """One member to be made."""

    a: str
    b: str
    body: Body
    name: str = ""
    kind: str = ""
    words: set[str] = field(default_factory=set)
    properties: dict[str, Any] = field(default_factory=dict)

    @property
    def label(self) -> str:
        return self.name or self.a + self.b

    @property
    def all_words(self) -> set[str]:
        return self.words | self.body.words

    def other(self, node: str) -> str:
        return self.b if node == self.a else self.a


def words_of(clause: Clause) -> set[str]:
    """The nouns, traits and material in a description."""
    inside = (each for phrase in clause.all("part") for each in phrase.within())
    words = {each.name for each in inside if each.kind in ("noun", "material")}
    words |= {*clause.names("trait"), *clause.names("material")}
    words |= {"circular"} if "circle" in clause.names("shape") else set()
    words |= {f"{each['count']} hinges" for each in clause.all("trait", "two")}
    return words - {"arc"} if words & {"parabola", "curve"} else words


def parts_of(clause: Clause | None) -> list[Phrase]:
    """The phrases that say which members a description is of."""
    if clause is None:
        return []
    parts = [*clause.all("part"), *(each["part"] for each in clause.all("extent", "part"))]
    return [each for each in parts if each["names"] or each["a"]] or parts[:1]


class Members:
    def __init__(self, stated: Stated, record: Record, placed: Iterable[str]) -> None:
        self.record, self._placed = record, list(placed)
        self.pieces: list[Piece] = []
        self.bodies: list[Body] = []
        self.made_by: dict[Clause, list[Body]] = defaultdict(list)
        self.at: dict[str, list[Piece]] = defaultdict(list)
        self.by_label: dict[str, Piece] = {}
        self._bodies_at: dict[str, list[Body]] = defaultdict(list)
        for call in stated.called(*_PLAIN):
            body = self._add(
                Body(
                    list(call.args),
                    call.line,
                    {call.method.replace("curved_beam", "curve")},
                    is_plain=True,
                )
            )
            piece, properties = self.at[body.nodes[0]][-1], dict(call.keywords)
            self.rename(piece, properties.pop("name", ""))
            body.words |= {each for each in ("rigid",) if properties.pop(each, False)}
            piece.kind, piece.properties = call.method, properties
        described = stated.of_kind("member")
        for declare in (self._declare_new, self._declare_if_unknown, self._declare_unnamed):
            for line, clause in described:
                with record.at(line):
                    declare(clause)
        self.pieces.sort(key=lambda each: each.body.line)
        self.bodies.sort(key=lambda each: each.line)

    # Making members.

    def _add(self, body: Body) -> Body:
        self.bodies.append(body)
        for node in body.nodes:
            self._bodies_at[node].append(body)
        ends = body.nodes[:1] + body.nodes[-1:] if body.is_curved else body.nodes
        for a, b in pairwise(ends) if "ring" not in body.words else ():
            self.add_piece(Piece(a, b, body))
        return body

    def add_piece(self, piece: Piece) -> None:
        self.pieces.append(piece)
        self.at[piece.a].append(piece)
        self.at[piece.b].append(piece)
        self.by_label.setdefault(piece.label, piece)

    def rename(self, piece: Piece, name: str) -> None:
        if name and self.by_label.get(piece.label) is piece:
            del self.by_label[piece.label]
        piece.name = name
        self.by_label.setdefault(piece.label, piece)

    def split(self, piece: Piece, node: str) -> None:
        """Make two members of one, so that each can have its own properties."""
        rest = replace(piece, a=node, words=set(piece.words), properties=dict(piece.properties))
        del self.by_label[piece.label]
        self.at[piece.b].remove(piece)
        piece.b = node
        self.at[node].append(piece)
        self.by_label[piece.label] = piece
        self.add_piece(rest)

    def _declare(self, clause: Clause, nodes: Sequence[str]) -> None:
        if len(set(nodes)) < len(nodes) - (len(nodes) > 3 and nodes[0] == nodes[-1]):
            raise InputError(f"{''.join(nodes)} names a node twice. Give each its own letter.")
        self.made_by[clause].append(
            self._add(Body(list(nodes), self.record.line, words_of(clause)))
        )

    def _chains(self, clause: Clause) -> Iterator[list[str]]:
        for part in clause.all("part"):
            if part["a"]:
                yield [part["a"], part["b"]]
            elif part.name == "named":
                yield from (nodes_in(x) for x in part["names"] if x not in self.by_label)

    def _declare_new(self, clause: Clause) -> None:
        """ "A beam AB" is a new one, whatever else there is."""
        words = words_of(clause)
        if any(each.is_new for each in clause.all("part")) and words and "truss" not in words:
            for chain in filter(None, list(self._chains(clause))):
                if "span" not in words or not self.pieces:
                    self._declare(clause, chain)

    def _declare_if_unknown(self, clause: Clause) -> None:
        """ "The columns AB and DC" are new only if nothing else has made them."""
        words = words_of(clause)
        if clause in self.made_by or not words & {*BARS, *CURVES, *_STRAIGHT} - {"span"}:
            return
        for chain in filter(None, list(self._chains(clause))):
            is_known = self.between(chain[0], chain[1]) or self._is_within_a_body(chain)
            is_run = not words & {*BARS, "member", "spring"} and self._is_a_run(chain)
            if not is_known and not is_run and not ("truss" in words and chain[2:]):
                self._declare(clause, chain)

    def _is_within_a_body(self, chain: list[str]) -> bool:
        bodies = self._bodies_at[chain[0]]
        return any(set(chain) <= set(x.nodes) and not x.words & {*FRAMES, *CURVES} for x in bodies)

    def _is_a_run(self, chain: list[str]) -> bool:
        """Whether members that were laid end to end, without coordinates, join its ends."""
        first, last = (self._bodies_at[each] for each in (chain[0], chain[-1]))
        is_laid = not {chain[0], chain[-1]} <= set(self._placed)
        joined = (x for x in first for y in last if set(x.nodes) & set(y.nodes))
        return is_laid and any("overhang" in x.words for x in (*first, *last)) and any(joined)

    def _declare_unnamed(self, clause: Clause) -> None:
        words, parts = words_of(clause), clause.all("part")
        if not parts or list(self._chains(clause)) or any(each["names"] for each in parts):
            return
        ends = [x for each in clause.all("link") for x in (each["a"], each["b"]) if x]
        ends += [each["node"] for each in clause.all("anchor") if each["node"]]
        if len(ends) == 2:
            self._declare(clause, ends)
        elif "ring" in words and not any("ring" in each.words for each in self.bodies):
            self._declare(clause, [])
        elif not self.bodies and words & {*BARS, *CURVES, *_STRAIGHT} - {"frame", "member", "span"}:
            spans = clause.all("property", "spans")
            count = int(spans[0]["count"] or len(spans[0]["terms"])) + 1 if spans else 2
            count = 4 if "portal" in words else min(count, 26)
            nodes = (
                self._placed
                if len(self._placed) == count
                else list(map(chr, range(65, 65 + count)))
            )
            self._declare(clause, nodes)
            self.record.note(f"The {parts[0].text} is taken as {''.join(nodes)}.")
        elif parts[0].is_new and not words & FRAMES and not self._takes_the_noun(clause):
            raise InputError(f'Name the ends of this member, as in "a {parts[0].text} BC".')

    def _takes_the_noun(self, clause: Clause) -> bool:
        """As in "the beam is a tube", where the second noun only describes the first."""
        return len(clause.all("part")) > 1 and not clause.all("part")[0].is_new

    # Finding members.

    def of_body(self, body: Body) -> list[Piece]:
        ends = body.nodes or self.at
        return list(dict.fromkeys(x for node in ends for x in self.at[node] if x.body is body))

    def between(self, a: str, b: str) -> Piece | None:
        return next((each for each in self.at.get(a, ()) if each.other(a) == b), None)

    def is_called(self, piece: Piece, noun: str) -> bool:
        if noun in ("member", "span", *FRAMES):
            return True
        return noun in piece.all_words or (noun == "spring" and "helix" in piece.all_words)

    def by_noun(self, part: Phrase) -> list[Piece]:
        """The members that "the steel rod" or "both spans" means; all, for "the beam" alone."""
        noun, material = part["noun"].name, part["material"] and part["material"].name
        found = [each for each in self.pieces if self.is_called(each, noun)]
        if noun == "beam":
            beams = {"beam", "cantilever", "propped", "overhang"}
            found = [each for each in self.pieces if each.all_words & beams] or found
        for family in (BARS, CURVES, _STRAIGHT | BARS | CURVES):
            if noun in family - {"spring", "overhang", "column"} and not found:
                found = [each for each in self.pieces if each.all_words & family - {"spring"}]
        found = [each for each in found if not material or material in each.all_words]
        if not found:
            raise Missing(f"There is no {part.text} yet. Describe it, with the names of its ends.")
        return found

    def unknown(self, name: str) -> Missing:
        return Missing(f"There is no member {name}. {suggestion(name, self.by_label)}")


_STRAIGHT = {
    "beam", "column", "shaft", "cantilever", "propped", "overhang", "arm", "tube", "spring",
    "member", "span", "frame", "portal",
}  # fmt: skip
