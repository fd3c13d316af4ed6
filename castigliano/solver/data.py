"""What a formula is read against: values, units, conditions and the solver that found it."""

from dataclasses import dataclass, field

from sympy import Expr, Float, S, Symbol

from castigliano.algebra import Exact
from castigliano.errors import InputError
from castigliano.model.consistency import Dimensions
from castigliano.solver.dispatch import Solver
from castigliano.values import NONE, Dimension, Givens, Value, exact, read, s
from castigliano.values.numeric import evaluate


@dataclass(frozen=True)
class ProblemData:
    values: Givens = field(default_factory=Givens)
    has_units: bool = False
    solver: Solver | None = None

    @classmethod
    def of(cls, solver: Solver) -> "ProblemData":
        return cls(solver.model.givens, solver.model.dimensions is not None, solver)

    @property
    def conditions(self) -> list[Expr]:
        return list(dict.fromkeys(self.solver.algebra.signs.conditions)) if self.solver else []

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
        shared = self.values.keys() & other.values.keys()
        differ = any(self.values.formula(each) != other.values.formula(each) for each in shared)
        if differ or self.has_units != other.has_units:
            raise InputError("These answers rest on different values. Combine their numbers.")
        return ProblemData(Givens({**other.values, **self.values}), self.has_units, self.solver)

    def tidy(self, expr: Expr) -> Expr:
        """The textbook form of a formula that was made from others."""
        if expr.is_number and not expr.is_Float and expr.has(Float):
            return Float(evaluate(expr)) or S.Zero
        if expr.has(Float):
            return expr
        algebra = Exact(
            self.conditions, self.values, self.solver.model.rigidities if self.solver else ()
        )
        return algebra.express(algebra.number(expr))
