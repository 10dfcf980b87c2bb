"""The student's own pages, with a sign and a note beside each marked line."""

from __future__ import annotations

import math
import re
from collections.abc import Iterator, Mapping, Sequence
from typing import Any, NamedTuple

from PIL import Image, ImageDraw

from solver.documents.content.composer import Composer
from solver.documents.content.numbering import own_number
from solver.documents.typesetting.templating import Block
from solver.documents.wording import score, step_title, verdict_in_words
from solver.maths.prose import plain_prose
from solver.scans.opening import as_jpeg
from solver.scans.reading import WHOLE_PAGE, upright_picture
from solver.trace.script import Box, Line, Page, box_round
from solver.trace.solution import Picture
from solver.trace.verdicts import MarkedStep, Report, Verdict

_WIDTH, _HEIGHT = 116.0, 232.0
"""The room for the page, in millimetres."""
_CROPPED_PAGE_WIDTH, _WIDEST_CROP, _TALLEST_CROP = 170, 159, 60
"""A line is shown as if cut from a page so wide, but no larger than this, in millimetres."""
_PIXELS_PER_MM = 9
_ALWAYS_SHOWN, _NARROWEST_CROP = Box(300, 200, 700, 400), 450
"""In thousandths of the page, as a line's box is."""
_LINE_OF_A_NOTE, _LETTERS_ON_A_LINE, _BETWEEN_NOTES = 3.1, 27, 1.3
_COLOURS: dict[Verdict, str] = {
    "wrong": "#c1121f",
    "confirm": "#b45f06",
    "carried": "#1f3f77",
    "correct": "#17692f",
    "missing": "#666666",
}
"""A line that has several verdicts takes the sign of the first of these."""
_TICK = ((-0.9, 0.0), (-0.3, 0.7), (0.9, -0.9))
_SIGNS: dict[Verdict, Sequence[Sequence[tuple[float, float]]]] = {
    "correct": (_TICK,),
    "carried": (_TICK, ((0.0, -0.5), (0.7, 0.2))),
    "wrong": (((-0.75, -0.75), (0.75, 0.75)), ((-0.75, 0.75), (0.75, -0.75))),
    "confirm": (
        ((-0.5, -0.5), (-0.3, -0.9), (0.2, -0.95), (0.5, -0.6), (0.35, -0.2), (0, 0.05), (0, 0.35)),
        ((0, 0.75), (0, 0.98)),
    ),
}


class _Note(NamedTuple):
    step: MarkedStep
    title: str
    line: int
    level: float
    """Of its line, in millimetres from the top."""


def _cropped(picture: Image.Image, box: Box, across: float, down: float) -> tuple[Image.Image, Box]:
    """The part in the box and a little round it, and the box of that part."""
    part = Box(
        max(box.left - across, 0), max(box.top - down, 0), min(box.right + across, 1000), min(box.bottom + down, 1000)
    )
    left, top, right, bottom = (round(edge * side / 1000) for edge, side in zip(part, picture.size * 2, strict=True))
    return picture.crop((left, top, max(right, left + 1), max(bottom, top + 1))), part


def picture_of(page: Page, composer: Composer) -> Image.Image:
    return upright_picture(page) if composer.sketches else Image.new("RGB", (100, 140))


def crop_of(picture: Image.Image, line: Box) -> tuple[Image.Image, Box]:
    """A short line is shown with what stands beside it."""
    return _cropped(picture, line, max(15, (_NARROWEST_CROP - line.width) / 2), 10)


def crop_block(picture: Image.Image, line: Line, composer: Composer) -> Block:
    crop, part = crop_of(picture, line.box or WHOLE_PAGE)
    width = min(
        _CROPPED_PAGE_WIDTH * part.width / WHOLE_PAGE.width, _TALLEST_CROP * crop.width / crop.height, _WIDEST_CROP
    )
    fields = {
        "path": _added(crop, width, composer),
        "description": composer.markup.text(line.wording),
        "width": round(width, 1),
        "height": round(width * crop.height / crop.width, 1),
    }
    return Block("crop", fields)


def _added(image: Image.Image, width: float, composer: Composer) -> str:
    return composer.add_picture(Picture(as_jpeg(image), "jpg", width, image.height / image.width))


