"""The nodes that a phrase of place means, and the stretches that a phrase of extent does."""

import sympy
from sympy import Expr, Rational

from castigliano.errors import InputError
from castigliano.solver.vectors import add, dot, scaled
from castigliano.spec.language.clauses import Clause
from castigliano.spec.language.matcher import Phrase
from castigliano.spec.problem import curves
from castigliano.spec.problem.members import Body, parts_of
from castigliano.spec.problem.site import SIDES, WAYS, Site, Span, span_of
from castigliano.spec.problem.stated import Mendable, Missing
from castigliano.values import LENGTH


class Places:
    """Resolves phrases within one clause, whose `host` is the member that it is about, if any."""

    def __init__(self, site: Site, clause: Clause | None = None) -> None:
        self.site, self.amounts = site, site.amounts
        self._parts = (parts_of(clause) or parts_of(clause.subject)) if clause else []

    @property
    def host(self) -> list[Span]:
        return [span for part in self._parts for span in self.site.spans(part)]

    def of_clause(self, clause: Clause) -> list[str]:
        """The nodes of all its places. In "C is at mid-span" and "at C, 2 m from A", just C."""
        nodes = [node for each in clause.places for node in self.nodes(each)]
        if not nodes and "central" in clause.names("manner"):
            return self._middle(None, None, "at the centre")
        return nodes

    def nodes(self, place: Phrase) -> list[str]:
        while place.kind in ("at", "target") and place.name != "load":
            place = place["target"] or place["place"]
        if place.name == "load":
            return self._under_load(place)
        if place["nodes"]:
            if repeated := [x for x in place["nodes"] if place["nodes"].count(x) > 1]:
                raise InputError(f'"{place.text}" names {repeated[0]} twice. Name it once.')
            return [self.site.known(each) for each in place["nodes"]]
        spot = place["spot"]
        return self._spot(spot, place["node"] or spot["node"], spot["part"] or place["part"])

    def node(self, place: Phrase) -> str:
        first, *others = self.nodes(place)
        if others:
            raise InputError(f'"{place.text}" is more than one place. Name one of them.')
        return first

    def _spot(self, spot: Phrase, name: str | None, part: Phrase | None) -> list[str]:
        words = f"at {spot.text}"
        match spot.name:
            case "between":
                return [
                    self._along(self._between(spot["a"], spot["b"]), Rational(1, 2), name, words)
                ]
            case "middle" | "crown":
                return self._middle(name, part, words, "span" in spot.text.lower())
            case "quarter":
                return [self._quarter(spot, name, part, words)]
            case "thirds":
                span = self._supported(self._one(part))
                return [
                    self._along(span, Rational(x, 3), None, f"at {x}/3 of {span.name}")
                    for x in (1, 2)
                ]
            case "ends":
                return list(spot["nodes"] or self._ends(spot, part))
            case "end" | "tip":
                return [
                    self._end(spot["which"].name if spot["which"] else "free", name, part, words)
                ]
            case "offset":
                return [self._offset(spot, name, words)]
        return self._distances(spot, name, part)

    # Which member.

    def _spans(self, part: Phrase | None) -> list[Span]:
        return self.site.spans(part) if part else self.host or self.site.runs(self.site.carriers())

    def _one(self, part: Phrase | None) -> Span:
        first, *others = self._spans(part)
        if others:
            names = " or ".join(each.name for each in (first, *others[:3]))
            raise Mendable(f"That place may be on {names}. Say which.", "", f"of {first.name}")
        return first

    def _between(self, a: str, b: str) -> Span:
        return Span(a + b, self.site.known(a), self.site.known(b))

    def _held_on(self, span: Span) -> list[str]:
        site = self.site
        held = [x for x, kinds in site.supports.items() if kinds != ["free"] and x in site.points]
        shares = {each: site.share(span, each) for each in held}
        return sorted((x for x in held if shares[x] is not None), key=lambda x: shares[x] or 0)

    def _supported(self, span: Span) -> Span:
        """The part of a beam that lies between its supports."""
        held = self._held_on(span)
        if len(held) < 2 or (held[0], held[-1]) == span[1:] or curves.piece_of(self.site, span):
            return span
        return self._between(held[0], held[-1])

    # Shares of a member.

    def _along(self, span: Span, share: Expr, name: str | None, words: str) -> str:
        if arch := curves.piece_of(self.site, span):
            return self.site.node_at(curves.point_at_share(self.site, arch, share), name, words)[0]
        return self.site.station(span, share * self.site.length(span.a, span.b), name, words)

    def _middle(
        self, name: str | None, part: Phrase | None, words: str, is_of_span: bool = True
    ) -> list[str]:
        is_named = any(each["names"] or each["scope"] for each in ([part] if part else self._parts))
        spans = self._spans(part) if is_named else [self._one(part)]
        if spans[1:] and not name:
            return [self._along(x, Rational(1, 2), None, f"{words} of {x.name}") for x in spans]
        span, held = spans[0], self._held_on(spans[0])
        inner = self._supported(span)
        if inner != span and (is_of_span or not is_named):
            self.site.record.note(
                f"The middle is taken as halfway between {inner.a} and {inner.b}."
            )
            span = inner
        is_propped_there = any(abs((self.site.share(span, x) or 0) - 0.5) < 1e-9 for x in held)
        is_own_prop = is_propped_there and any(each in self.site.stations for each in held)
        if held[2:] and is_of_span and not is_named and not is_own_prop:
            first = held[0] + held[1]
            raise Mendable("There are several spans. Say which.", "", f"of {first}")
        return [self._along(span, Rational(1, 2), name, words)]

    def middle_of(self, body: Body) -> str:
        """Its middle node if it has one, or else its crown or the middle of its beam."""
        if len(body.nodes) % 2 and body.nodes[len(body.nodes) // 2] in self.site.points:
            return body.nodes[len(body.nodes) // 2]
        pieces = self.site.members.of_body(body)
        name = body.nodes[1] if len(body.nodes) == 3 else None
        return self._along(span_of(pieces[len(pieces) // 2]), Rational(1, 2), name, "at the crown")

    def _quarter(self, spot: Phrase, name: str | None, part: Phrase | None, words: str) -> str:
        span = self._supported(self._one(part))
        side = spot["side"].name if spot["side"] else ""
        if spot["origin"] or side in SIDES:
            start = self.node(spot["origin"]) if spot["origin"] else self._side(span, side)
        else:
            start = span.a
            self.site.record.note(f"The quarter point is taken as the one nearer to {start}.")
        return self._along(span, Rational(1 if start == span.a else 3, 4), name, words)

    # Ends.

    def _side(self, span: Span, side: str) -> str:
        return self.site.farthest(span[1:], side)

    def _ends(self, spot: Phrase, part: Phrase | None) -> list[str]:
        if "support" in spot.text.lower() and self.site.supports:
            return [node for node, kinds in self.site.supports.items() if kinds != ["free"]]
        return self.ends(self._spans(part) if part or self._parts else [])

    def ends(self, spans: list[Span]) -> list[str]:
        """The outer ends of some spans, or of the whole structure."""
        if not spans:
            spans = self.site.runs(self.site.members.pieces)
            spans = self.site.runs(self.site.carriers()) if self._has_props() else spans
        nodes = [node for each in spans for node in each[1:]]
        return [each for each in nodes if nodes.count(each) == 1]

    def _has_props(self) -> bool:
        return any(
            x.all_words & {"wire", "strut", "spring", "rod"} for x in self.site.members.pieces
        )

    def _end(self, which: str, name: str | None, part: Phrase | None, words: str) -> str:
        site = self.site
        if name in site.points:
            return str(name)
        if ring := curves.ring_of(site):
            return site.node_at(curves.point_of_ring(site, ring, which), name, words)[0]
        ends = self.ends(self._spans(part) if part or self._parts else [])
        if which in SIDES:
            held = [each for each in site.supports if each in site.points]
            found = [site.farthest(held if "support" in words and held[1:] else ends, which)]
        elif which == "loaded":
            found = [node for node, *_ in site.loaded]
        elif which in ("fixed", "pin", "roller"):
            found = [node for node, kinds in site.supports.items() if which in kinds]
        else:
            found = [x for x in ends if site.supports.get(x, ["free"]) == ["free"]]
            found = found[:1] if which == "one" else found
            found = (
                found or [x for x in ends if which != "one" and "fixed" not in site.supports[x]][:2]
            )
        if len(set(found)) != 1 or name:
            choice = f"It may be {' or '.join(found)}." if found[1:] else "There is none."
            raise Missing(f'Which node is "{words[3:]}"? {choice} Name the node.')
        return found[0]

    def _under_load(self, place: Phrase) -> list[str]:
        if place["node"]:
            return [self.site.known(place["node"])]
        loads = self.site.loaded
        nodes = list(dict.fromkeys(x for x, size, _ in loads if place["term"] in (None, size)))
        nodes = nodes or [x for x in [place["term"]] if x in self.site.points]
        if not nodes:
            raise Missing(f'There is no such point load as "{place.text}". Name the node.')
        if nodes[1:] and not place.text.lower().endswith("s"):
            raise Mendable("There are several point loads. Name the node.", place.text, nodes[0])
        return nodes

    # Distances.

    def _length(self, text: str) -> Expr:
        length = self.amounts.formula(text, LENGTH, "the distance")
        self.amounts.sample(length, is_small=True)
        return length

    def _offset(self, spot: Phrase, name: str | None, words: str) -> str:
        site, origin = self.site, self.node(spot["origin"])
        distance, way = self._length(self.amounts.text_of(spot["value"])), WAYS[spot["way"].name]
        if name in site.points:
            return str(name)
        for span in self._leaving(origin, None):
            if dot(site.heading(span.a, span.b), way) > 1 - 1e-9:
                if self.amounts.sample(site.length(span.a, span.b) - distance) >= 0:
                    return site.station(span, distance, name, words)
        return site.node_at(add(site.points[origin], scaled(way, distance)), name, words)[0]

    def _distances(self, spot: Phrase, name: str | None, part: Phrase | None) -> list[str]:
        texts = spot["terms"] or (spot["term"],)
        if spot["symbol"] and spot.name == "distance":
            self.amounts.give(spot["symbol"], spot["term"], self.site.record.line)
            self.amounts.refresh()
            texts = texts if spot["symbol"] in ("x", "s") else (spot["symbol"],)
        elif spot["symbol"] not in (None, "x", "s"):
            raise InputError(f'Say what "{spot.text}" is measured from, as in "2 m from A".')
        if spot["origin"]:
            origin = self.node(spot["origin"])
        else:
            span = self._one(part)
            origin = self._side(span, "left") if spot["symbol"] == "x" else span.a
        found = []
        for text in texts:
            distance, words = self._length(text), f"at {text} from {origin}"
            span = self._way_from(origin, distance, part, spot["toward"])
            if arch := curves.piece_of(self.site, span):
                point = curves.point_on_plan(self.site, arch, origin, distance)
                found.append(self.site.node_at(point, name, words)[0])
            else:
                found.append(self.site.station(span, distance, name, words))
        return found

    def _leaving(self, origin: str, part: Phrase | None) -> list[Span]:
        """Each straight way along the members from a node."""
        site = self.site
        for spans in (site.spans(part) if part else self.host, site.runs(site.carriers()), None):
            spans = site.runs(site.members.pieces) if spans is None else spans
            through = [x for x in spans if origin in x[1:] or site.share(x, origin) is not None]
            ways = [
                span if span[1:] == (origin, end) else Span(origin + end, origin, end)
                for span in through
                for end in span[1:]
                if end != origin
            ]
            if ways:
                return ways
        return []

    def _way_from(
        self, origin: str, distance: Expr, part: Phrase | None, toward: str | None
    ) -> Span:
        if toward:
            return self._between(origin, toward)
        site, ways = self.site, self._leaving(origin, part)
        room = [x for x in ways if self.amounts.sample(site.length(x.a, x.b) - distance) > -1e-12]
        ways = room or ways
        if not ways:
            raise Missing(
                f"No member runs from {origin}. Describe the member that the place is on."
            )
        if ways[1:]:
            ends = " or towards ".join(each.b for each in ways)
            raise Mendable(
                f"From {origin}, that may be towards {ends}. Say which.",
                f"from {origin}",
                f"from {origin} towards {ways[0].b}",
            )
        return ways[0]

    # Extents.

    def stretches(self, clause: Clause) -> list[Span]:
        """What a distributed load or a change covers."""
        extents = clause.all("extent")
        parts = [each for each in extents if each.name == "part"]
        if within := [each for each in extents if each.name != "part"]:
            return [span for each in within for span in self._extent(each)]
        if parts := parts or [
            each for each in clause.all("direction", "normal", "across") if each["part"]
        ]:
            return [span for each in parts for span in self._whole(each["part"])]
        return self.host or self._only_carrier()

    def _only_carrier(self) -> list[Span]:
        span = self._one(None)
        if self._supported(span) != span or self.site.members.pieces[1:]:
            self.site.record.note(f"With no member named, the whole of {span.name} is meant.")
        return [span]

    def _whole(self, part: Phrase) -> list[Span]:
        spans = self.site.spans(part)
        is_span = part.name == "noun" and part["noun"].name == "span" and not part["side"]
        if (is_span or part.name == "whole") and len(spans) == 1 and self.host and not part["part"]:
            return self.host
        is_each = part["count"] or (part["scope"] and part["scope"].name == "each")
        if is_span and not is_each:
            whole = self._one(None)
            if (inner := self._supported(whole)) != whole:
                raise Mendable(
                    f'"{part.text}" may be {inner.name} alone, or all of {whole.name}. Say which.',
                    part.text,
                    whole.name,
                )
        return spans

    def _extent(self, extent: Phrase) -> list[Span]:
        site = self.site
        if extent.name == "length":
            return self._spans(extent["part"])
        if extent.name == "range":
            a, b = self.node(extent["a"]), self.node(extent["b"])
        elif extent.name == "reach":
            a, distance = (
                self.node(extent["a"]),
                self._length(self.amounts.text_of(extent["value"])),
            )
            span = self._way_from(a, distance, None, None)
            b = site.station(span, distance, None, f"at {self.amounts.text(distance)} from {a}")
        else:
            a, b = self._portion(extent["portion"], self._one(extent["part"]))
        return [Span(a + b, a, b)]

    def _portion(self, portion: Phrase, span: Span) -> tuple[str, str]:
        side = portion["side"].name if portion["side"] else "middle"
        if portion.name == "half" and side == "middle":
            raise Mendable("Which half?", portion.text, "the left half")
        if portion.name == "length":
            size = self._length(self.amounts.text_of(portion["value"]))
            share = sympy.cancel(size / self.site.length(span.a, span.b))
        else:
            share = Rational(1, 3 if "third" in portion.text.lower() else 2)
        is_first = side == "first" or (side in SIDES and self._side(span, side) == span.a)
        start = (1 - share) / 2 if side == "middle" else 0 if is_first else 1 - share
        words = f"at {'an end' if side == 'middle' else 'the end'} of the {portion.text}"
        a, b = (self._along(span, sympy.S(x), None, words) for x in (start, start + share))
        return a, b
