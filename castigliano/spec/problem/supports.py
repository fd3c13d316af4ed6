"""Supports and hinges: those that are stated, and those that a word such as "cantilever" brings."""

from collections.abc import Iterator

from sympy import cos, sin

from castigliano.errors import InputError
from castigliano.spec import phrases
from castigliano.spec.language.clauses import Clause
from castigliano.spec.language.matcher import Phrase
from castigliano.spec.problem import curves
from castigliano.spec.problem.directions import angle_of, for_library, vector_of
from castigliano.spec.problem.members import BARS, Body, parts_of
from castigliano.spec.problem.places import Places
from castigliano.spec.problem.site import Site
from castigliano.spec.problem.stated import Mendable, Stated
from castigliano.values import ANGLE, MOMENT

_HOLDS_ALONG = ("fixed", "pin")


class Supports:
    def __init__(self, site: Site, stated: Stated) -> None:
        self.site, self.record, self.stated = site, site.record, stated
        self._simple: list[tuple[int, list[str], bool]] = []
        self._hinges: list[tuple[int, str, list[str | None], dict]] = []
        self._whole: list[tuple[int, Clause]] = []

    def add(self, clause: Clause) -> None:
        head, places = clause.all("support")[-1], Places(self.site, clause)
        nodes = places.of_clause(clause)
        if head.name == "rigid":
            self.site.welded.update(nodes or self.site.members.at)
        elif nodes:
            self._at_nodes(head, nodes, clause, places)
        elif head.name in ("simple", "any", "fixed", "pin", "hinge", "joint", "roller"):
            self._whole.append((self.record.line, clause))
        else:
            raise Mendable(f'Say where "{head.text}" is.', "", "at B")

    def _at_nodes(self, head: Phrase, nodes: list[str], clause: Clause, places: Places) -> None:
        sizes = [
            x["value"] or x["quantity"] or x
            for x in (*clause.all("property"), *clause.all("value"))
        ]
        stiffness = [self._stiffness(each) for each in sizes]
        if head.name not in ("spring", "hinge", "joint") and (stiffness or clause.all("direction")):
            extra = (*clause.all("property"), *clause.all("value"), *clause.all("direction"))[0]
            if not (head.name == "roller" and extra.kind == "direction"):
                raise InputError(f'"{extra.text}" does not go with "{head.text}". Leave it out.')
        if head.name in ("simple", "any"):
            is_list = len(nodes) > 1 and not clause.subject.phrases if clause.subject else True
            self._simple.append((self.record.line, nodes, is_list))
            for node in nodes:
                self.site.supports.setdefault(node, []).append("simple")
            return
        for node in nodes:
            if head.name in ("hinge", "joint", "ball"):
                self._hinge(node, head, clause, stiffness)
            elif head.name == "spring":
                self._spring(node, head, clause, stiffness)
            else:
                self._support(node, head, clause)

    def _stiffness(self, phrase: Phrase | str) -> str:
        amounts = self.site.amounts
        if isinstance(phrase, str) or phrase.kind == "value":
            return amounts.spelt(amounts.text_of(phrase))
        name, term = phrase["symbol"], phrase["term"]
        if not amounts.is_expected(name) or not amounts.is_only_value(name, term):
            return amounts.spelt(term)
        amounts.give(name, term, self.record.line)
        return str(name)

    def hold(self, node: str, kind: str) -> None:
        if kind not in self.site.supports.setdefault(node, []):
            self.site.supports[node].append(kind)
            if kind != "free":
                self.record.tell("support", node, kind)

    def _support(self, node: str, head: Phrase, clause: Clause) -> None:
        if head.name in ("fixed", "pin", "free") or (
            head.name == "roller" and not clause.all("direction")
        ):
            is_across = (
                head.name == "roller" and "prop" in head.text.lower() and self._is_upright(node)
            )
            self._hold_along(node, "x") if is_across else self.hold(node, head.name)
        elif head.name == "roller":
            direction = clause.all("direction")[0]
            raise Mendable(
                f'"{direction.text}" may be the way that the roller holds, or the way that it rolls.',
                clause.text,
                f"{node} is held in x",
            )
        elif head.name == "sloping":
            slope = angle_of(head)
            self._hold_along(node, along=(str(-sin(slope)), str(cos(slope))))
        elif head["point"]:
            self._hold_along(node, along=phrases.point(head["point"]))
        else:
            freedoms = head["freedoms"] or ["x" if head["lie"].name == "horizontal" else "y"]
            self._hold_along(node, *freedoms)

    def _hold_along(self, node: str, *freedoms: str, **along: tuple[str, ...]) -> None:
        self.site.supports.setdefault(node, []).append("roller" if along else "held")
        self.record.tell("support", node, *freedoms, **along)

    def _is_upright(self, node: str) -> bool:
        return bool(self.site.line and self.site.lie(self.site.line) == "vertical")

    # Springs and hinges.

    def _spring(self, node: str, head: Phrase, clause: Clause, stiffness: list[str]) -> None:
        amounts = self.site.amounts
        stiffness = stiffness or ["k"] * (amounts.has_value("k") or amounts.is_expected("k"))
        if len(stiffness) != 1:
            raise Mendable("Give the spring one stiffness.", "", "with stiffness k")
        said = [*clause.all("direction"), *filter(None, [head["lie"]])]
        turns = head["turning"] or amounts.dimension(stiffness[0]) == MOMENT / ANGLE
        if said and said[0]["freedom"]:
            freedom = said[0]["freedom"]
        elif said and said[0].name in ("horizontal", "vertical") and not turns:
            freedom = "x" if said[0].name == "horizontal" else "y"
        elif said and isinstance(way := for_library(vector_of(said[0])), str):
            freedom = "r" * bool(turns) + way[-1]
        elif said:
            raise InputError("A spring support acts along x, y or z. Use a spring member.")
        elif turns and self._is_inside(node) and node not in self.site.supports:
            self._hinges.append((self.record.line, node, [None], {"k": stiffness[0]}))
            self.record.note(f"The spring at {node} is taken to join the members, at a hinge.")
            return
        else:
            freedom = "rz" if turns else "x" if self._is_upright(node) else "y"
            self.record.note(f"The spring at {node} is taken to act in {freedom}.")
        self.site.supports.setdefault(node, []).append("spring")
        self.record.tell("elastic_support", node, freedom, k=stiffness[0])

    def _hinge(self, node: str, head: Phrase, clause: Clause, stiffness: list[str]) -> None:
        parts = [x for x in parts_of(clause.subject) if x["names"]] + parts_of(clause)
        spans = [span for part in parts for span in self.site.spans(part)]
        members: list[str | None] = [each.name for each in spans if node in each[1:]]
        options: dict = {"k": stiffness[0]} if stiffness else {}
        if axes := [for_library(vector_of(each)) for each in clause.all("direction")]:
            options["free"] = [f"r{axis[-1]}" for axis in axes]
        self._hinges.append(
            (self.record.line, node, members or [None], options | {"head": head.name})
        )

    def _is_inside(self, node: str) -> bool:
        """Whether members that bend leave it in two ways or more."""
        pieces = self.site.pieces_at(node)
        bending = [
            x for x in pieces if "rigid" in x.all_words or not x.all_words & {*BARS, "spring"}
        ]
        return (
            len(bending) > 1
            or (len(pieces) <= 1 and node not in self.site.members.at)
            or any(node not in (x.a, x.b) for x in bending)
        )

    # What follows from all of them.

    def add_implied(self) -> None:
        """Once the stated supports are known: hinges at free ends, and what the nouns bring."""
        for line, node, members, options in self._hinges:
            with self.record.at(line):
                self._place_hinge(node, members, dict(options))
        self._hinges.clear()
        for line, clause in self.stated.of_kind("member"):
            with self.record.at(line):
                self._anchor(clause)
        for line, clause in self._whole:
            with self.record.at(line):
                self._support_ends(clause)
        self._whole.clear()

    def _place_hinge(self, node: str, members: list[str | None], options: dict) -> None:
        head, pieces = options.pop("head", "joint"), self.site.pieces_at(node)
        is_end = not self._is_inside(node) and not self.site.supports.get(node)
        is_joint = len(pieces) > 1 and not all(x.all_words & BARS or self._is_truss for x in pieces)
        if head == "hinge" and is_end and not is_joint and not options and pieces:
            self.record.note(f"The hinge at {node} is taken as a pinned support.")
            self.hold(node, "pin")
            return
        for member in members:
            self.record.tell("hinge", node, **({"member": member} if member else {}), **options)

    @property
    def _is_truss(self) -> bool:
        return any("truss" in x.names("trait") for _, x in self.stated.of_kind("member"))

    def _anchor(self, clause: Clause) -> None:
        """ "Hangs from A", "connects B to the ceiling at E"."""
        pieces = [
            x
            for body in self.site.members.made_by.get(clause, ())
            for x in self.site.members.of_body(body)
        ]
        if not clause.all("anchor"):
            return
        pieces = pieces or [x for part in parts_of(clause) for x in self.site.pieces(part)]
        for anchor in clause.all("anchor"):
            ends = [anchor["node"]] if anchor["node"] else self._anchored_ends(pieces)
            for node in ends:
                is_axial = all(
                    x.all_words & {*BARS, "spring"}
                    for x in self.site.pieces_at(self.site.known(node))
                )
                if not self.site.supports.get(node):
                    self.hold(node, "pin" if is_axial else "fixed")

    def _anchored_ends(self, pieces: list) -> Iterator[str]:
        for span in self.site.runs(pieces):
            loose = [
                each
                for each in span[1:]
                if len(self.site.members.at[each]) == 1 and each not in self.site.stations
            ]
            hinted = [each for each in loose if each in self.site.hints]
            yield (hinted or loose or [span.a])[0]

    def _support_ends(self, clause: Clause) -> None:
        """ "AB is simply supported", "a fixed beam", "a hinged arch"."""
        kind, places = clause.all("support")[-1].name, Places(self.site, clause)
        parts = parts_of(clause) or parts_of(clause.subject)
        spans = places.host or self.site.runs(self.site.carriers())
        if not any(part["names"] for part in parts):
            own = [x for x in self.site.carriers() if "overhang" not in x.all_words]
            spans = self.site.runs(own) if len(own) < len(self.site.carriers()) and own else spans
        bodies = self.site.members.made_by.get(clause.subject or clause, ())
        if kind == "joint" or kind == "roller" and not self.site.supports:
            raise Mendable(f'Say where "{clause.text}" is.', "", "at B")
        is_frame = any(not each.is_straight and not each.is_curved for each in bodies)
        ends = places.ends([] if is_frame else spans)
        if any("continuous" in each.words for each in bodies) and kind in ("simple", "any"):
            ends = [node for each in bodies for node in each.nodes]
        is_adjective = bool(bodies)
        on_it = [
            x
            for span in spans
            for x in self.site.supports
            if x in span[1:] or self.site.share(span, x) is not None
        ]
        holding = [x for x in on_it if self.site.supports[x] not in (["free"], ["spring"])]
        if is_adjective and len(set(holding)) >= 2:
            return
        ends = [each for each in ends if each not in self.site.supports]
        if kind in ("simple", "any"):
            self._simple.append((self.record.line, ends, False))
            self.site.supports |= {each: ["simple"] for each in ends}
        elif (
            kind == "fixed"
            and not is_adjective
            and not curves.piece_of(self.site, spans[0])
            and "ended" not in clause.text
        ):
            raise Mendable("Say where it is fixed: at one end, or at both.", "", f"at {spans[0].a}")
        else:
            for node in ends:
                self.hold(node, {"hinge": "pin"}.get(kind, kind))

    def add_by_nouns(self) -> None:
        for body in self.site.members.bodies:
            if body.nodes and set(body.nodes) <= self.site.points.keys():
                with self.record.at(body.line):
                    self._by_noun(
                        body, body.words.union(*(x.words for x in self.site.members.of_body(body)))
                    )

    def _by_noun(self, body: Body, words: set[str]) -> None:
        site, first, last = self.site, body.nodes[0], body.nodes[-1]
        kinds = [kind for node in body.nodes for kind in site.supports.get(node, ())]
        said = {
            name for _, each in self.stated.of_kind("support") for name in each.names("support")
        }
        is_carried = any(
            x.body is not body and x.body.line < body.line for x in site.members.at[first]
        )
        if words & {"cantilever", "propped"} and "fixed" not in kinds and not is_carried:
            is_reversed = (
                site.supports.get(first)
                or site.hints.get(first) == "free"
                or site.hints.get(last) == "fixed"
            )
            root = last if is_reversed and not site.supports.get(last) else first
            self.hold(root, "fixed")
            self.record.note(f"The cantilever {first}{last} is taken as fixed at {root}.")
        if "propped" in words and not said & {"roller", "spring", "simple", "any", "held"}:
            tip = first if "fixed" in site.supports.get(last, ()) else last
            if (
                tip not in site.supports
                and len(site.members.at[tip]) == 1
                or "overhang" in str([x.body.words for x in site.members.at[tip]])
            ):
                self.hold(tip, "roller")
        if "continuous" in words and not {"roller", "simple"}.intersection(kinds):
            open_ = [each for each in body.nodes if each not in site.supports]
            self._simple.append((body.line, open_, False))
            site.supports |= {each: ["simple"] for each in open_}
            self.record.note(
                f"The continuous beam is taken as supported at {', '.join(open_)}."
            ) if open_ else None
        if words & {"2 hinges", "3 hinges"}:
            for node in (each for each in (first, last) if each not in site.supports):
                self.hold(node, "pin")
        if "3 hinges" in words and not any(x.method == "hinge" for x in self.record.calls):
            self.record.tell("hinge", Places(site).middle_of(body))

    def finish(self) -> None:
        """Simple supports: one pin, unless something else holds the structure sideways."""
        self.add_implied()
        for line, nodes, is_list in self._simple:
            self.record.line = line
            for place, node in enumerate(nodes):
                kinds = self.site.supports[node]
                is_held = any(
                    x in _HOLDS_ALONG for each in self.site.supports.values() for x in each
                )
                kinds[:] = [each for each in kinds if each != "simple"]
                if place == 0 and (is_list or not is_held):
                    self.hold(node, "pin")
                elif self._is_upright(node):
                    self._hold_along(node, "x")
                else:
                    self.hold(node, "roller")
        if any("free" in kinds and kinds[1:] for kinds in self.site.supports.values()):
            node = next(
                x for x, kinds in self.site.supports.items() if "free" in kinds and kinds[1:]
            )
            if set(self.site.supports[node]) - {"free", "spring", "roller"}:
                with self.record.at(self.site.lines[node]):
                    raise InputError(
                        f"{node} is said to be both free and held. Keep one of the two."
                    )
