"""One written formula, as a tree that gives both its SymPy value and its TeX.

The TeX keeps the author's order of terms, which SymPy's own printer would lose.
"""

import ast
import re

_GREEK = re.compile(
    "alpha|beta|gamma|delta|eta|theta|kappa|lambda|nu|xi|pi|rho|sigma|tau|phi|psi|omega|Delta|Omega"
)
_SPECIAL = {"epsilon": r"\varepsilon", "Ustar": "U^{*}", "DeltaT": r"\Delta T"}
_WAVES = (r"\sin", r"\cos")
_SUM, _PRODUCT, _POWER, _ATOM = range(4)  # how tightly a piece of TeX holds together


def parse(text: str) -> ast.expr:
    """The tree of a formula in Python's syntax, with ^ for powers. It is never run."""
    return ast.parse(text.strip().replace("^", "**"), mode="eval").body


def tex(node: ast.expr, at_least: int = _SUM) -> str:
    """The TeX of a tree, in brackets if it holds together less tightly than asked."""
    text, tightness = _piece(node)
    return text if tightness >= at_least else rf"\left({text}\right)"


def _piece(node: ast.expr) -> tuple[str, int]:
    match node:
        case ast.Name(name):
            return _name(name), _POWER if name.startswith("Ustar") else _ATOM
        case ast.Constant(number):
            return str(number), _ATOM
        case ast.UnaryOp(ast.USub(), operand):
            return f"-{tex(operand, _PRODUCT)}", _SUM
        case ast.BinOp(left, ast.Add(), right):
            return f"{tex(left)} + {tex(right)}", _SUM
        case ast.BinOp(left, ast.Sub(), right):
            return f"{tex(left)} - {tex(right, _PRODUCT)}", _SUM
        case ast.BinOp(left, ast.Mult(), right):
            return _product(left, right)
        case ast.BinOp(left, ast.Div(), right):
            return _fraction(left, right)
        case ast.BinOp(
            ast.Call(ast.Name("sin" | "cos" as name), [angle]), ast.Pow(), ast.Constant(int(n))
        ):
            return rf"\{name}^{{{n}}} {tex(angle, _ATOM)}", _PRODUCT
        case ast.BinOp(left, ast.Pow(), right):
            return f"{tex(left, _ATOM)}^{{{_flat(right)}}}", _POWER
        case ast.Call(ast.Name(name), arguments):
            return _call(name, arguments)
    raise ValueError(f"{ast.unparse(node)} has no typeset form")


def _product(left: ast.expr, right: ast.expr) -> tuple[str, int]:
    negative = _piece(left)[0].startswith("-") and not _is_sum(left)
    first, second = tex(left, _SUM if negative else _PRODUCT), tex(right, _PRODUCT)
    if _ends_open(left) and not second.startswith(_WAVES):
        gap = r" \cdot "
    elif second[0].isdigit() or (first[-1].isdigit() and second.startswith(r"\frac")):
        gap = r" \times "  # else 2·3 would read as 23, and 2·½ as a mixed number
    else:
        gap = r"\," if re.match(r"\\(i+nt|sum|frac)", second) else " "
    return first + gap + second, _SUM if negative else _PRODUCT


def _fraction(top: ast.expr, bottom: ast.expr) -> tuple[str, int]:
    negative = tex(top).startswith("-") and not _is_sum(top)
    parts = tex(top)[negative:], tex(bottom)
    above, below = (rf"\displaystyle {part}" if r"\frac" in part else part for part in parts)
    fraction = rf"\frac{{{above}}}{{{below}}}"
    return (f"-{fraction}", _SUM) if negative else (fraction, _POWER)


def _is_sum(node: ast.expr) -> bool:
    return isinstance(node, ast.BinOp) and isinstance(node.op, ast.Add | ast.Sub)


