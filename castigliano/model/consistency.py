"""A model has no units, or has them throughout. This checks the second case."""

from collections.abc import Mapping, Sequence
from fractions import Fraction
from itertools import islice, product

import sympy
from sympy import Expr, Symbol

from castigliano.errors import InputError
from castigliano.model.entries import Entry
from castigliano.model.parts import TENSION
from castigliano.values import FORCE, LENGTH, NONE, Dimension, Givens, Magnitude, Quantity, exact, s
from castigliano.values.lengths import ParameterAt
from castigliano.values.reading import holds_gravity, is_gravity


def check_units(
    entries: Sequence[Entry], values: Mapping[Symbol, Quantity]
) -> tuple[Givens, dict[Symbol, Dimension] | None]:
    """The values, with kg and lb read as the model needs, and each symbol's dimension."""
    quantities = [*values.values(), *(entry.quantity for entry in entries)]
    if all(each.dimension is None or each.dimension == NONE for each in quantities):
        return Givens(values), None
    # Beside a time, as in g = 9.81 m/s², a kilogram is first of all a mass.
    has_time = any(
        each.dimension and each.dimension.time and not each.weight for each in quantities
    )
    readings = [
        (each.weight, each)[:: -1 if has_time else 1] if each.weight else (each,)
        for each in values.values()
    ]
    faults = []
    for choice in islice(product(*readings), 256):
        givens = Givens(dict(zip(values, choice, strict=True)))
        try:
            dimensions = Dimensions(givens).of_symbols(entries)
        except InputError as fault:
            faults.append(fault)
        else:
            _refuse_gravity_twice(entries, values, givens)
            return givens, dimensions
    raise faults[0]


def _refuse_gravity_twice(
    entries: Sequence[Entry], values: Mapping[Symbol, Quantity], givens: Givens
) -> None:
    """With m = 100 kg read as its weight, m*9.81 would be ten times too much."""
    weights = {name for name, each in values.items() if each.weight and givens[name] is each.weight}
    formulas = [(exact(each.quantity.magnitude), each.text) for each in entries if each.symbols]
    for formula, text in [*formulas, *((givens.formula(each), "") for each in givens)]:
        for mass in weights & givens.needed(formula.free_symbols):
            bare = [x for x in formula.free_symbols & givens.point.keys() if not givens[x].unit]
            numbers = [*formula.atoms(sympy.Rational), *(givens.point[each] for each in bare)]
            is_named = any(each.name == "g" and each in bare for each in formula.free_symbols)
            if is_named or holds_gravity(text) or any(is_gravity(float(x)) for x in numbers):
                raise InputError(
                    f"{formula} multiplies the mass {mass} by gravity as a bare number. "
                    f"Write {mass}*g, with g = 9.81 m/s^2."
                )


class _ClashError(Exception):
    """Two dimensions that must agree do not."""


