"""A finished drawing as a PDF, SVG or PNG file."""

from solver.sketches.ink import extent
from solver.sketches.pen import Pen
from solver.sketches.svg import as_svg
from solver.trace.solution import Picture


def export(pen: Pen, file_format: str) -> Picture:
    corner, size = extent(pen)
    if file_format == "svg":
        data = as_svg(pen, corner, size)
    else:
        from solver.sketches.painting import painted

        data = painted(pen, corner, size, file_format)
    return Picture(data, file_format, size.real, size.imag / size.real)
