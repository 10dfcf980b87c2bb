"""A solution as a list of blocks. Each block is the name of a template and the text, already spelt, that fills it."""

from __future__ import annotations

import re
from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass, field
from itertools import pairwise
from typing import Any, NamedTuple

from solver.documents.engines import svg_as_pdf
from solver.documents.lines import Row, reason_and_table, rows_of
from solver.documents.markup import Markup
from solver.documents.numbering import own_number
from solver.documents.posing import without_equations
from solver.documents.wording import format_marks, marks_in_words, sketch_in_words
from solver.files import safe_name
from solver.maths.prose import plain_prose
from solver.trace.solution import Entry, Figure, Options, Picture, Section, Solution
from solver.trace.steps import Answer, Check, Choice, DerivationLine, Excerpt, Remark, Step

_WIDEST_PICTURE = 158.0
_TALLEST_PICTURE = 170.0
_SMALL_SKETCH = 0.75
_MOST_ROOM = 140
_ROOM_FOR_A_REASON = 58
_ROOM_FOR_A_CHECK = 72


class Block(NamedTuple):
    template: str
    fields: dict[str, Any]


def question_name(solution: Solution) -> str:
    """`Question 1(c)`, or nothing if the id has no number."""
    number, part = own_number(solution)
    return number and f"Question {number}{part}"


def heading_of(solution: Solution) -> tuple[str, str]:
    """The question's number and its title, of which one may be empty."""
    number = question_name(solution)
    return number, solution.title or ("" if number else solution.id)


