"""Forces, couples, distributed loads, weight and impact."""

from collections.abc import Sequence

import sympy

from castigliano.errors import InputError
from castigliano.solver.vectors import dot
from castigliano.spec.language.clauses import Clause
from castigliano.spec.problem.aims import Aims
from castigliano.spec.problem.directions import components, for_library
from castigliano.spec.problem.members import parts_of
from castigliano.spec.problem.places import Places
from castigliano.spec.problem.site import Point, Site, Span
from castigliano.spec.problem.stated import Mendable, Stated
from castigliano.values import FORCE, LENGTH, MASS, MOMENT, STIFFNESS, read

_IMPACTS = {"fall", "strike", "sudden"}


class Loads:
    def __init__(self, site: Site, stated: Stated) -> None:
        self.site, self.amounts, self.record = site, site.amounts, site.record
        self.aims = Aims(site, stated)
        self.own_weights: list[tuple[int, Clause]] = []

    def add(self, clause: Clause) -> None:
        heads, manners = clause.names("load"), set(clause.names("manner"))
        places = Places(self.site, clause)
        sizes = self._sizes(clause, manners)
        if "own" in heads and not sizes:
            self.own_weights.append((self.record.line, clause))
        elif not sizes:
            head = clause.all("load")[-1].text
            raise Mendable(f"Give the size of the {head}.", head, f"{head} P")
        elif manners & _IMPACTS:
            self._impact(clause, places, sizes, manners)
        elif "varying" in (*heads, *manners):
            self._varying(clause, places, sizes)
        elif self._is_spread(clause, places, sizes[0]):
            self._uniform(clause, places, sizes)
        else:
            self._concentrated(clause, places, sizes)

    def _sizes(self, clause: Clause, manners: set[str]) -> list[str]:
        """In the order written. In "from 0 to w", those are sizes, and no height."""
        is_impact = manners & _IMPACTS
        phrases = [
            each["value"] if each.kind == "amount" else each
            for each in clause.phrases
            if each.kind == "value"
            or (each.kind == "amount" and not (is_impact and each.name != "by"))
        ]
        texts = (self.amounts.with_short_units(self.amounts.text_of(each)) for each in phrases)
        return [self.amounts.spelt(each) for each in texts]

    def _is_spread(self, clause: Clause, places: Places, size: str) -> bool:
        said = {*clause.names("load"), *clause.names("manner")}
        if said & {"distributed", "plan", "own"} or self.amounts.dimension(size) == STIFFNESS:
            return not said & {"couple", "torque"} or _refuse_spread_couple()
        if (
            "load" not in said
            or clause.places
            or "central" in said
            or "point" in clause.text.lower()
        ):
            return False
        if clause.all("extent") and self.amounts.is_force(size) and "total" not in said:
            raise Mendable(
                f"{size} may act at a point, or be spread out. Say where, or that it is a total.",
                "load",
                "total load",
            )
        return bool(clause.all("extent")) or (
            size[-1].islower() and not self.amounts.dimension(size)
        )

    # At a point.

    def _nodes(self, clause: Clause, places: Places) -> list[str]:
        if nodes := places.of_clause(clause):
            return nodes
        ends = places.ends(places.host)
        free = [each for each in ends if self.site.supports.get(each, ["free"]) == ["free"]]
        is_pair = "pair" in clause.names("load") or (len(free) == 2 and not self.site.supports)
        if len(free) != 1 + is_pair:
            raise Mendable("Say where the load acts.", "", f"at {(free or ends or ['B'])[-1]}")
        self.record.note(f'"{clause.text}" is taken to act at {" and ".join(free)}.')
        return free

    def _concentrated(self, clause: Clause, places: Places, sizes: list[str]) -> None:
        nodes = self._nodes(clause, places)
        if len(sizes) not in (1, len(nodes)):
            raise InputError(
                f"There are {len(sizes)} sizes for {len(nodes)} place{'s' * (len(nodes) > 1)}. "
                "Give each load a step of its own."
            )
        turns = {"couple", "torque"}.intersection(clause.names("load"))
        turns = turns or (
            self.amounts.dimension(sizes[0]) == MOMENT and "load" in clause.names("load")
        )
        for node, size in zip(nodes, sizes * len(nodes), strict=False):
            vector = (
                self.aims.of_couple(clause, node)
                if turns
                else self.aims.of_force(clause, node, nodes)
            )
            if (
                "mass" in clause.names("load")
                and not self.amounts.dimension(size)
                and self.amounts.is_expected("g")
            ):
                size = f"({size})*g"
            self.record.tell(
                "moment" if turns else "force", node, **components(self.amounts, size, vector)
            )
            self.site.loaded.append((node, size, None if turns else vector))
            self._mark(vector, bool(turns))

    def _mark(self, vector: Point, turns: bool = False) -> None:
        """Take note of whether it bends or twists a straight structure."""
        site, line = self.site, self.site.line
        numbers = [self.amounts.sample(sympy.S(each)) for each in vector]
        along = abs(dot(numbers, site.heading(line.a, line.b))) if line else 0
        site.is_twisted |= turns and along > 1e-9
        site.is_bent |= turns or along < 1 - 1e-9

    # Along a member.

    def _uniform(self, clause: Clause, places: Places, sizes: list[str]) -> None:
        if clause.places or sizes[1:]:
            stray = clause.places[0].text if clause.places else sizes[1]
            raise InputError(
                f'"{stray}" does not go with a uniform load. Say what it covers, as in "over AB" or '
                '"from A to 2 m from A".'
            )
        spans = places.stretches(clause)
        size, said = sizes[0], {*clause.names("manner"), *clause.names("load")}
        is_weight = (
            "own" in said
            and "distributed" not in said
            and self.amounts.dimension(size) != STIFFNESS
        )
        if "total" in said or is_weight or self.amounts.is_force(size):
            length = sum(self._length(each) for each in spans)
            self.record.note(f"{size} is taken as the whole load, spread evenly.")
            size = self.amounts.text(self.amounts.formula(size, FORCE) / length)
        for span in spans:
            self._spread(clause, span, [size])

    def _length(self, span: Span) -> sympy.Expr:
        piece = self.site.members.by_label.get(span.name)
        if piece and piece.body.is_curved:
            raise InputError("Give a load on a curved member per unit of length.")
        return self.site.length(span.a, span.b)

    def _varying(self, clause: Clause, places: Places, sizes: list[str]) -> None:
        nodes = places.of_clause(clause)
        if len(sizes) == len(nodes) > 1:
            for index, (a, b) in enumerate(zip(nodes, nodes[1:], strict=False)):
                self._spread(clause, self._span(a, b), sizes[index : index + 2])
            return
        for span in places.stretches(clause):
            if len(sizes) == 2 and not nodes:
                self._spread(clause, span, sizes)
            elif len(sizes) == 2 and len(nodes) == 1 and nodes[0] in span[1:]:
                is_first = clause.phrases.index(clause.places[0]) < _place_of_last_size(clause)
                self._spread(
                    clause, span, sizes if is_first == (nodes[0] == span.a) else sizes[::-1]
                )
            elif len(sizes) == 1 and len(nodes) == 1 and read(sizes[0]).magnitude != 0:
                for end in (each for each in span[1:] if each != nodes[0]):
                    self._spread(clause, self._span(end, nodes[0]), ["0", sizes[0]])
            else:
                raise Mendable(
                    "Say how the load varies, with its size at each end.",
                    clause.text,
                    f"a load varying from 0 at {span.a} to {sizes[-1]} at {span.b}",
                )

    def _span(self, a: str, b: str) -> Span:
        piece = self.site.members.between(a, b)
        return Span(piece.label if piece and piece.a == a else a + b, a, b)

    def _spread(self, clause: Clause, span: Span, sizes: Sequence[str]) -> None:
        sense, vector = self.aims.of_spread(clause, span)
        if vector is None:
            ends = [{"normal": self.amounts.scaled(each, sense)} for each in sizes]
        else:
            ends = [components(self.amounts, each, vector) for each in sizes]
        parts = {
            key: tuple(each[key] for each in ends) if ends[1:] else ends[0][key] for key in ends[0]
        }
        piece = self.site.members.by_label.get(span.name) or self.site.pieces_at(span.a)[:1]
        piece = piece[0] if isinstance(piece, list) and piece else piece
        is_on_plan = "plan" in clause.names("manner")
        if (
            piece
            and piece.body.words & {"arch", "parabola"}
            and not is_on_plan
            and vector
            and "own" not in clause.names("load")
            and "along" not in clause.text
        ):
            is_on_plan = True
            self.record.note("A load on an arch is taken per unit of its span, on plan.")
        self.record.tell(
            "distributed", span.name, **parts, **({"projected": True} if is_on_plan else {})
        )
        self._mark(vector or (0, 0, 0))

    def add_own_weights(self, weights: dict) -> None:
        """Once each member has its specific weight or its density."""
        for line, clause in self.own_weights:
            with self.record.at(line):
                parts = parts_of(clause) or parts_of(clause.subject)
                pieces = [
                    x for part in parts for x in self.site.pieces(part)
                ] or self.site.members.pieces
                for piece in pieces:
                    weight = weights.get(piece) or self._expected_weight()
                    self.record.tell("own_weight", piece.label, **weight)
        if not self.own_weights and any(weights.values()):
            self.record.note(
                'The members are weightless, as no step says "carries its own weight".'
            )

    def _expected_weight(self) -> dict[str, str]:
        raise Mendable("Give the specific weight or the density.", "", "with specific weight γ")

    # Impact.

    def _impact(self, clause: Clause, places: Places, sizes: list[str], manners: set[str]) -> None:
        amounts = self.amounts
        striker = {
            each.name: amounts.text_of(each["value"])
            for each in clause.all("amount")
            if each.name != "by"
        }
        striker = {{"gravity": "g"}.get(key, key): value for key, value in striker.items()}
        lengths = [x for x in sizes if amounts.dimension(x) == LENGTH] or sizes[1:]
        if lengths and "height" not in striker and "fall" in manners:
            striker["height"] = lengths[0]
            sizes.remove(lengths[0])
        if len(sizes) != 1:
            raise InputError(
                f'Say what "{sizes[-1]}" is, as in "from a height of" or "at a speed of".'
            )
        if "sudden" not in manners and not striker.keys() & {"height", "speed"}:
            key, letter = ("height", "h") if "fall" in manners else ("speed", "v")
            if not amounts.has_value(letter) and not amounts.is_expected(letter):
                raise Mendable(
                    f"Give the {key}.",
                    "",
                    f"{'from' if key == 'height' else 'at'} a {key} of {letter}",
                )
            striker[key] = letter
        unit = read(amounts.given.get(sizes[0], (0, sizes[0]))[1])
        is_mass = (
            unit.dimension == MASS and "lb" not in unit.unit
            if unit.dimension
            else "mass" in clause.names("load")
        )
        is_mass &= not (unit.dimension is None and sizes[0][0] in "WP")
        first, *others = self._nodes(clause, places)
        if others:
            raise InputError("One striker meets the structure at one place. Name one.")
        vector = self.aims.of_strike(clause, first, manners)
        striker["mass" if is_mass else "weight"] = sizes[0]
        if not amounts.has_units and "g" not in striker and (is_mass or "speed" in striker):
            striker["g"] = "g"
        self.record.tell("impact", first, for_library(vector), **striker)
        self.site.loaded.append((first, sizes[0], vector))
        self._mark(vector)


def _place_of_last_size(clause: Clause) -> int:
    return max(i for i, each in enumerate(clause.phrases) if each.kind in ("value", "amount"))


def _refuse_spread_couple() -> bool:
    raise InputError(
        "A couple or a torque acts at a point. Put several at points along the member."
    )
