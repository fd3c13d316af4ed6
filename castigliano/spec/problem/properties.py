"""Gives each member its kind and its properties: its own, those said of all, and the usual ones."""

import re
from typing import Any

from castigliano.errors import InputError
from castigliano.spec.language.clauses import Clause
from castigliano.spec.problem import curves
from castigliano.spec.problem.facts import MECHANICAL, Fact, key_for
from castigliano.spec.problem.members import BARS, CURVES, TIES, Piece, parts_of, words_of
from castigliano.spec.problem.sections import SIZES, section_of
from castigliano.spec.problem.site import Site
from castigliano.spec.problem.stated import Missing, Shape, Stated
from castigliano.values import symbol
from castigliano.values.typed import normalise

_BENDING = {"I", "Iy", "Iz", "EI", "G", "J", "GJ", "Z", "shear_factor"}
_OF_A_BAR = {"E", "A", "EA", "alpha", "section", "name", "rigid"}
_FACTORS = {"EI": ("E", "I"), "EA": ("E", "A"), "GJ": ("G", "J")}
_WEIGHTS = ("specific_weight", "density")
_SYMBOLS = {"yield": "sigma_y", "specific_weight": "gamma", "density": "rho"}
_SYMBOLS |= {each: each for each in MECHANICAL if each not in ("shear_factor", "c")}
# Books write these for I, and then ask for a stress.
_FIBRES = {r"b ?\*? ?([hd])\^3 ?/ ?12": "{}/2", r"(?:π|pi) ?\*? ?([dD])\^4 ?/ ?64": "{}/2"}


