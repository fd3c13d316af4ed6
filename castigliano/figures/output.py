"""A finished sheet, on matplotlib's axes or as SVG for a page."""

import io
from collections.abc import Iterator
from html import escape
from itertools import groupby
from typing import Any

import matplotlib
import numpy as np
from matplotlib.artist import Artist
from matplotlib.axes import Axes
from matplotlib.figure import Figure
from matplotlib.patches import PathPatch
from matplotlib.path import Path

from castigliano.figures.lettering import FONTS, SIZE, printable
from castigliano.figures.sheet import INK, PAPER, Label, Pen, Points, Sheet

_PIXELS_PER_POINT = 1.45
_DASHES = (3.5, 2.5)
_PAGE_FONTS = "'STIX Two Text',STIXGeneral,'Times New Roman',Times,serif"
# What would differ from one run to the next.
_UNDATED: dict[str, dict[str, Any]] = {
    "svg": {"Date": None},
    "pdf": {"CreationDate": None},
    "png": {},
}
FORMATS = tuple(_UNDATED)


class _Notebook(Figure):
    """Shows itself in a notebook, though pyplot knows nothing of it."""

    def _repr_png_(self) -> bytes:
        return saved(self, "png", 110)


def paint(sheet: Sheet, ax: Axes | None = None) -> Axes:
    """The sheet on axes whose data coordinates are the sheet's units."""
    sheet.settle()
    low, high = sheet.bounds()
    if ax is None:
        ax = _Notebook(((high - low).real / 72, (high - low).imag / 72)).add_axes((0, 0, 1, 1))
        ax._repr_png_ = ax.figure._repr_png_  # type: ignore[attr-defined, union-attr]
    across, up = sheet.scale
    ax.set(xlim=(low.real / across, high.real / across), ylim=(low.imag / up, high.imag / up))
    ax.set_aspect(up / across)
    ax.set_axis_off()
    zoom = ax.add_artist(_Zoom(across))
    assert isinstance(zoom, _Zoom)
    for pen, lines in _by_pen(sheet):
        paths = [Path(np.c_[each.real / across, each.imag / up]) for each in lines]
        patch = PathPatch(
            Path.make_compound_path(*paths), clip_on=False, joinstyle="round", edgecolor=pen.colour,
            facecolor=(pen.fill, pen.opacity) if pen.fill else "none", linewidth=pen.width,
            linestyle=(0, [each / pen.width for each in _DASHES]) if pen.dashed else "-",
            capstyle="butt" if pen.dashed else "round",
        )  # fmt: skip
        zoom.sizes.append((ax.add_artist(patch).set_linewidth, pen.width))  # type: ignore[attr-defined]
    for label in sheet.labels:
        start = label.start
        for run in label.text:
            text = ax.text(
                start.real / across, (start.imag + run.rise) / up, run.text, size=run.size,
                family=FONTS, style="italic" if run.italic else "normal", color=label.colour,
                parse_math=False, usetex=False,
            )  # fmt: skip
            zoom.sizes.append((text.set_fontsize, run.size))
            start += run.width
    return ax


class _Zoom(Artist):
    """Scales text and lines with the axes, so that labels stay apart on axes of any size."""

    zorder = -np.inf

    def __init__(self, points_per_unit: float) -> None:
        super().__init__()
        self._points_per_unit = points_per_unit
        self.sizes: list[tuple[Any, float]] = []

    def draw(self, renderer: Any) -> None:
        assert self.axes
        pixels = self.axes.transData.get_affine().get_matrix()[0, 0]
        factor = abs(pixels) / renderer.points_to_pixels(self._points_per_unit)
        for resize, size in self.sizes:
            resize(size * factor)


def saved(figure: Any, kind: str, dpi: int = 200) -> bytes:
    file = io.BytesIO()
    with matplotlib.rc_context(
        {"svg.hashsalt": "castigliano", "pdf.fonttype": 42, "text.hinting": "no_hinting"}
    ):
        figure.savefig(file, format=kind, dpi=dpi, metadata=_UNDATED[kind])
    return file.getvalue()


