"""The second half of a description: loads and values, and the frozen model that results."""

from typing import Any

from sympy import Expr, Symbol

from castigliano.errors import InputError
from castigliano.model.checks import check_settlements, check_values, symbols_in
from castigliano.model.consistency import check_units
from castigliano.model.entries import Entries, inequalities
from castigliano.model.frame import Frame
from castigliano.model.parts import (
    FREEDOMS,
    AtNode,
    Distributed,
    MemberLoad,
    Misfit,
    Model,
    Temperature,
    known,
)
from castigliano.values import (
    ANGLE,
    FORCE,
    LENGTH,
    MOMENT,
    STIFFNESS,
    TEMPERATURE,
    Dimension,
    Givens,
    Magnitude,
    Quantity,
    Value,
    exact,
    read,
    s,
    symbol,
)


class Description(Frame):
    def __init__(self) -> None:
        super().__init__()
        self._settlements: list[AtNode] = []
        self._loads: list[AtNode] = []
        self._member_loads: list[MemberLoad] = []
        self._values: dict[Symbol, Quantity] = {}
        self._assumptions: list[Expr] = []

    def force(self, node: str, x: Value = 0, y: Value = 0, z: Value = 0) -> None:
        """Apply a force, by its global components. Repeated calls add up.

        Examples:
            >>> cantilever().force("B", x="Q", y="-P")
        """
        self._loads.append(self._at_node(node, "force", (x, y, z, 0, 0, 0), FORCE, MOMENT))

    def moment(self, node: str, x: Value = 0, y: Value = 0, z: Value = 0) -> None:
        """Apply a moment or a torque, by the right-hand rule. Repeated calls add up.

        Examples:
            >>> cantilever().moment("B", z="M")
        """
        self._loads.append(self._at_node(node, "moment", (0, 0, 0, x, y, z), FORCE, MOMENT))

    def settlement(
        self,
        node: str,
        x: Value = 0,
        y: Value = 0,
        z: Value = 0,
        rx: Value = 0,
        ry: Value = 0,
        rz: Value = 0,
    ) -> None:
        """Move the ground under a support. Repeated calls add up.

        Examples:
            >>> cantilever().settlement("A", y="-d", rz=0.01)
        """
        self._settlements.append(
            self._at_node(node, "settlement", (x, y, z, rx, ry, rz), LENGTH, ANGLE)
        )

    def distributed(
        self,
        member: str,
        x: Value = 0,
        y: Value = 0,
        z: Value = 0,
        *,
        normal: Value = 0,
        projected: bool = False,
    ) -> None:
        """Load a member along its length. Repeated calls add up.

        Each component is a force per length: a constant, a formula in `s`, or a pair
        `(at_a, at_b)` that varies linearly. `normal` is a pressure along local y. With
        `projected`, each global component is per unit of the length seen along it, so that a
        vertical load is per unit of plan length.

        Examples:
            >>> cantilever().distributed("AB", y=(0, "-w"))
        """
        member, entries = known(member, self._members, "member"), Entries()
        if self._members[member].kind == "spring":
            raise InputError(f"Spring {member} cannot take a distributed load. Load its nodes.")
        if projected and normal != 0:
            raise InputError(f"A normal load on {member} cannot be projected. Use x, y or z.")
        loads = []
        for direction, value in {"x": x, "y": y, "z": z, "normal": normal}.items():
            what = f"the {direction} load on {member}"
            is_pair = isinstance(value, tuple | list)
            if is_pair and len(value) != 2:
                raise InputError(f"Give {what} as one value, or as a pair (at_a, at_b).")
            ends = [
                entries.read(each, STIFFNESS, what, "load", varies=not is_pair)
                for each in (value if is_pair else [value])
            ]
            if any(each != 0 for each in ends):
                at_b = ends[1] if is_pair else None
                loads.append(Distributed(member, direction, ends[0], at_b, bool(projected)))
        self._member_loads += loads
        self._entries += entries

    def temperature(
        self, member: str, alpha: Value, change: Value = 0, gradient: Value = 0
    ) -> None:
        """Warm a member, whose coefficient of expansion is `alpha`.

        `change` is the rise at its axis, and `gradient` the rise per unit of local y.

        Examples:
            >>> cantilever().temperature("AB", alpha="alpha", gradient="T/h")
        """
        member, entries = known(member, self._members, "member"), Entries()

        def entered(value: Value, due: Dimension, what: str) -> Magnitude:
            return entries.read(value, due, f"{what} of member {member}", "load", varies=True)

        load = Temperature(
            member,
            entered(alpha, TEMPERATURE**-1, "alpha"),
            entered(change, TEMPERATURE, "the temperature change"),
            entered(gradient, TEMPERATURE / LENGTH, "the temperature gradient"),
        )
        if load.gradient != 0 and not self._members[member].bends:
            raise InputError(f"{member} cannot bend under a gradient. Make it a beam with hinges.")
        self._member_loads.append(load)
        self._entries += entries

    def misfit(self, member: str, excess: Value) -> None:
        """Say that a member was made too long by `excess`, or too short if that is negative.

        Examples:
            >>> cantilever().misfit("AB", "e")
        """
        member, entries = known(member, self._members, "member"), Entries()
        excess = entries.read(excess, LENGTH, f"the misfit of {member}", "load")
        self._member_loads.append(Misfit(member, excess))
        self._entries += entries

    def given(self, /, **values: Value) -> None:
        """Give symbols their values, which may be formulas in other symbols.

        An answer's formula keeps its symbols. A later value replaces an earlier one.

        Examples:
            >>> cantilever().given(P="2 kN", d="40 mm", I="pi*d^4/64")
        """
        read_values = {
            symbol(name): read(value, what=f"the value of {name}") for name, value in values.items()
        }
        for name, value in read_values.items():
            if name.name in ("s", "pi") or exact(value.magnitude).has(s):
                raise InputError(
                    f"{name} cannot be given this value: s is the distance along a member, and pi "
                    "is π. Use another symbol, or put the formula in s into the member or load."
                )
        Givens(self._values | read_values)  # refuses a circle before anything is changed
        self._values |= read_values

    def assume(self, *statements: Any) -> None:
        """Order symbols, so that a length is `L - a` and not `Abs(L - a)`.

        Examples:
            >>> cantilever().assume("a < b < L")
        """
        self._assumptions += [each for statement in statements for each in inequalities(statement)]

    def _at_node(
        self, node: str, kind: str, values: tuple[Value, ...], along: Dimension, about: Dimension
    ) -> AtNode:
        node, entries = known(node, self._nodes, "node"), Entries()
        components = [
            entries.read(
                value, about if freedom[0] == "r" else along, f"the {kind} at {node}", "load"
            )
            for freedom, value in zip(FREEDOMS, values, strict=True)
        ]
        self._entries += entries
        return AtNode(node, tuple(components))

    def _freeze(self) -> Model:
        givens, dimensions = check_units(self._entries, self._values)
        symbolic = [each for each in self._entries if isinstance(each.quantity.magnitude, Expr)]
        written = [*givens.values(), *(each.quantity for each in symbolic)]
        model = Model(
            nodes=dict(self._nodes),
            members={
                name: each._replace(section=each.section._given(givens)) if each.section else each
                for name, each in self._members.items()
            },
            hinges=self._released_ends(),
            supports=tuple(dict.fromkeys(each for each in self._supports if each.stiffness is None))
            + tuple(each for each in self._supports if each.stiffness is not None),
            settlements=tuple(self._settlements),
            loads=tuple(self._loads),
            member_loads=tuple(self._member_loads),
            givens=givens,
            assumptions=tuple(self._assumptions),
            symbols=symbols_in(symbolic, "geometry", "property", "load"),
            sizes=symbols_in(symbolic, "geometry", "property"),
            rigidities=symbols_in(symbolic, "property") - symbols_in(symbolic, "geometry"),
            dimensions=dimensions,
            units={
                each.dimension: each.unit
                for each in reversed(written)
                if each.dimension and each.unit
            },
        )
        check_values(symbolic, model)
        check_settlements(model)
        return model

    def _released_ends(self) -> frozenset[tuple[str, str]]:
        hinges = set(self._hinges)
        return frozenset(
            (node, member.name)
            for member in (self._members.values() if hinges else ())
            for node in (member.a, member.b)
            if member.bends and hinges & {(node, None), (node, member.name)}
        )
