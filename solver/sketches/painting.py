"""A drawing as PDF or PNG, painted by Matplotlib."""

import io
from collections.abc import Iterator
from typing import Any

from matplotlib.figure import Figure
from matplotlib.patches import PathPatch
from matplotlib.path import Path as Outline
from matplotlib.transforms import Affine2D

from solver.sketches.ink import MM_PER_INCH, Ink, layers
from solver.sketches.lettering import lettering
from solver.sketches.pen import Pen, Stroke

_PNG_DOTS_PER_INCH = 160
_CODES = {"M": Outline.MOVETO, "L": Outline.LINETO, "Q": Outline.CURVE3, "Z": Outline.CLOSEPOLY}


def painted(pen: Pen, corner: complex, size: complex, file_format: str) -> bytes:
    figure = Figure((size.real / MM_PER_INCH, size.imag / MM_PER_INCH), frameon=file_format == "png")
    to_page = Affine2D().translate(-corner.real, -corner.imag).scale(1 / MM_PER_INCH) + figure.dpi_scale_trans

    def paint(outline: Outline, ink: Ink) -> None:
        look: dict[str, Any] = {"edgecolor": ink.colour, "facecolor": ink.fill, "linewidth": ink.width}
        look["linestyle"] = (0, ink.dashes) if ink.dashes else "solid"
        figure.add_artist(PathPatch(outline, transform=to_page, joinstyle="round", snap=False, **look))

    for ink, strokes in layers(pen):
        paint(Outline.make_compound_path(*map(_outline, strokes)), ink)
    if words := list(_letters(pen)):
        outline = Outline([(point.real, point.imag) for _, point in words], [_CODES[command] for command, _ in words])
        paint(outline, Ink(0, fill="black"))
    file = io.BytesIO()
    undated = {"CreationDate": None} if file_format == "pdf" else None
    figure.savefig(file, format=file_format, dpi=_PNG_DOTS_PER_INCH, metadata=undated)
    return file.getvalue()


def _outline(stroke: Stroke) -> Outline:
    return Outline([(point.real, point.imag) for point in stroke.path], closed=stroke.closed)


def _letters(pen: Pen) -> Iterator[tuple[str, complex]]:
    for label in pen.placed:
        turn = 1j if label.upright else 1
        for glyph, origin, size in lettering(label.text).letters:
            for command, points in glyph.outline:
                yield from ((command, label.centre + (origin + point * size) * turn) for point in points or (0j,))