def _room_for_the_sketch(solution: Solution, blocks: Sequence[Block]) -> int:
    """About what keeps the text and the givens on one page with the first figure, in millimetres."""
    height = next((block.fields["height"] for block in blocks if block.template == "figure"), 0)
    lines = sum(len(text) // 100 + 1 for text in (solution.text, *solution.notes))
    lines += sum(len(block.fields["rows"]) + 2 for block in blocks if block.template == "entries")
    return min(round(height + 4.4 * lines) + 20, _MOST_ROOM) if height else 0


def _first_section(figure: Figure, solution: Solution) -> int:
    """Where the working of the part that it shows begins."""
    keys = {value.key for value in figure.printed.values()}
    own = (step.name for step in solution.steps if step.value and step.value.key in keys)
    part = next(own, "").partition(".")[0] + "."
    return next((at for at, (_, steps) in enumerate(solution.sections) if steps and steps[0].name.startswith(part)), 0)


@dataclass
class Composer:
    """Makes blocks in one markup, and gathers the picture files that they name."""

    markup: Markup
    picture_folder: str = "figures"
    sketches: bool = True
    pictures: dict[str, bytes] = field(default_factory=dict)

    def solution(self, solution: Solution, anchor: str) -> Iterator[Block]:
        blocks = list(self._solution(solution, anchor))
        blocks[0].fields["room"] = max(blocks[0].fields["room"], _room_for_the_sketch(solution, blocks))
        for block, after in pairwise(blocks):
            closes = after.template in ("results", "sources") or after.fields.get("closes", False)
            block.fields["keep"] = closes
        yield from blocks

    def _solution(self, solution: Solution, anchor: str) -> Iterator[Block]:
        yield from self.question(solution, anchor)
        yield from self.data(solution)
        places = [0, *(_first_section(figure, solution) for figure in solution.figures[1:])]
        sketches = list(zip(places, self.figures(solution), strict=False))
        yield from (sketch for place, sketch in sketches if not place)
        yield from self.working(solution.sections, self.step, [each for each in sketches if each[0]])
        if solution.results:
            failing = "The design fails a check; see the working above." if solution.failed_checks else ""
            yield Block(
                "results",
                {"rows": self._in_pairs(solution.results), "verdict": self.markup.text(failing), "keep": False},
            )
        if solution.tables:
            sources = [self.markup.prose(f"{table.title}: {table.source}") for table in solution.tables]
            yield Block("sources", {"sources": sources})

    def data(self, solution: Solution) -> Iterator[Block]:
        listed = "Given" if solution.find else "Symbols"
        for title, entries in ((listed, solution.given), ("To find", solution.find)):
            if entries:
                yield Block("entries", {"title": title, "rows": self._in_pairs(entries)})

    def working(
        self, sections: Sequence[Section], block_of: Callable[[Step], Block], sketches: Sequence[tuple[int, Block]] = ()
    ) -> Iterator[Block]:
        """Each sketch comes with the index of the section that it opens."""
        titled = sum(bool(section.title) for section in sections)
        count = 0
        for index, section in enumerate(sections):
            count += bool(section.title)
            number = count if section.title and titled > 1 else ""
            if section.title or (not index and [step.kind for step in section.steps] != ["answer"]):
                yield Block("section", {"number": number, "title": self.markup.prose(section.title or "Solution")})
            yield from (sketch for place, sketch in sketches if place == index)
            yield from map(block_of, section.steps)

    def heading(self, solution: Solution, anchor: str, marks: str) -> Block:
        """The question's number, title, marks and text."""
        spell = self.markup
        number, title = heading_of(solution)
        fields = {
            "anchor": anchor,
            "number": spell.text(number),
            "title": spell.prose(title),
            "label": spell.text(solution.id.rpartition("/")[2])
            if solution.title and not number and solution.sections
            else "",
            "room": 75 if solution.options else 55,
            "bookmark": spell.text(": ".join(filter(None, (number, title))).replace("$", "")),
            "marks": spell.text(marks),
            "paragraphs": spell.paragraphs(solution.text),
        }
        return Block("question", fields)

    def question(self, solution: Solution, anchor: str) -> Iterator[Block]:
        spell = self.markup
        yield self.heading(solution, anchor, marks_in_words(solution.marks))
        yield from self.own_figures(solution)
        if solution.options:
            yield self.options(solution.options)
        for note in solution.notes:
            yield Block("note", {"title": "Note", "text": spell.prose(note)})

    def options(self, options: Options, indent: int = 4) -> Block:
        spell, texts = self.markup, options.lettered
        longest = max(map(len, texts))
        across = 4 if longest < 20 else 2 if longest < 44 else 1
        fields = {
            "statements": [spell.prose(statement) for statement in options.statements],
            "lists": [[spell.prose(cell) for cell in row] for row in options.side_by_side],
            "rows": [[spell.prose(text) for text in texts[at : at + across]] for at in range(0, len(texts), across)],
            "indent": indent,
            "keep": False,
            "width": (160 - indent) // across,
        }
        return Block("options", fields)

    def figures(self, solution: Solution, answers: bool = True, small: bool = False) -> Iterator[Block]:
        """Its sketches. Its own figures come with its text."""
        for figure in solution.figures if self.sketches else ():
            yield self._sketch(figure, answers, _SMALL_SKETCH if small or solution.options else 1)

    def _sketch(self, figure: Figure, answers: bool, scale: float) -> Block:
        from solver.sketches import draft
        from solver.sketches.export import export

        name = f"{len(self.pictures) + 1}-{safe_name(figure.topic)}"
        path = f"{self.picture_folder}/{name}.{self.markup.picture_format}"
        pen = draft(figure, answers)
        if not answers:
            pen.placed = [at._replace(text=text) for at in pen.placed if (text := without_equations(at.text))]
        picture = export(pen, self.markup.picture_format)
        self.pictures[path] = picture.data
        words = sketch_in_words(figure.topic, [label.text for label in pen.placed])
        return self.placed(path, picture.width * scale, picture.aspect, words)

    def own_figures(self, solution: Solution) -> Iterator[Block]:
        for picture in solution.pictures:
            words = plain_prose(picture.caption) or "Figure for this question"
            yield self.placed(self.picture(picture), picture.width, picture.aspect, words, picture.caption)

    def placed(self, path: str, width: float, aspect: float, description: str, caption: str = "") -> Block:
        width = min(width, _WIDEST_PICTURE, _TALLEST_PICTURE / aspect)
        fields = {
            "path": path,
            "width": round(width, 1),
            "height": round(width * aspect, 1),
            "description": self.markup.text(description),
            "caption": self.markup.prose(caption),
        }
        return Block("figure", fields)

    def picture(self, picture: Picture) -> str:
        """The path by which the source names it."""
        data, suffix = picture.data, picture.format
        if suffix == "svg" and self.markup.picture_format == "pdf":
            data, suffix = svg_as_pdf(data), "pdf"
        path = f"{self.picture_folder}/{len(self.pictures) + 1}-picture.{suffix}"
        self.pictures[path] = data
        return path

    def step(self, step: Step) -> Block:
        spell = self.markup
        why, table = reason_and_table(step)
        if isinstance(step, Remark):
            title = step.title or {"conclusion": "Conclusion", "caution": "Caution"}.get(step.kind, "")
            if not title and step.kind == "point":
                marks = spell.text(format_marks(step.marks))
                return Block(
                    "remark",
                    {"text": spell.prose(step.why), "marks": marks, "point": True, "keep": False},
                )
            rows, why = [Row(words=step.why)], ""
            if table and not step.why:
                rows, table = [Row(words=f"{table.title}:")], table._replace(title="")
        else:
            title, rows = step.title, rows_of(step, spell)
        if isinstance(step, Answer):
            chosen = Row(words=f"({step.letter}) {step.wording}", boxed=True)
            rows = [chosen] if len(step.wording) < _ROOM_FOR_A_REASON else rows
        elif isinstance(step, Check):
            sides = "".join(f"{value.symbol[:4]} = {value} < " for value in (step.left, step.right))
            fits = len(sides) + len(plain_prose(why)) < _ROOM_FOR_A_CHECK
            rows, why = [rows[0]._replace(words=why)] if fits else [rows[0], Row(words=why)], ""
        elif (
            isinstance(step, Choice | DerivationLine)
            and len(why) + len(rows[0].words or str(step.value or "")) < _ROOM_FOR_A_REASON
        ):
            rows, why = [rows[0]._replace(aside=spell.prose(why))], ""
        return self.step_of(step, title, rows, why, table)

    def step_of(
        self, step: Step, title: str, rows: Sequence[Row], why: str = "", table: Excerpt | None = None, lines: int = 0
    ) -> Block:
        """`lines` are ruled for the student to write on."""
        spell = self.markup
        fields = {
            "title": spell.prose(title),
            "rows": [self._spelt(row) if row.lead or row.words else row for row in rows],
            "why": spell.prose(why),
            "table": table and self._table(table),
            "lines": lines,
            "marks": spell.text(format_marks(step.marks)),
            "closes": step.kind in ("answer", "remark") and not step.table,
            "keep": False,
            "apart": step.kind in ("assumption", "caution"),
            "strong": step.kind in ("trial", "conclusion", "point", "answer"),
        }
        return Block("step", fields)

    def _spelt(self, row: Row) -> Row:
        head, pieces, result, lead, words, boxed, aside = row
        return Row(head, pieces, result, self.markup.prose(lead), self.markup.prose(words), boxed, aside)

    def _table(self, table: Excerpt) -> dict[str, Any]:
        spell = self.markup
        rows = [[spell.prose(cell) for cell in row] for row in (table.header, *table.rows)]
        tall = any(re.search(r"\$[^$]*/[^$]*\$", cell) for row in table.rows for cell in row)
        return {"title": spell.prose(table.title), "header": rows[0], "rows": rows[1:], "tall": tall}

    def _in_pairs(self, entries: Sequence[Entry]) -> list[list[tuple[str, str]]]:
        """Two entries to a line, reading down the first column and then the second."""
        cells = [self._entry(entry) for entry in entries]
        half = (len(cells) + 1) // 2
        return [cells[index::half] for index in range(half)]

    def _entry(self, entry: Entry) -> tuple[str, str]:
        spell = self.markup
        parts = [spell.inline(spell.name(entry.symbol))] if entry.symbol else []
        if entry.text:
            parts.append(spell.inline(spell.formula(entry.formula)) if entry.formula else spell.text(entry.text))
        parts += [spell.inline(spell.amount(entry.value.printed, entry.value.unit))] if entry.value else []
        return spell.prose(entry.title), spell.escape(" =\u00a0").join(parts)
