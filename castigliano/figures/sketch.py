"""The problem as it is set: the structure with its loads and dimensions, and any dummy load."""

from collections.abc import Collection

from castigliano.figures.amounts import SHORT, datum
from castigliano.figures.dimensions import draw_dimensions
from castigliano.figures.distributed import draw_distributed
from castigliano.figures.lettering import Text, formula, name, words
from castigliano.figures.loads import action, draw_nodal_loads, note_imposed
from castigliano.figures.members import draw_axes, draw_joints, member_shape, name_nodes
from castigliano.figures.scene import Scene
from castigliano.figures.sheet import GREY, INK, PURPLE, Pen, Sheet
from castigliano.figures.supports import draw_supports
from castigliano.model.parts import Member
from castigliano.report.notation import plain
from castigliano.report.varied_load import VariedLoad, varied_load_of
from castigliano.solver.questions import Movement, Question
from castigliano.values import MOMENT, STIFFNESS, exact, s

DUMMY = Pen(PURPLE, 1.4, dashed=True)


def sketch(scene: Scene, question: Question | None = None) -> Sheet:
    sheet, model = scene.sheet(), scene.model
    for member in model.members.values():
        sheet.add(member_shape(scene, member, scene.tracks[member.name].points))
    draw_joints(sheet, scene, scene.nodes)
    draw_supports(sheet, scene)
    name_nodes(sheet, scene, scene.nodes)
    draw_distributed(sheet, scene, dict.fromkeys(model.members, slice(None)))
    draw_loads(sheet, scene, question, scene.nodes)
    note_imposed(sheet, scene)
    if not scene.is_crowded:
        _describe_members(sheet, scene)
    draw_dimensions(sheet, scene)
    draw_axes(sheet, scene)
    return sheet


def varied_load_for(scene: Scene, question: Question | None) -> VariedLoad | None:
    """The load by which the working differentiates."""
    if question is None or scene.solver is None:
        return None
    return varied_load_of(scene.solver.analysis(question).statics, question)


def draw_loads(
    sheet: Sheet, scene: Scene, question: Question | None, nodes: Collection[str]
) -> None:
    """The loads at these nodes as the working has them: one may be renamed, or a dummy added."""
    varied, renamed = varied_load_for(scene, question), {}
    if varied and varied.kind in ("shared", "named"):
        loaded = [node for node, _, _ in varied.unit]
        renamed = {(x, i): plain(varied.symbol) for x, _, i in varied.unit if loaded.count(x) == 1}
    draw_nodal_loads(sheet, scene, nodes, renamed)
    if not varied or varied.kind != "dummy":
        return
    assert isinstance(question, Movement)
    for node, sizes, member in question.actions(scene.statics):
        if node in nodes:
            # A bar is turned by two forces, each the dummy couple over its length.
            is_pair = varied.dimension == MOMENT and any(sizes[:3])
            text = formula(plain(varied.symbol)) + words("/length" if is_pair else "")
            text += words(" on ") + name(member) if member else ()
            action(sheet, scene, node, sizes, text + words(" (dummy)"), DUMMY)


def _describe_members(sheet: Sheet, scene: Scene) -> None:
    """A name that the nodes do not give, a spring's law, and what sets a member apart."""
    members = scene.model.members.values()
    rigidities = {each.name: _rigidity(each) for each in members if each.kind != "spring"}
    differ = len(set(rigidities.values())) > 1
    for member in members:
        is_spring, spots = member.kind == "spring", scene.tracks[member.name].sides()
        if is_spring:
            text, spots = _law(scene, member), [(at + 4 * way, way) for at, way in spots]
        elif _varies(member):
            text = rigidities[member.name] or words("section varies")
        else:
            text = rigidities[member.name] if differ else ()
        if member.name != member.a + member.b:
            text = name(member.name) + (text and words(": ") + text)
        sheet.label(text, spots, INK if is_spring else GREY, optional=not is_spring)


def _varies(member: Member) -> bool:
    return any(exact(member.lookup(each) or 0).has(s) for each in ("A", "Iy", "Iz", "J"))


def _rigidity(member: Member) -> Text:
    """Such as 2EI, when it is a short formula."""
    for pair in (("E", "Iz"), ("G", "J"), ("E", "A")):
        modulus, section = map(member.lookup, pair)
        if modulus is not None and section is not None:
            product = exact(modulus) * exact(section)
            is_symbolic = exact(modulus).free_symbols and exact(section).free_symbols
            return formula(plain(product)) if is_symbolic and len(plain(product)) <= SHORT else ()
    return ()


def _law(scene: Scene, spring: Member) -> Text:
    if spring.extension is not None:
        return formula("e = " + plain(spring.extension))
    if (stiffness := spring.lookup("k")) is None:
        return ()
    text = datum(scene.model, stiffness, STIFFNESS)
    return text if exact(stiffness).free_symbols else formula("k = ") + text