def _ends_open(node: ast.expr) -> bool:
    """Whether a factor written next would seem to belong to this one, as in sin θ R."""
    if isinstance(node, ast.BinOp) and isinstance(node.op, ast.Mult):
        return _ends_open(node.right)
    return _piece(node)[0].startswith(_WAVES) and not _is_sum(node)


def _call(name: str, arguments: list[ast.expr]) -> tuple[str, int]:
    match name, arguments:
        case "sin" | "cos" | "log", [x]:
            return rf"\{name.replace('log', 'ln')} {tex(x, _POWER)}", _PRODUCT
        case "sqrt", [x]:
            return rf"\sqrt{{{tex(x)}}}", _POWER
        case "integral", [f, x, low, high]:
            limits = f"_{{{_flat(low)}}}^{{{_flat(high)}}}"
            return rf"\int{limits} {tex(f, _PRODUCT)}\,\mathrm{{d}}{tex(x)}", _PRODUCT
        case "area", [f]:
            return rf"\iint_A {'' if tex(f) == '1' else tex(f, _PRODUCT)}\,\mathrm{{d}}A", _PRODUCT
        case "volume", [f]:
            return rf"\int_V {tex(f, _PRODUCT)}\,\mathrm{{d}}V", _PRODUCT
        case "total", [f]:
            return rf"\sum_i {tex(f, _PRODUCT)}", _PRODUCT
        case "diff" | "d", [f, *variables]:
            return _derivative(r"\partial " if name == "diff" else r"\mathrm{d}", f, variables)
        case "at", [f, x, value]:
            return rf"\left.{tex(f, _PRODUCT)}\right|_{{{tex(x)} = {_flat(value)}}}", _PRODUCT
        case "matrix", rows:
            cells = (getattr(row, "elts", [row]) for row in rows)
            lines = (" & ".join(rf"\:{_flat(cell)}\:" for cell in row) for row in cells)
            return r"\begin{bmatrix}" + r" \\ ".join(lines) + r"\end{bmatrix}", _ATOM
        case "transpose", [m]:
            return rf"{tex(m, _ATOM)}^{{\mathsf{{T}}}}", _POWER
        case "dot", [a, b]:
            return rf"{tex(a, _ATOM)}^{{\mathsf{{T}}}} {tex(b, _POWER)}", _PRODUCT
        case "contract", [a, b]:
            return f"{tex(a, _ATOM)} : {tex(b, _ATOM)}", _SUM
    raise ValueError(f"{name} with {len(arguments)} arguments has no typeset form")


def _derivative(mark: str, f: ast.expr, variables: list[ast.expr]) -> tuple[str, int]:
    below = r"\,".join(mark + tex(x) for x in variables)
    if len(variables) == 2 and tex(variables[0]) == tex(variables[1]):
        below = f"{mark}{tex(variables[0])}^{{2}}"
    above = mark if len(variables) == 1 else f"{mark}^{{{len(variables)}}}"
    if isinstance(f, ast.Name):
        return rf"\frac{{{above}{tex(f)}}}{{{below}}}", _POWER
    return rf"\frac{{{above}}}{{{below}}} {tex(f, _ATOM)}", _PRODUCT


def _flat(node: ast.expr) -> str:
    """A limit or an exponent, where a stacked fraction would be too small."""
    if isinstance(node, ast.BinOp) and isinstance(node.op, ast.Div):
        top = tex(node.left, _PRODUCT if _is_sum(node.left) else _SUM)
        return f"{top}/{tex(node.right, _POWER)}"
    return tex(node)


def _name(name: str) -> str:
    """sigma_xx is σ with a subscript, bold_n a vector or tensor, lambda_ plain λ."""
    stem, _, index = name.removeprefix("bold_").partition("_")
    letter = _SPECIAL.get(stem, rf"\{stem}" if _GREEK.fullmatch(stem) else stem)
    if name.startswith("bold_"):
        letter = rf"\boldsymbol{{{letter}}}"
    if len(index) > 2 or index == "cr":
        index = rf"\mathrm{{{index}}}"
    return f"{letter}_{{{index}}}" if index else letter