class Properties:
    def __init__(self, site: Site, stated: Stated) -> None:
        self.site, self.amounts, self.record = site, site.amounts, site.record
        self._ranks: dict[tuple[Piece, str], tuple[int, int]] = {}
        self._is_truss = any("truss" in words_of(each) for _, each in stated.of_kind("member"))
        self.weights: dict[Piece, dict[str, str]] = {}

    # What was said.

    def describe(self, clause: Clause, facts: list[Fact]) -> None:
        words = words_of(clause) | set(clause.names("shape"))
        if not facts and not words and not clause.all("part"):
            return
        for fact in facts:
            pieces, rank = self._pieces(clause, fact)
            if rank == 0 and fact.key in _SYMBOLS and self._is_a_value(fact):
                self.amounts.give(_SYMBOLS[fact.key], fact.value, self.record.line)
                continue
            if not pieces:
                raise Missing(
                    'There is no member yet. Describe one, as in "a beam AB of length L".'
                )
            for piece in pieces:
                self._set(piece, fact, rank)
        if words & {"truss", "structure"} and not self.site.members.pieces:
            return
        for piece in self._pieces(clause, None)[0]:
            piece.words |= words - ({"frame", "portal"} if piece.body.is_plain else set())

    def _is_a_value(self, fact: Fact) -> bool:
        """ "The modulus is 200 GPa" is E = 200 GPa, and serves whatever has an E."""
        return self.amounts.dimension(fact.value) is not None or fact.key in ("nu", "yield")

    def _pieces(self, clause: Clause, fact: Fact | None) -> tuple[list[Piece], int]:
        """Those that a description is of, and how narrowly it names them."""
        members = self.site.members
        parts = [fact.part] if fact and fact.part else parts_of(clause)
        if clause in members.made_by and not (fact and fact.part):
            bodies = members.made_by[clause]
            pieces = [x for body in bodies for x in members.of_body(body)]
            return pieces, 2 + all(len(each.nodes) == 2 for each in bodies)
        if not parts:
            made = [x for x in members.pieces if x.all_words.intersection(clause.names("material"))]
            return (made, 1) if made and fact else (members.pieces, 0)
        if parts[0].name == "diameter" or (parts[0].is_new and not members.pieces):
            return [], 0
        pieces = [each for part in parts for each in self.site.pieces(part)]
        return pieces, 1 if parts[0].name != "named" and not parts[0]["a"] else 3 - (
            len(pieces) > 1
        )

    def _set(self, piece: Piece, fact: Fact, rank: int) -> None:
        key, value = fact.key, fact.value
        if key == "name":
            self.site.members.rename(piece, value)
            return
        if key not in (*MECHANICAL, *SIZES, *_WEIGHTS, "up", "extension", "yield"):
            raise InputError(f"A straight member has no {key.replace('_', ' ')}. Leave it out.")
        old = piece.properties.get(key)
        old_rank, old_line = self._ranks.get((piece, key), (3, piece.body.line))
        if isinstance(old, str) and old != value:
            if (
                old.isidentifier()
                and not self.amounts.has_value(old)
                and self.amounts.dimension(value)
            ):
                self.amounts.give(old, value, self.record.line)
                return
            if rank < old_rank or value in _FACTORS or value == key:
                return
            if rank == old_rank and old not in _FACTORS:
                raise InputError(
                    f"Line {old_line} gives {piece.label} another {key}. Keep one of the two."
                )
        piece.properties[key], self._ranks[piece, key] = value, (rank, self.record.line)

    # What was left unsaid.

    def complete(self) -> None:
        pieces = self.site.members.pieces
        values = {key_for(name): name for name in self.amounts.given if key_for(name)}
        spare = {key: name for key, name in values.items() if not self.amounts.is_used(name)}
        stated = {key for each in pieces for key in each.properties}
        for piece in pieces:
            with self.record.at(piece.body.line):
                piece.kind = piece.kind or self._kind(piece, values)
                self._take_values(piece, spare if piece.body.is_plain else values, spare)
                self._make_section(piece, spare)
        for piece in pieces:
            with self.record.at(piece.body.line):
                self._take_symbols(piece, stated)
                self._join_rigidities(piece, values)

    def _kind(self, piece: Piece, values: dict[Any, str]) -> str:
        words, site = piece.all_words, self.site
        if "helix" in words:
            return "curve" if len(site.members.pieces) == 1 else "spring"
        if words & CURVES:
            return "curve"
        if "spring" in words:
            return "spring"
        has_rigidity = piece.properties.keys() & _BENDING
        if words & TIES or self._is_truss and not words & {"beam", "column"} and not has_rigidity:
            return "bar"
        if words & {
            "beam",
            "column",
            "shaft",
            "cantilever",
            "propped",
            "frame",
            "portal",
            "elbow",
            "rigid",
        }:
            return "beam"
        if "member" in words and not words & BARS:
            known = {*piece.properties, *values}
            return "bar" if known & {"A", "EA"} and not known & _BENDING else "beam"
        is_alone = all(x.all_words & BARS for x in site.members.pieces)
        holds = list(site.supports.values())
        is_welded = site.welded & {piece.a, piece.b} or (holds == [["fixed"]] and not self._is_line)
        bends = is_alone and (
            values.keys() & {"I", "EI", "J", "GJ"} or self._is_line and site.is_bent
        )
        return "beam" if not words & BARS or has_rigidity or is_welded or bends else "bar"

    @property
    def _is_line(self) -> bool:
        return self.site.line is not None

    def _take_values(self, piece: Piece, values: dict[Any, str], spare: dict[Any, str]) -> None:
        """With E = 200 GPa on a line of its own, a member that has no modulus has that one."""
        own = piece.properties
        if "rigid" in piece.all_words:
            return
        has_section = "section" in own or own.keys() & set(SIZES)
        is_spring = piece.kind == "spring" and "helix" not in piece.all_words
        wanted = ["k"] if is_spring else ["E", "alpha", *_WEIGHTS]
        if piece.kind in ("beam", "arc", "curve") or "helix" in piece.all_words:
            wanted += ["G", "nu", "Z"] + ["I", "Iy", "Iz", "J", "EI", "GJ"] * (not has_section)
        # A beam with an area stores axial energy, so it never borrows that of the bars.
        is_only_kind = all(x.kind != "bar" for x in self.site.members.pieces if x.kind)
        if not has_section and not is_spring:
            takes_area = piece.kind == "bar" or (not piece.body.is_plain and is_only_kind)
            wanted += [x for x in ("A", "EA") if takes_area and (piece.kind == "bar" or x in spare)]
        for key in (each for each in wanted if each in values and each not in own):
            is_covered = any(key in _FACTORS.get(x, ()) and own[x] != x for x in own if key != "E")
            is_covered |= key in _FACTORS and _FACTORS[key][1] in own
            if not is_covered and not (key == "k" and "extension" in own):
                own[key] = values[key]

    def _make_section(self, piece: Piece, spare: dict[Any, str]) -> None:
        own, words = piece.properties, piece.all_words
        self.weights[piece] = {key: own.pop(key) for key in _WEIGHTS if key in own}
        if (strength := own.pop("yield", None)) is not None:
            self.amounts.give("sigma_y", strength, self.record.line)
        sizes = {key: own.pop(key) for key in SIZES if key in own}
        if {"inner_radius", "outer_radius"} <= (facts := piece.body.facts).keys():
            inner, outer = (
                self.amounts.formula(facts[x]) for x in ("inner_radius", "outer_radius")
            )
            sizes["depth" if sizes else "diameter"] = self.amounts.text(outer - inner)
        is_bare = not own.keys() & {"section", "A", "I", "EI", "EA", "J", "GJ", "k", "extension"}
        if not sizes and is_bare and "rigid" not in words:
            letters = {key: name for key, name in spare.items() if key in SIZES}
            letters = {
                k: x for k, x in letters.items() if k != "radius" or not piece.body.is_curved
            }
            if sizes := letters if list(letters) != ["height"] else {}:
                said = " and ".join(f"{name} as the {key}" for key, name in sizes.items())
                self.record.note(f"For the section, we take {said.replace('height', 'depth')}.")
        if sizes:
            shapes = words - {"circle"} if piece.body.is_curved else words
            own |= section_of(
                sizes, shapes - {"tube"} if "helix" in words else shapes, self.amounts
            )
        for pattern, fibre in _FIBRES.items() if "c" not in own and "section" not in own else ():
            if found := re.fullmatch(pattern, normalise(own.get("I", ""))):
                own["c"] = fibre.format(found[1])

    def _take_symbols(self, piece: Piece, stated: set[str]) -> None:
        """What no member is given is one symbol for them all, as "EI is constant" would say."""
        own, amounts = piece.properties, self.amounts
        if piece.body.is_plain or "rigid" in piece.all_words or "extension" in own:
            return
        if piece.kind == "spring" and "helix" not in piece.all_words:
            own.setdefault("k", "k") if amounts.is_expected("k") else None
            return
        has = {*own, *(each for key in own for each in _FACTORS.get(key, ()))}
        has |= {"A", "I", "J"} if "section" in own else set()
        has |= {"G"} if "nu" in own else set()
        twists = piece.all_words & {"shaft", "helix"} or self.site.is_twisted
        wanted = ["E", "A"] if piece.kind == "bar" else ["G", "J"] if twists else ["E", "I"]
        wanted += [x for x in "EIGJ" if piece.kind != "bar" and amounts.is_expected(x)]
        if piece.kind != "bar" and self._is_line and not self.site.is_bent and not twists:
            wanted = ["E", "A"]
        covered = {each for key in stated for each in (key, *_FACTORS.get(key, ()))}
        for key in dict.fromkeys(x for x in wanted if x not in has and x not in covered):
            own[key] = key
            amounts.has_own_symbols = True
            if len(self.site.members.pieces) > 1 and key in ("I", "A", "J"):
                self.record.note(
                    f"No member is given its {key}, so all are taken to have the same."
                )

    def _join_rigidities(self, piece: Piece, values: dict[Any, str]) -> None:
        """EI is one symbol where it has a value of its own, and else the product of E and I."""
        own = piece.properties
        for key, (modulus, size) in _FACTORS.items():
            letters = f"{modulus} ?\\*? ?{size}|{size} ?\\*? ?{modulus}"
            whole = values.get(key) if size not in self.amounts.given else None
            if (
                whole
                and key not in own
                and own.get(modulus) == modulus
                and size in str(own.get(size))
            ):
                multiple = self.amounts.formula(own[size]) / symbol(size)
                if multiple.is_number:
                    own[key] = str(multiple * symbol(whole))
                    del own[size]
            if key not in own or self.amounts.has_value(own[key]):
                pass
            elif own[key] in (key, key[::-1]) and (size in own or "section" in own):
                del own[key]
                own.setdefault(modulus, modulus)
            elif not re.search(rf"(?:{letters})[0-9_a-z₀-₉]", own[key]) or not any(
                map(self.amounts.has_value, re.findall(r"[EGAIJ]{2}\w+", own[key]))
            ):
                own[key] = re.sub(letters, whole or f"{modulus} {size}", own[key])
        for modulus, keys in (("E", ("EI", "EA")), ("G", ("GJ",))):
            is_needed = any(
                x in own
                for x in {"E": ("I", "A", "section", "nu"), "G": ("J", "A", "section")}[modulus]
            )
            if own.keys() & set(keys) and not is_needed and own.get(modulus) == modulus:
                del own[modulus]

    # The calls.

    def tell(self, piece: Piece) -> None:
        own = {key: self._spelt(value) for key, value in piece.properties.items()}
        own |= {"name": piece.name} if piece.name else {}
        own |= {"rigid": True} if "rigid" in piece.all_words else {}
        if piece.kind == "curve":
            curves.tell_curve(self.site, piece, own)
            return
        if "helix" in piece.all_words:
            own = {"k": self._rate(piece, own)}
        elif piece.kind == "bar" and (idle := [x for x in own if x not in _OF_A_BAR]):
            if not piece.body.is_plain:
                self.record.note(
                    f"{piece.label} is a pin-ended bar, so its {idle[0]} has no effect."
                )
                own = {key: value for key, value in own.items() if key in _OF_A_BAR}
        self.record.tell(piece.kind, piece.a, piece.b, **own)

    def _spelt(self, value: Any) -> Any:
        return self.amounts.spelt(value) if isinstance(value, str) else value

    def _rate(self, piece: Piece, own: dict[str, Any]) -> str:
        """Within a structure, a close-coiled spring acts by its rate alone."""
        if "k" in own:
            return str(own["k"])
        radius, turns = curves.coil_of(self.site, piece.body)
        section = own.get("section")
        if "G" not in own or not isinstance(section, Shape) or section.name != "circle":
            raise InputError(
                f"Give spring {piece.label} its wire diameter and G, or its stiffness."
            )
        modulus, wire = (self.amounts.formula(x) for x in (own["G"], section.sizes["diameter"]))
        self.record.note(f"Spring {piece.label} is taken as close-coiled, of stiffness Gd⁴/64R³n.")
        return self.amounts.text(modulus * wire**4 / (64 * radius**3 * turns))
