"""The free body for one member, on the side of the cut that a working takes."""

from sympy import S

from castigliano.figures.amounts import datum
from castigliano.figures.lettering import spelled
from castigliano.figures.loads import along, totals
from castigliano.figures.scene import Scene
from castigliano.figures.sketch import varied_load_for
from castigliano.report.cuts import cut_of
from castigliano.report.derivation import Derivation
from castigliano.report.drawings import Arrow, Drawing, Face
from castigliano.report.notation import Math, label, math, plain
from castigliano.solver.elements import COMPONENTS
from castigliano.solver.questions import Movement, Question
from castigliano.values import FORCE, MOMENT


def free_body_of(scene: Scene, question: Question | None, name: str) -> Drawing:
    """In a closed loop the body is a piece of the member alone, with forces at both its ends."""
    model, member = scene.model, scene.model.members[name]
    cut = cut_of(model, member)
    nodes = tuple(x for x in model.nodes if x in (cut.side or ()))
    members = tuple(x for x, each in model.members.items() if each.a in nodes and x != name)
    analysis = scene.numeric.analysis(question or Question())
    names = ["N", "V", "M"] if member.bends else ["N"]
    if member.bends and not analysis.statics.is_plane:
        states = [None]
        if isinstance(question, Movement):
            states.append(analysis.rates(question.dummy(analysis.statics)))  # type: ignore[arg-type]
        names = [x for x in COMPONENTS if any(analysis.internal(name, x, y) for y in states)]
    forces = tuple((x, label(x[0] if member.bends else "F", x[1:])) for x in names)
    arrows, varied = [], varied_load_for(scene, question)
    for node, sizes in totals(model.loads).items():
        for index, size in enumerate(sizes):
            if size != 0:
                sign = -1 if scene.number(size) < 0 else 1
                shown = datum(model, sign * size, FORCE if index < 3 else MOMENT)
                text = Math(r"\,\mathrm{" * (model.dimensions is not None), spelled(shown))
                if (
                    varied
                    and varied.kind in ("shared", "named")
                    and (node, None, index) in varied.unit
                ):
                    text = text._replace(plain=f"{plain(varied.symbol)} = {text.plain}")
                arrows.append(Arrow(node, along(index, sign), text, "load"))
    if varied and varied.kind == "dummy" and isinstance(question, Movement):
        for node, action, _ in question.actions(scene.statics):
            arrows.append(Arrow(node, tuple(map(S, action)), math(varied.symbol), "varied"))
    derivation = Derivation(analysis, Question())
    for held in derivation.statics.supports:
        text = math(derivation.name_of(held)[0])
        arrows.append(Arrow(held.support.node, tuple(map(S, held.direction)), text, "reaction"))
    caption = (
        f"The free body for {name}, with {plain(cut.coordinate)} measured from {cut.start}. "
        "The forces at the cut are drawn in their positive senses."
    )
    acting = tuple(each for each in arrows if each.node in nodes)
    face = Face(name, cut.start, math(cut.coordinate), forces)
    return Drawing("free-body", caption, model, nodes, members, acting, face=face)
