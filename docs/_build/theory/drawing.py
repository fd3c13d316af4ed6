"""Small drawing tools, and figures as inline SVG whose ink follows the page's text colour."""

import io
import re
from collections.abc import Callable, Iterable, Sequence
from typing import Any

import matplotlib
import numpy as np
from matplotlib.axes import Axes
from matplotlib.figure import Figure

INK, BLUE, ORANGE, GREEN = "#010101", "#3d8bd4", "#d96f0f", "#2e9e6b"
Point = Sequence[float]

_STYLE: dict[Any, Any] = {
    "font.family": "STIXGeneral",
    "mathtext.fontset": "stix",
    "font.size": 13,
    "axes.titlesize": 13,
    "axes.spines.top": False,
    "axes.spines.right": False,
    "svg.hashsalt": "theory",
} | dict.fromkeys(
    ["text.color", "axes.edgecolor", "axes.labelcolor", "xtick.color", "ytick.color"], INK
)


def svgs(name: str, draw: Callable[[], Iterable[Axes]]) -> list[str]:
    """One SVG for each panel, so that panels wrap on a narrow screen."""
    with matplotlib.rc_context(_STYLE):
        return [_inline(axes, f"{name}-{index}-") for index, axes in enumerate(draw())]


def _inline(axes: Axes, prefix: str) -> str:
    file = io.StringIO()
    figure = axes.get_figure(root=True)
    assert figure is not None
    figure.savefig(file, format="svg", bbox_inches="tight", pad_inches=0.06, transparent=True)
    svg = file.getvalue()[file.getvalue().index("<svg") :]
    # Its style sheet and its ids would otherwise be shared with the whole page.
    svg = re.sub(r"<(metadata|style).*?</\1>|<!--.*?-->", "", svg, flags=re.S)
    svg = re.sub(r'(\bid="|href="#|url\(#)', rf"\g<1>{prefix}", svg)
    return " ".join(svg.replace(INK, "currentColor").split())


def sketch(x: Point, y: Point, title: str = "", scale: float = 1) -> Axes:
    """A blank panel on which one unit is `scale` inches."""
    axes = Figure((scale * (x[1] - x[0]), scale * (y[1] - y[0]))).add_axes((0, 0, 1, 1))
    axes.set(xlim=x, ylim=y, title=title)
    axes.axis("off")
    return axes


def graph(xlabel: str, ylabel: str, title: str = "", size: Point = (2.1, 1.8)) -> Axes:
    """A panel with two axes and no scale."""
    axes = Figure((size[0], size[1])).add_axes((0, 0, 1, 1))
    axes.set(xlabel=xlabel, ylabel=ylabel, title=title, xticks=[], yticks=[])
    axes.set(xlim=(0, 1.12), ylim=(0, 1.12))
    return axes


def line(axes: Axes, *points: Point, colour: str = INK, width: float = 1, **style: Any) -> None:
    axes.plot(*zip(*points, strict=True), color=colour, lw=width, clip_on=False, **style)


def shade(axes: Axes, *points: Point, colour: str = BLUE) -> None:
    axes.fill(*zip(*points, strict=True), color=colour, alpha=0.25, lw=0)


def label(axes: Axes, place: Point, text: str, ha: str = "center") -> None:
    axes.text(place[0], place[1], text, ha=ha, va="center")


def arrow(axes: Axes, tail: Point, tip: Point, colour: str = ORANGE, **style: Any) -> None:
    shape = {"arrowstyle": "-|>", "color": colour, "shrinkA": 0, "shrinkB": 0, "lw": 1.3} | style
    axes.annotate("", (tip[0], tip[1]), (tail[0], tail[1]), arrowprops=shape, annotation_clip=False)


def dummy(axes: Axes, tail: Point, tip: Point) -> None:
    """A load that is not really there: a dashed shaft under a solid head."""
    neck = np.add(tip, 0.25 * np.subtract(tail, tip))
    line(axes, tail, tuple(neck), colour=BLUE, width=1.3, ls=(0, (2, 1.5)))
    arrow(axes, tuple(neck), tip, BLUE)


def measure(axes: Axes, start: Point, end: Point) -> None:
    arrow(axes, start, end, INK, arrowstyle="<->", lw=0.7, mutation_scale=8)


def ground(axes: Axes, start: Point, end: Point) -> None:
    """A fixed surface, hatched on the right-hand side of the way from start to end."""
    line(axes, start, end)
    along = np.subtract(end, start)
    length = float(np.hypot(*along))
    stroke = 0.07 / length * np.array([along[1] - along[0], -along[0] - along[1]])
    for foot in np.linspace(start, end, round(length / 0.07) + 1):
        line(axes, foot, foot + stroke, width=0.6)


def prop(axes: Axes, x: float, roller: bool = False) -> None:
    """A support under a beam that lies along y = 0."""
    line(axes, (x, 0), (x - 0.11, -0.19), (x + 0.11, -0.19), (x, 0))
    level = -0.25 if roller else -0.19
    ground(axes, (x - 0.18, level), (x + 0.18, level))


def cantilever(axes: Axes, length: float) -> None:
    line(axes, (0, 0), (length, 0), width=3, solid_capstyle="butt")
    ground(axes, (0, 0.3), (0, -0.3))


def uniform_load(axes: Axes, length: float) -> None:
    for x in np.linspace(0.1, length - 0.1, 9):
        arrow(axes, (x, 0.35), (x, 0.03), lw=0.8, mutation_scale=8)
    line(axes, (0.1, 0.35), (length - 0.1, 0.35), colour=ORANGE)
    label(axes, (length / 2, 0.48), "$w$")


def curve(f: Callable[[Any], Any], start: float = 0, end: float = 1) -> list[Point]:
    return [(x, f(x)) for x in np.linspace(start, end, 60)]


def arc(radius: float, start: float = 0, end: float = 360, centre: Point = (0, 0)) -> list[Point]:
    angles = np.radians(np.linspace(start, end, 60))
    return [(centre[0] + radius * np.cos(a), centre[1] + radius * np.sin(a)) for a in angles]


def box(width: float, depth: float) -> list[Point]:
    corners = [(-1, -1), (1, -1), (1, 1), (-1, 1), (-1, -1)]
    return [(x * width / 2, y * depth / 2) for x, y in corners]
