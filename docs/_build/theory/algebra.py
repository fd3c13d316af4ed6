"""The SymPy value of a formula, given what has been defined and assumed so far."""

import ast
import operator
from collections.abc import Callable
from decimal import Decimal

import sympy
from sympy import Add, Derivative, Expr, Function, ImmutableMatrix, Integral, Rational, Symbol
from sympy.core.function import AppliedUndef

_OPERATORS = {
    ast.Add: operator.add,
    ast.Sub: operator.sub,
    ast.Mult: operator.mul,
    ast.Div: operator.truediv,
    ast.Pow: operator.pow,
}
_QUANTITIES = (Symbol, AppliedUndef, Derivative, Integral)
_y, _z, _i, _n = (Symbol(name, real=True) for name in ("y", "z", "i", "members"))


class Facts:
    """The definitions and assumptions in force under one heading."""

    def __init__(self) -> None:
        self._known: dict[Expr, Expr] = {}
        self._names: dict[str, Expr] = {"pi": sympy.pi, "y": _y, "z": _z, "i": _i}

    def vary(self, names: list[str], variables: list[str]) -> None:
        """Make names stand for arbitrary functions, so that no step may treat them as constant."""
        for name in names:
            self._names[name] = Function(name)(*map(self._symbol, variables))

    def adopt(self, left: ast.expr, right: ast.expr) -> None:
        """Take an equation on trust. It can only give a meaning to what has none yet."""
        subject, meaning = self.value(left), self.value(right)
        if isinstance(left, ast.Name) and subject != self._symbol(left.id):
            raise ValueError(f"{left.id} already has a meaning under this heading")
        if not isinstance(subject, _QUANTITIES) or meaning.has(subject):
            raise ValueError("the left side must be one new quantity, absent from the right")
        self._known[subject] = meaning

    def solve(self, equation: list[ast.expr], unknown: ast.expr, claimed: ast.expr) -> None:
        """Check that an equation has just the claimed root, and then adopt it."""
        name, root = self.value(unknown), sympy.Dummy(real=True)
        left, right = map(self.value, equation)
        roots = sympy.solve((left - right).xreplace({name: root}), root)
        if len(roots) != 1 or not _vanishes(roots[0] - self.value(claimed)):
            raise ValueError(f"the equation gives {name} = {roots}")
        self.adopt(unknown, claimed)

    def check(self, left: ast.expr, right: ast.expr) -> None:
        """Check that two formulas are identically equal."""
        difference = self.value(left) - self.value(right)
        entries = difference if difference.is_Matrix else [difference]
        if not all(map(_vanishes, entries)):
            raise ValueError(f"the two sides differ by {sympy.factor(difference)}")

    def check_rounding(self, left: ast.expr, right: ast.expr) -> None:
        """Check a printed number to half a unit of its last digit."""
        printed = Decimal(ast.unparse(right))
        half_unit = Rational(10) ** printed.as_tuple().exponent / 2
        exact = sympy.simplify(self.value(left))
        if not (exact.is_number and abs(exact - self.value(right)) <= half_unit):
            raise ValueError(f"the value is {exact.n(8)}, which does not round to {printed}")

    def value(self, node: ast.expr) -> Expr:
        """The value of a formula, with everything known put in."""
        value = self._evaluate(node)
        while (settled := value.xreplace(self._known)) != value:
            value = settled
        return value

    def _evaluate(self, node: ast.expr) -> Expr:
        match node:
            case ast.Name(name):
                return self._symbol(name)
            case ast.Constant(number):
                return Rational(str(number))
            case ast.List(entries):
                return sympy.Tuple(*map(self.value, entries))
            case ast.UnaryOp(ast.USub(), operand):
                return -self.value(operand)
            case ast.BinOp(left, sign, right):
                return _OPERATORS[type(sign)](self.value(left), self.value(right))
            case ast.Call(ast.Name(name), arguments) if name in _FUNCTIONS:
                return _FUNCTIONS[name](*map(self.value, arguments))
        raise ValueError(f"{ast.unparse(node)} has no value")

    def _symbol(self, name: str) -> Expr:
        return self._names.get(name, Symbol(name, positive=True))


def _vanishes(difference: Expr) -> bool:
    return sympy.cancel(difference) == 0 or sympy.simplify(difference) == 0


def _term_by_term(f: Expr, variables: list[Expr], rule: Callable[[Expr], Expr]) -> Expr:
    """Apply a linear operation, so that equal integrals of arbitrary functions look equal."""
    terms = (sympy.factor(term) for term in Add.make_args(f.expand()))
    parts = (term.as_independent(*variables, as_Add=False) for term in terms)
    return Add(*(constant * rule(varying) for constant, varying in parts if constant != 0))


def _integral(f: Expr, x: Expr, low: Expr, high: Expr) -> Expr:
    def rule(term: Expr) -> Expr:
        whole = Integral(term, (x, low, high))
        return whole if term.has(AppliedUndef) else whole.doit()

    return _term_by_term(f, [x], rule)


def _over_section(term: Expr) -> Expr:
    """An integral over a section of any shape: a constant that only a definition can name."""
    return Symbol(f"∬{term} dA", real=True)


def _derivative(f: Expr, *variables: Expr) -> Expr:
    return f.diff(*variables).replace(Integral, lambda g, span: _integral(g, *span))


def _at(f: Expr, x: Expr, value: Expr) -> Expr:
    return f.subs(x, value).replace(Integral, lambda g, span: _integral(g, *span))


_FUNCTIONS: dict[str, Callable[..., Expr]] = {
    "sin": sympy.sin,
    "cos": sympy.cos,
    "log": sympy.log,
    "sqrt": sympy.sqrt,
    "integral": _integral,
    "area": lambda f: _term_by_term(f, [_y, _z], _over_section),
    "volume": Function("over_volume"),
    "total": lambda f: _integral(f, _i, 0, _n),  # a sum obeys the same rules as an integral
    "diff": _derivative,
    "d": _derivative,
    "at": _at,
    "matrix": lambda *rows: ImmutableMatrix(rows),
    "transpose": lambda m: m.T,
    "dot": lambda a, b: a.dot(b),
    "contract": lambda a, b: (a.T * b).trace(),
}