def marked_page(report: Report, page: Page, picture: Image.Image, number: int, composer: Composer) -> Block:
    boxes = {line.number: line.box for line in page.lines if line.box}
    writing = box_round([*boxes.values(), _ALWAYS_SHOWN]) if boxes else WHOLE_PAGE
    image, part = _cropped(picture, writing._replace(right=writing.right + 35), 25, 25)
    width = min(_WIDTH, _HEIGHT * image.width / image.height)
    height = width * image.height / image.width
    image = image.resize((round(width * _PIXELS_PER_MM), round(height * _PIXELS_PER_MM)), Image.Resampling.LANCZOS)

    def in_mm(box: Box) -> Box:
        scales, origin = (width / part.width, height / part.height) * 2, (part.left, part.top) * 2
        return Box(*((edge - start) * scale for edge, start, scale in zip(box, origin, scales, strict=True)))

    places = {number: in_mm(box) for number, box in boxes.items()}
    notes = sorted(_notes(report, places), key=lambda note: note.level)
    _draw_signs(image, notes, places, width)
    laid = _laid_out(notes, composer)
    fields = {
        "title": composer.markup.text(f"Page {number}: {page.file.name[-60:]}"),
        "path": _added(image, width, composer),
        "width": round(width, 1),
        "notes": laid,
        "height": round(max([height, *(note["top"] + note["height"] for note in laid)]), 1),
        "picture_height": round(height, 1),
    }
    return Block("marked_page", fields)


def _notes(report: Report, places: Mapping[int, Box]) -> Iterator[_Note]:
    for result in report.results:
        label = "".join(own_number(result.solution)) if len(report.results) > 1 else ""
        for step, line in _beside_lines(result.steps):
            if line in places and (step.marks or step.verdict == "wrong"):
                yield _Note(step, f"{label} {step_title(step.title, step.name)}".strip(), line, places[line].middle)


def _beside_lines(steps: Sequence[MarkedStep]) -> Iterator[tuple[MarkedStep, int]]:
    """So that the margin adds up, marks with no line go beside the one their reason names, or else the one before."""
    before = next((step.line.number for step in steps if step.line), 0)
    for step in steps:
        if step.line:
            yield step, (before := step.line.number)
        elif step.awarded:
            named = None if step.reviewed else re.search(r"\bline ([0-9]+)", step.reason)
            yield step, int(named[1]) if named else before


def sign_of(steps: Sequence[MarkedStep]) -> Verdict | None:
    """For the steps on one line. To refuse a step that was only looked for there puts no cross on a sound line."""
    written = [step for step in steps if not step.reviewed or step.written is not None]
    verdicts = {step.verdict for step in written or steps}
    return next((each for each in _COLOURS if each in verdicts), None)


def _draw_signs(image: Image.Image, notes: Sequence[_Note], places: Mapping[int, Box], width: float) -> None:
    pen, radius = ImageDraw.Draw(image), 2.1
    for number, box in places.items():
        verdict = sign_of([note.step for note in notes if note.step.line and note.line == number])
        if verdict is None:
            continue
        colour, x = _COLOURS[verdict], min(box.right + 1 + radius, width - radius - 0.5)
        if verdict in ("wrong", "confirm"):
            pen.rounded_rectangle([edge * _PIXELS_PER_MM for edge in box], 8, outline=colour, width=2)
        for stroke in _SIGNS.get(verdict, ()):
            points = [
                ((x + radius * dx) * _PIXELS_PER_MM, (box.middle + radius * dy) * _PIXELS_PER_MM) for dx, dy in stroke
            ]
            pen.line(points, colour, 5, joint="curve")


def _laid_out(notes: Sequence[_Note], composer: Composer) -> list[dict[str, Any]]:
    """Each note as near its line as the others allow. Reasons are cut short until all fit; the table has them whole."""
    spell = composer.markup
    for longest in (170, 80, 0):
        reasons = [_reason(note.step, longest) for note in notes]
        heights = [_height(note.title, reason) for note, reason in zip(notes, reasons, strict=True)]
        if sum(heights) <= _HEIGHT:
            break
    while sum(heights) > _HEIGHT:
        heights.pop()
    tops, free = [], 0.0
    for at, (note, height) in enumerate(zip(notes, heights, strict=False)):
        tops.append(min(max(note.level - _LINE_OF_A_NOTE / 2, free), _HEIGHT - sum(heights[at:])))
        free = tops[-1] + height
    return [
        {
            "top": round(top, 1),
            "height": height,
            "colour": _COLOURS[note.step.verdict][1:].upper(),
            "title": spell.prose(note.title),
            "reason": spell.text(reason),
            "marks": spell.text(score(note.step).replace(" ", "")),
        }
        for note, reason, top, height in zip(notes, reasons, tops, heights, strict=False)
    ]


def _height(title: str, reason: str) -> float:
    """Of a note, in millimetres. Its title is in bold, which takes a few letters more."""
    letters = (len(plain_prose(title)) + 3, len(plain_prose(reason)))
    return _LINE_OF_A_NOTE * sum(math.ceil(count / _LETTERS_ON_A_LINE) for count in letters) + _BETWEEN_NOTES


def _reason(step: MarkedStep, longest: int) -> str:
    if step.verdict == "correct" and step.line and not step.reviewed:
        return ""
    verdict, reason = verdict_in_words(step) + ".", plain_prose(step.reason)
    return f"{verdict} {reason}" if len(reason) <= longest else f"{verdict} {reason[:longest].rpartition(' ')[0]} …"
