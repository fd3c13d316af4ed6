"""What is written beside a member: its name, its section, its rigidity or its law."""

from sympy import Expr

from castigliano.figures.amounts import SHORT, datum
from castigliano.figures.breadths import breadths, diameter
from castigliano.figures.lettering import Text, formula, name, words
from castigliano.figures.scene import STEPS, Scene
from castigliano.figures.sheet import GREY, INK, Sheet, Spot
from castigliano.model.parts import Member
from castigliano.report.notation import plain
from castigliano.values import LENGTH, STIFFNESS, exact, s


def describe_members(sheet: Sheet, scene: Scene) -> None:
    """What sets each apart. A section that all have is given once."""
    members = scene.model.members.values()
    texts = {x.name: _section(scene, x) or _rigidity(x) for x in members if x.kind != "spring"}
    if len(set(texts.values())) == 1:
        longest = scene.model.members[max(texts, key=lambda each: scene.tracks[each].length)]
        text = _section(scene, longest)
        texts = {longest.name: text + words(" throughout") if text and len(texts) > 1 else text}
    for member in members:
        is_spring, text = member.kind == "spring", texts.get(member.name, ())
        if is_spring:
            text = _law(scene, member)
        elif _varies(member) and not _mark_ends(sheet, scene, member):
            text = _rigidity(member) or words("section varies")
        if member.name != member.a + member.b:
            text = name(member.name) + (text and words(": ") + text)
        spots = beside(scene, member.name)
        sheet.label(text, spots, INK if is_spring else GREY, optional=not is_spring)


def beside(scene: Scene, member: str, steps: tuple[int, ...] = (24, 17, 31, 11, 37)) -> list[Spot]:
    """Spots for a label, clear of the member's outline or its coils."""
    coil = 4 * (scene.model.members[member].kind == "spring")
    halves = breadths(scene).get(member, [coil] * (STEPS + 1))
    sides = scene.tracks[member].sides
    return [(at + halves[step] * way, way) for step in steps for at, way in sides([step])]


def _varies(member: Member) -> bool:
    return any(exact(member.lookup(each) or 0).has(s) for each in ("A", "Iy", "Iz", "J"))


def _mark_ends(sheet: Sheet, scene: Scene, member: Member) -> bool:
    """The section at each end of a taper, if that can be put briefly."""
    path = scene.written_path(member.name)
    ends = (0, path.algebra.express(path.length)) if path else ()
    texts = [_section(scene, member, each) for each in ends]
    if not texts or not all(texts) or texts[0] == texts[1]:
        return False
    for text, steps in zip(texts, ((4, 8), (STEPS - 4, STEPS - 8)), strict=True):
        sheet.label(text, beside(scene, member.name, steps), GREY)
    return True


def _section(scene: Scene, member: Member, place: Expr = s) -> Text:
    """A diameter, or a width and a depth."""
    sizes = [exact(size.magnitude) for _, size, _ in getattr(member.section, "sizes", ())]
    across = diameter(scene, member)
    if across is None and getattr(member.section, "shape", "") != "rectangle":
        return ()
    sizes = [each.xreplace({s: exact(place)}) for each in sizes or [across]]
    sizes = [min(each, each.expand(), key=lambda x: x.count_ops()) for each in sizes]
    if any(x.has(s) or x.free_symbols and len(plain(x)) > SHORT for x in sizes):
        return ()
    first, *others = (datum(scene.model, each, LENGTH, len(sizes) > 1) for each in sizes)
    if across is None:
        return first + words(" × ") + others[0]
    return words("Ø ") + first + (words(", bore ") + others[0] if others else ())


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
