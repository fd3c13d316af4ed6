"""The first half of a description: nodes, members, hinges and supports."""

from collections.abc import Callable, Sequence
from typing import Any

from sympy import Expr, Symbol

from castigliano.errors import InputError, suggestion
from castigliano.model.entries import Entries, Entry, signed_freedom
from castigliano.model.parts import FREEDOMS, TENSION, Kind, Member, Support, Sweep, Vector, known
from castigliano.values import (
    ANGLE,
    AREA,
    LENGTH,
    MOMENT,
    NONE,
    SECOND_MOMENT,
    STIFFNESS,
    STRESS,
    Quantity,
    Value,
)
from castigliano.values.reading import read_function

PROPERTIES = {"E": STRESS, "G": STRESS, "A": AREA, "shear_factor": NONE, "k": STIFFNESS}
PROPERTIES |= dict.fromkeys(("I", "Iy", "Iz", "J"), SECOND_MOMENT)
SUPPORTS = {"fixed": FREEDOMS, "pin": FREEDOMS[:3], "roller": ("y",)}
SUPPORTS |= {each: (each,) for each in FREEDOMS}


class Frame:
    def __init__(self) -> None:
        self._entries: list[Entry] = []
        self._nodes: dict[str, Vector] = {}
        self._members: dict[str, Member] = {}
        self._hinges: list[tuple[str, str | None]] = []
        self._supports: list[Support] = []

    def node(self, name: str, x: Value, y: Value, z: Value = 0) -> None:
        """Add a point. A plane problem lies in x-y, with y up.

        Examples:
            >>> cg.Structure().node("B", "L*cos(theta)", "L*sin(theta)")
        """
        name = _new_name(name, self._nodes, "node")
        entries = Entries()
        self._nodes[name] = entries.vector((x, y, z), LENGTH, f"a coordinate of node {name}")
        self._entries += entries

    def beam(
        self,
        a: str,
        b: str,
        *,
        E: Value = None,
        G: Value = None,
        A: Value = None,
        I: Value = None,
        Iy: Value = None,
        Iz: Value = None,
        J: Value = None,
        shear_factor: Value = None,
        section: Any = None,
        up: Sequence[Value] | None = None,
        name: str | None = None,
    ) -> None:
        """Add a straight member. Each property is optional, and may be a formula in `s`.

        Args:
            a: The node at which `s` starts.
            b: The other node.
            E: Young's modulus.
            G: The shear modulus.
            A: The area. Axial energy counts by default only when it is known.
            I: Both second moments of area.
            Iy: The second moment about local y.
            Iz: The second moment about local z, for bending in the x-y plane.
            J: The torsion constant.
            shear_factor: The form factor for shear, 6/5 for a rectangle.
            section: A shape from `sections`, which supplies what is not given here.
            up: A vector towards local y, to turn the section about its axis.
            name: By default, the two nodes' names joined.

        Examples:
            >>> s = two_nodes()
            >>> s.beam("A", "B", E="E", I="I*(2 - s/L)")
        """
        given = {
            "E": E,
            "G": G,
            "A": A,
            "I": I,
            "Iy": Iy,
            "Iz": Iz,
            "J": J,
            "shear_factor": shear_factor,
        }
        entries = Entries()
        member = self._member("beam", a, b, name, given, section, entries)
        if up is not None:
            member = member._replace(up=entries.direction(up, f"the up vector of {member.name}"))
        self._add(member, entries)

    def arc(
        self,
        a: str,
        b: str,
        *,
        through: Sequence[Value] | None = None,
        center: Sequence[Value] | None = None,
        angle: Value = None,
        E: Value = None,
        G: Value = None,
        A: Value = None,
        I: Value = None,
        Iy: Value = None,
        Iz: Value = None,
        J: Value = None,
        shear_factor: Value = None,
        section: Any = None,
        name: str | None = None,
    ) -> None:
        """Add a slender circular member, with the properties of a beam.

        Give a point that it passes `through`, or its `center`. With a centre alone it takes the
        shorter way round. `angle` is its sweep, which picks the longer way, or names a symbolic
        sweep; a half or whole circle runs anticlockwise about z, or clockwise if it is negative.
        `Iz` is for bending in the arc's own plane.

        Examples:
            >>> s = two_nodes()
            >>> s.arc("A", "B", through=("L/2", "L/2"), E="E", I="I")
        """
        given = {
            "E": E,
            "G": G,
            "A": A,
            "I": I,
            "Iy": Iy,
            "Iz": Iz,
            "J": J,
            "shear_factor": shear_factor,
        }
        entries = Entries()
        member = self._member("arc", a, b, name, given, section, entries)
        if (through is None) == (center is None) or (angle is not None and center is None):
            raise InputError(
                f"Give arc {member.name} either through=, or center= and perhaps angle=."
            )

        def point(value: Any, what: str) -> Vector | None:
            if isinstance(value, str):
                return self._nodes[known(value, self._nodes, "node")]
            return (
                None
                if value is None
                else entries.vector(value, LENGTH, f"{what} of arc {member.name}")
            )

        if angle is not None:
            angle = entries.read(angle, ANGLE, f"the angle of arc {member.name}", "geometry")
        sweep = Sweep(point(through, "the point"), point(center, "the centre"), angle)
        self._add(member._replace(sweep=sweep), entries)

    def bar(
        self,
        a: str,
        b: str,
        *,
        E: Value = None,
        A: Value = None,
        section: Any = None,
        name: str | None = None,
    ) -> None:
        """Add a pin-ended member, which carries axial force alone.

        Examples:
            >>> two_nodes().bar("A", "B", E="E", A="A")
        """
        entries = Entries()
        self._add(self._member("bar", a, b, name, {"E": E, "A": A}, section, entries), entries)

    def spring(
        self,
        a: str,
        b: str,
        *,
        k: Value = None,
        extension: Callable[[Expr], Value] | str | None = None,
        name: str | None = None,
    ) -> None:
        """Add an axial spring, of stiffness `k` or with a nonlinear law.

        `extension` maps a tension to an extension: a function of a SymPy symbol, or text in
        the tension `F`. It must rise with the tension. Odd roots are taken real.

        Examples:
            >>> two_nodes().spring("A", "B", extension="(F/k)^(1/3)")
        """
        entries = Entries()
        member = self._member("spring", a, b, name, {"k": k}, None, entries)
        if extension is not None:
            if k is not None:
                raise InputError(f"Give spring {member.name} either k or extension, not both.")
            what = f"the extension of spring {member.name}"
            member = member._replace(extension=_law(extension, what))
            entries.append(Entry(what, Quantity(member.extension), LENGTH, "load"))
        self._add(member, entries)

    def hinge(self, node: str, member: str | None = None) -> None:
        """Free the rotations of all member ends at a node, or of one. In space it is a ball joint.

        Examples:
            >>> cantilever().hinge("B")
        """
        node = known(node, self._nodes, "node")
        if member is not None:
            member = known(member, self._members, "member")
            if node not in (self._members[member].a, self._members[member].b):
                raise InputError(f"Member {member} has no end at {node}. Name one that has.")
        self._hinges.append((node, member))

    def support(self, node: str, *freedoms: str, along: Sequence[Value] | None = None) -> None:
        """Hold a node: in `x y z rx ry rz`, or as "fixed", "pin" or "roller" (which holds y).

        `along` is an inclined roller: the direction that is held, normal to its track.

        Examples:
            >>> two_nodes().support("B", along=(-1, 1))
        """
        node, entries = known(node, self._nodes, "node"), Entries()
        if not freedoms and along is None:
            raise InputError(f"Say what the support at {node} holds: {', '.join(SUPPORTS)}.")
        for word in freedoms:
            if str(word).lower() not in SUPPORTS:
                raise InputError(f"A support cannot hold {word!r}. {suggestion(word, SUPPORTS)}")
        held = [_holding(node, each) for word in freedoms for each in SUPPORTS[word.lower()]]
        if along is not None:
            direction = entries.direction(along, f"the direction of the support at {node}")
            held.append(Support(node, "along", (*direction, 0, 0, 0)))
        self._supports += held
        self._entries += entries

    def elastic_support(self, node: str, freedom: str, k: Value) -> None:
        """Add a spring to the ground, in translation or in rotation.

        Examples:
            >>> cantilever().elastic_support("B", "y", k="k")
        """
        node, entries = known(node, self._nodes, "node"), Entries()
        index = signed_freedom(str(freedom), FREEDOMS)[1]
        due = STIFFNESS if index < 3 else MOMENT
        stiffness = entries.read(k, due, f"k of the support at {node}", "property")
        self._supports.append(_holding(node, FREEDOMS[index])._replace(stiffness=stiffness))
        self._entries += entries

    def _member(
        self,
        kind: Kind,
        a: str,
        b: str,
        name: str | None,
        given: dict[str, Value],
        section: Any,
        entries: Entries,
    ) -> Member:
        a, b = known(a, self._nodes, "node"), known(b, self._nodes, "node")
        name = _new_name(a + b if name is None else name, self._members, "member")
        if a == b or (kind != "arc" and self._nodes[a] == self._nodes[b]):
            raise no_length(name, a, b)
        properties = {
            key: entries.read(
                value, PROPERTIES[key], f"{key} of member {name}", "property", varies=key != "k"
            )
            for key, value in given.items()
            if value is not None
        }
        if "I" in properties:
            both = properties.pop("I")
            properties = {"Iy": both, "Iz": both} | properties
        if section is not None:
            if not hasattr(section, "sizes"):
                raise InputError(
                    f"The section of {name} must be a shape such as sections.circle(d)."
                )
            for what, quantity, due in section.sizes:
                entries.append(Entry(f"{what} in member {name}", quantity, due, "property"))
        return Member(name, kind, a, b, properties, section)

    def _add(self, member: Member, entries: Entries) -> None:
        self._members[member.name] = member
        self._entries += entries


