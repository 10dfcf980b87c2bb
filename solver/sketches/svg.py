"""A drawing as SVG. It is written directly, since Matplotlib takes ten times as long over it."""

from collections.abc import Iterable, Iterator

from solver.sketches.ink import POINTS_PER_MM, Ink, layers
from solver.sketches.lettering import Glyph, lettering
from solver.sketches.pen import Pen, Stroke

_GLYPH_GRID = 1000
"""Glyphs are defined at this type size, where whole numbers are fine enough."""


def as_svg(pen: Pen, corner: complex, size: complex) -> bytes:
    glyphs = {letter.glyph.name: letter.glyph for label in pen.placed for letter in lettering(label.text).letters}
    lines = [
        '<svg xmlns="http://www.w3.org/2000/svg" xmlns:xlink="http://www.w3.org/1999/xlink"'
        f' width="{size.real:.2f}mm" height="{size.imag:.2f}mm"'
        f' viewBox="{_coordinates([corner.conjugate() - size.imag * 1j, size])}">',
        "<defs>",
        *map(_definition, glyphs.values()),
        "</defs>",
        '<g transform="scale(1 -1)" stroke-linejoin="round">',
        *(_path(ink, strokes) for ink, strokes in layers(pen)),
        *_letters(pen),
        "</g></svg>\n",
    ]
    return "\n".join(lines).encode()


def _coordinates(points: Iterable[complex], places: int = 2) -> str:
    return " ".join([f"{point.real:.{places}f} {point.imag:.{places}f}" for point in points])


def _definition(glyph: Glyph) -> str:
    outline = (
        command + _coordinates((point * _GLYPH_GRID for point in points), 0) for command, points in glyph.outline
    )
    return f'<path id="{glyph.name}" d="{"".join(outline)}"/>'


def _path(ink: Ink, strokes: list[Stroke]) -> str:
    outline = "".join(f"M{_coordinates(stroke.points)}{'Z' * stroke.closed}" for stroke in strokes)
    width = ink.width / POINTS_PER_MM
    look = f' stroke="{ink.colour}" stroke-width="{width:.3f}"' if width else ""
    if ink.dashes:
        look += f' stroke-dasharray="{" ".join(f"{dash * width:.2f}" for dash in ink.dashes)}"'
    return f'<path d="{outline}" fill="{ink.fill}"{look}/>'


def _letters(pen: Pen) -> Iterator[str]:
    for label in pen.placed:
        turn = 1j if label.upright else 1 + 0j
        for glyph, origin, size in lettering(label.text).letters:
            axis = turn * size / _GLYPH_GRID
            matrix = f"{_coordinates([axis, axis * 1j], 6)} {_coordinates([label.centre + origin * turn])}"
            yield f'<use xlink:href="#{glyph.name}" transform="matrix({matrix})"/>'
