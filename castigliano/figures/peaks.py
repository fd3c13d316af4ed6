"""The true value of a curve at an end or a peak, for its label."""

from contextlib import suppress

import sympy
from sympy import Expr

from castigliano.answer import Answer
from castigliano.curve import Curve
from castigliano.errors import CastiglianoError
from castigliano.figures.amounts import result
from castigliano.figures.lettering import Text
from castigliano.figures.scene import STEPS, Scene
from castigliano.solver.roots import closed_roots
from castigliano.values import is_identically_zero, s
from castigliano.values.numeric import evaluate, roots

_SHARE = sympy.Symbol("ξ", positive=True)


def value_at(scene: Scene, curve: Curve, step: int) -> Text:
    """At an end, or at the peak near a step. It is empty if it cannot be put briefly."""
    with suppress(CastiglianoError):
        if not curve.expr.has(s):
            return result(scene.model, curve)
        share = step // STEPS if step % STEPS == 0 else _peak(scene, curve, step)
        if share is not None:
            return result(scene.model, curve.at(Answer(share * curve.length.expr)))
    return ()


def _peak(scene: Scene, curve: Curve, step: int) -> Expr | None:
    """The share of the length at which the slope is zero: a formula, or else a number."""
    givens, nearest = scene.valued.givens, sympy.Rational(step, STEPS)
    slope = sympy.factor_terms(curve.expr.diff(s).xreplace({s: _SHARE * curve.length.expr}))
    slope = slope.as_independent(_SHARE, as_Add=False)[1]
    is_general = bool(set(scene.model.givens.missing(slope)) - {_SHARE})
    if is_general and sympy.count_ops(slope) > 40:
        return None
    for root in (nearest, *closed_roots(slope, _SHARE)):
        with suppress(CastiglianoError):
            is_near = abs(givens.number(root - nearest)) <= 1 / STEPS
            at_root = slope.xreplace({_SHARE: root})
            if is_near and (root is not nearest or is_identically_zero(at_root)):
                return root
    if is_general:
        return None
    low, high = (step - 1) / STEPS, (step + 1) / STEPS
    found = roots(lambda share: evaluate(slope, {**givens.point, _SHARE: share}), low, high, 2)
    return sympy.Float(found[0]) if found else None