def svg(sheet: Sheet, description: str) -> str:
    """One line with no ids or style sheet, whose ink is the colour of the text around it."""
    sheet.settle()
    low, high = sheet.bounds()
    size = high - low
    paths = (
        f'<path d="{"".join(map(_outline, lines))}"{_style(pen)}/>' for pen, lines in _by_pen(sheet)
    )
    return (
        f'<svg xmlns="http://www.w3.org/2000/svg" role="img" aria-label="{_escaped(description)}" '
        f'width="{size.real * _PIXELS_PER_POINT:.0f}" height="{size.imag * _PIXELS_PER_POINT:.0f}" '
        f'viewBox="{_pair(complex(low.real, high.imag))} {_pair(size.conjugate())}">'
        f'<g fill="none" stroke-linejoin="round" stroke-linecap="round">{"".join(paths)}</g>'
        f'<g font-family="{_PAGE_FONTS}" font-size="{SIZE:g}">'
        f"{''.join(map(_text, sheet.labels))}</g></svg>"
    )


def _by_pen(sheet: Sheet) -> Iterator[tuple[Pen, list[Points]]]:
    """Tints lie under thin lines, those under thick ones, and hinges cover all."""

    def layer(pen: Pen) -> int:
        return 0 if pen.opacity < 1 else 2 if pen.fill == PAPER else 1

    pens = list(dict.fromkeys(each.pen for each in sheet.strokes))
    strokes = sorted(
        sheet.strokes, key=lambda each: (layer(each.pen), each.pen.width, pens.index(each.pen))
    )
    for pen, alike in groupby(strokes, lambda each: each.pen):
        yield pen, [_wound(_corners(np.asarray(each.points, complex)), pen) for each in alike]


def _wound(points: Points, pen: Pen) -> Points:
    """Filled outlines all run one way round, or two that overlap would leave a hole."""
    is_clockwise = pen.fill and (points[:-1].conj() * points[1:]).imag.sum() < 0
    return points[::-1] if is_clockwise else points


def _corners(points: Points) -> Points:
    """Without the points that lie in a straight run."""
    points = points[np.r_[True, abs(np.diff(points)) > 1e-6]]
    if len(points) < 3:
        return points
    steps = np.diff(points)
    return points[np.r_[True, abs(np.angle(steps[1:] / steps[:-1])) > 1e-5, True]]


def _pair(point: complex) -> str:
    return f"{round(point.real, 1) + 0:g} {round(-point.imag, 1) + 0:g}"


def _outline(points: Points) -> str:
    return "M" + " ".join(map(_pair, points.tolist()))


def _colour(colour: str) -> str:
    return "currentColor" if colour == INK else colour


def _style(pen: Pen) -> str:
    style = f' stroke="{_colour(pen.colour)}" stroke-width="{pen.width:g}"' if pen.width else ""
    if pen.dashed:
        style += f' stroke-dasharray="{_DASHES[0]} {_DASHES[1]}" stroke-linecap="butt"'
    if pen.fill:
        style += f' fill="{_colour(pen.fill)}"'
    if pen.fill == PAPER:
        style += ' style="fill:var(--figure-paper,Canvas)"'
    return style + (f' fill-opacity="{pen.opacity:g}"' if pen.opacity < 1 else "")


def _text(label: Label) -> str:
    """Its length is fixed, so that it keeps its place in whatever font the reader has."""
    spans, rise = "", 0.0
    for run in label.text:
        style = ' font-style="italic"' * run.italic + f' font-size="{run.size:g}"' * bool(run.level)
        style += f' dy="{rise - run.rise:.1f}"' * (run.rise != rise)
        text, rise = _escaped(run.text).replace(" ", "\N{NO-BREAK SPACE}"), run.rise
        spans += f"<tspan{style}>{text}</tspan>" if style else text
    x, y = _pair(label.start).split()
    # A little of the ink makes a colour darker on white and lighter on black.
    mixture = f"color-mix(in srgb,{label.colour} 78%,currentColor)"
    mixed = "" if label.colour == INK else f' style="fill:{mixture}"'
    return (
        f'<text x="{x}" y="{y}" fill="{_colour(label.colour)}"{mixed} '
        f'lengthAdjust="spacingAndGlyphs" textLength="{2 * label.half.real:.1f}">{spans}</text>'
    )


def _escaped(text: str) -> str:
    """Marks that mean something in Markdown or TeX go as references, in case a page is re-read."""
    marks = {ord(each): f"&#{ord(each)};" for each in "$\\`*_[]{}|"}
    return escape(printable(text)).translate(marks)
