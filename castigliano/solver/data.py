"""What a formula is read against: values, units, conditions and the solver that found it."""

from dataclasses import dataclass, field

from sympy import Dummy, Expr, Pow, Symbol, sqrt

from castigliano.algebra.exact import Exact, textbook_form
from castigliano.errors import InputError
from castigliano.model.consistency import Dimensions
from castigliano.model.units import UnitSystem
from castigliano.solver.dispatch import Solver
from castigliano.values import NONE, Dimension, Givens, Value, exact, read, s


@dataclass(frozen=True)
class ProblemData:
    values: Givens = field(default_factory=Givens)
    has_units: bool = False
    solver: Solver | None = None
    conditions: tuple[Expr, ...] = ()  # each is positive

    @classmethod
    def of(cls, solver: Solver, asked: bool = False) -> "ProblemData":
        """With `asked`, its conditions include those of the question just answered."""
        if not asked:
            solver.algebra.begin_question()
        conditions = tuple(dict.fromkeys(solver.algebra.signs.conditions))
        return cls(solver.model.givens, solver.model.dimensions is not None, solver, conditions)

    @property
    def units(self) -> UnitSystem:
        if self.solver:
            return UnitSystem(self.solver.model.units)
        values = reversed(list(self.values.values()))
        return UnitSystem({x.dimension: x.unit for x in values if x.dimension and x.unit})

    @property
    def limits(self) -> list[Expr]:
        """What may not be negative in a real structure: the conditions, properties and walls."""
        found = list(self.conditions)
        for member in self.solver.model.members.values() if self.solver else ():
            found += [exact(each) for each in member.properties.values()]
            found += [margin for margin, _ in getattr(member.section, "conditions", ())]
        return [each for each in dict.fromkeys(found) if not each.has(s) and not each.is_number]

    @property
    def loads(self) -> frozenset[Symbol]:
        return self.solver.model.load_symbols if self.solver else frozenset()

    @property
    def is_floating(self) -> bool:
        return self.solver is not None and not self.solver.algebra.is_exact

    @property
    def _dimensions(self) -> Dimensions:
        return Dimensions(self.values, self.solver.model.dimensions if self.solver else None)

    def dimension_of(self, expr: Expr) -> Dimension | None:
        if expr.is_number:
            return NONE
        return self._dimensions.of(expr) if self.has_units else None

    def sign_of(self, expr: Expr) -> int | None:
        """1 or -1, if the conditions settle it."""
        algebra = Exact(self.conditions, self.values, ())
        sign = algebra.sign(algebra.number(self.values.expand(expr)))
        return sign if sign and len(algebra.signs.conditions) == len(self.conditions) else None

    def must_be_positive(self, symbol: Symbol) -> bool:
        """A load may turn out negative, but not a length or a property."""
        if not self.solver or symbol == s:
            return True
        sizes = self.solver.model.sizes
        return symbol in sizes or any(self.values.expand(each).has(symbol) for each in sizes)

    def read(self, value: Value, due: Dimension | None, what: str) -> Expr:
        """A value that must agree with the model about units."""
        quantity = read(value, due, what)
        formula = exact(quantity.magnitude)
        if self.has_units and quantity.dimension is None and due is not None:
            self._dimensions.require(formula, due, what)
        elif not self.has_units and quantity.dimension not in (None, NONE):
            raise InputError(f"The model has no units, but {what} has. Give a bare number.")
        return self.values.substitute(formula) if self.is_floating else formula

    def joined(self, other: "ProblemData") -> "ProblemData":
        if other is self:
            return self
        strike = self.solver and self.solver.strike  # its symbol stands in no answer
        shared = self.values.keys() & other.values.keys() - {strike and strike.symbol}
        differ = any(self.values.formula(each) != other.values.formula(each) for each in shared)
        if differ or self.has_units != other.has_units:
            raise InputError("These answers rest on different values. Combine their numbers.")
        values = Givens({**other.values, **self.values})
        conditions = tuple(dict.fromkeys([*self.conditions, *other.conditions]))
        return ProblemData(values, self.has_units, self.solver or other.solver, conditions)

    def tidy(self, expr: Expr) -> Expr:
        """The textbook form of a formula that was made from others."""
        rigidities = self.solver.model.rigidities if self.solver else None
        # An impact factor's √(c² + 2h/δ) stays whole, where other roots lose their fractions.
        strike = self.solver and self.solver.strike
        roots = [each for each in expr.atoms(Pow) if strike.is_root(each)] if strike else []
        whole = {each.base: Dummy(positive=True) for each in roots}
        masked = expr.xreplace({each: whole[each.base] ** (2 * each.exp) for each in roots})
        tidied = textbook_form(masked, rigidities, self.conditions, self.values)
        return tidied.xreplace({root: sqrt(base) for base, root in whole.items()})