class Dimensions:
    """Finds the dimension of each symbol from its value, or from where it stands."""

    def __init__(self, givens: Givens, known: Mapping[Symbol, Dimension] | None = None) -> None:
        self.givens = givens
        self.known: dict[Symbol, Dimension] = {s: LENGTH, TENSION: FORCE, **(known or {})}
        for symbol, value in givens.items():
            if value.dimension is not None:
                self.known[symbol] = value.dimension
            elif givens.formula(symbol).is_number and value.magnitude != 0:
                self.known[symbol] = NONE

    def of_symbols(self, entries: Sequence[Entry]) -> dict[Symbol, Dimension]:
        claims: dict[tuple[Magnitude, Dimension], str] = {}
        for what, quantity, due, *_, like in entries:
            if like and quantity.magnitude != 0:
                share = like if quantity.dimension else like / exact(quantity.magnitude)
                claims.setdefault((share, quantity.dimension or NONE), what)
            if due is not None:
                # What multiplies a written unit must be a pure number.
                due = due if quantity.dimension is None else NONE
                claims.setdefault((quantity.magnitude, due), what)
        count = -1
        while count < len(self.known):
            count = len(self.known)
            for symbol in self.givens.order:
                self._check_value(symbol)
            for (magnitude, due), what in claims.items():
                self.require(exact(magnitude), due, what)
        return self.known

    def _check_value(self, symbol: Symbol) -> None:
        formula, what = self.givens.formula(symbol), f"the value of {symbol}"
        if self.givens[symbol].dimension is not None:
            self.require(formula, NONE, what)
        elif symbol in self.known:
            self.require(formula, self.known[symbol], what)
        elif (found := self.of(formula)) is not None:
            self.known[symbol] = found

    def require(self, expr: Expr, due: Dimension, what: str) -> None:
        try:
            self._require(expr, due)
        except _ClashError:
            raise InputError(self._explain(expr, due, what)) from None

    def checked(self, expr: Expr, what: str) -> Dimension | None:
        """The dimension of a formula, if it can be told. All its terms must have it."""
        found = self.of(expr)
        if found is not None:
            self.require(expr, found, what)
        return found

    def _explain(self, expr: Expr, due: Dimension, what: str) -> str:
        example = f"Give it a unit, such as {due.unit}, or use no units anywhere."
        if expr.is_number:
            return f"The model has units, but {what} is the bare number {expr}. {example}"
        parts = [
            f"{each} is {'a bare number' if self._is_bare(each) else self.known[each]}"
            for each in sorted(self.givens.expand(expr).free_symbols | expr.free_symbols, key=str)
            if each in self.known
        ]
        return (
            f"The dimensions of {what} are wrong: {expr} must be {due}, but "
            f"{', '.join(parts) or 'it holds a bare number'}. Correct the formula or the units."
        )

    def _is_bare(self, symbol: Symbol) -> bool:
        return self.known[symbol] == NONE and symbol in self.givens and not self.givens[symbol].unit

    def of(self, expr: Expr) -> Dimension | None:
        """None if it cannot be told yet. Zero has any dimension."""
        if expr.is_Symbol or expr == 0:
            return self.known.get(expr)
        if alike := _alike(expr):
            return next(filter(None, map(self.of, alike)), None)
        if expr.is_Mul:
            total = NONE
            for found in map(self.of, expr.args):
                if found is None:
                    return None
                total *= found
            return total
        if expr.is_Pow and expr.exp.is_Rational:
            base = self.of(expr.base)
            return base and base ** Fraction(expr.exp.p, expr.exp.q)
        return None if isinstance(expr, sympy.Integral | ParameterAt) else NONE

    def _require(self, expr: Expr, due: Dimension | None) -> None:
        found = self.of(expr)
        if found and due and found != due:
            raise _ClashError
        due = due or found
        if expr.is_Symbol and due:
            self.known[expr] = due
        elif alike := _alike(expr):
            for each in alike:
                self._require(each, due)
            for test in expr.atoms(sympy.core.relational.Relational):
                self._require(test.lhs - test.rhs, None)
        elif expr.is_Mul:
            for factor in expr.args:
                others = self.of(expr / factor) if self.of(factor) is None else None
                self._require(factor, due and others and due / others)
        elif expr.is_Pow and expr.exp.is_Rational:
            self._require(expr.base, due and due ** Fraction(expr.exp.q, expr.exp.p))
        elif not isinstance(expr, sympy.Integral | ParameterAt):
            for each in expr.args:
                self._require(
                    each, None if isinstance(expr, sympy.Heaviside | sympy.sign) else NONE
                )


def _alike(expr: Expr) -> tuple[Expr, ...]:
    """The parts of an expression that share its dimension."""
    if isinstance(expr, sympy.Piecewise):
        return tuple(value for value, _ in expr.args)
    return expr.args if isinstance(expr, sympy.Add | sympy.Abs | sympy.Max | sympy.Min) else ()