def no_length(name: str, a: str, b: str) -> InputError:
    return InputError(f"Member {name} has no length: {a} and {b} are one point. Move one of them.")


def _new_name(name: str, taken: dict[str, Any], kind: str) -> str:
    if isinstance(name, bool) or not isinstance(name, str | int) or not str(name).strip():
        raise InputError(f"{name!r} cannot name a {kind}. Use text, such as 'A'.")
    if str(name) in taken:
        raise InputError(f"There is already a {kind} {name}. Give this one another name.")
    return str(name)


def _holding(node: str, freedom: str) -> Support:
    return Support(node, freedom, tuple(int(each == freedom) for each in FREEDOMS))


def _law(extension: Callable[[Expr], Value] | str, what: str) -> Expr:
    argument = TENSION
    if callable(extension) and not isinstance(extension, Expr):
        argument = Symbol("tension", real=True)  # not F, which the function may use as a load
        try:
            extension = extension(argument)
        except (TypeError, ValueError, AttributeError) as error:
            raise InputError(
                f"The function for {what} fails on a symbol ({error}). "
                "Write it with SymPy's functions, or as text in F, such as '(F/k)^(1/3)'."
            ) from None
    law = read_function(extension, argument, what).xreplace({argument: TENSION})
    if not law.has(TENSION):
        raise InputError(f"Write {what} as a formula in the tension F, such as '(F/k)^(1/3)'.")
    return law
