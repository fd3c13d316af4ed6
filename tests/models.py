"""Small structures that tests start from."""

import castigliano as cg


def line(*places, **properties):
    """Beams along x, between nodes A, B, C and so on."""
    structure = cg.Structure()
    for name, place in zip("ABCDEFGH", places, strict=False):
        structure.node(name, place, 0)
    for a, b in zip("ABCDEFG", "BCDEFGH"[: len(places) - 1], strict=False):
        structure.beam(a, b, **(properties or {"E": "E", "I": "I"}))
    return structure


def cantilever():
    structure = line(0, "L")
    structure.support("A", "fixed")
    structure.force("B", y="-P")
    return structure
