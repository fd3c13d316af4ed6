"""Which function answers which measure."""

from collections.abc import Callable

from castigliano.spec.asking import forces, movements
from castigliano.spec.asking.asked import Asked, size_of
from castigliano.spec.asking.question import Question

_ANSWERED_BY: dict[str, Callable[[Question], list[Asked]]] = {
    "deflection": movements.deflection,
    "rotation": movements.rotation,
    "twist": movements.rotation,
    "separation": movements.change_of_length,
    "growth": movements.change_of_length,
    "loss": movements.change_of_length,
    "stiffness": movements.stiffness,
    "reaction": forces.reaction,
    "thrust": forces.reaction,
    "reaction_moment": forces.reaction_moment,
    "reaction_torque": forces.reaction_moment,
    "stress": forces.stress,
    "strain": forces.strain,
    "energy": forces.energy,
    "complementary": forces.energy,
    "redundancy": forces.redundancy,
    "impact": forces.impact_factor,
}


def answers(question: Question) -> list[Asked]:
    """One answer, or several for "the force in each bar"."""
    measure = next(iter(question.clause.names("measure")), "force")
    found = _ANSWERED_BY.get(measure, forces.internal)(question)
    if measure in ("deflection", "rotation", "twist") and (causes := question.take("cause")):
        effects = [(each["effect"] or each["other"]).name for each in causes]
        found = [forces.share(each.positive(), effects, []) for each in found]
    if question.take("qualifier", "size"):
        found = [each.positive() if each.opposite else size_of(each) for each in found]
        found = [each._replace(opposite=None) for each in found]
    question.take("qualifier", "component")
    question.require_all_taken()
    return found
