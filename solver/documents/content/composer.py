"""The blocks that several kinds of document share: a question, its figures, and its working step by step."""

from __future__ import annotations

import re
from collections.abc import Callable, Iterable, Iterator, Sequence
from dataclasses import dataclass, field
from itertools import pairwise
from typing import Any

from solver.documents.content.numbering import heading_of, label_of
from solver.documents.content.posing import without_equations
from solver.documents.lines import Row, reason_and_table, rows_of
from solver.documents.typesetting.engines import name_for_tex, svg_as_pdf
from solver.documents.typesetting.markup import Markup
from solver.documents.typesetting.templating import Block
from solver.documents.wording import format_marks, marks_in_words
from solver.maths.prose import plain_prose
from solver.trace.solution import Entry, Figure, Options, Picture, Section, Solution
from solver.trace.steps import Answer, Check, Choice, DerivationLine, Excerpt, Remark, Step

_WIDEST_PICTURE, _TALLEST_PICTURE, _TEXT_WIDTH = 158.0, 170.0, 160
LINE_HEIGHT, TITLE_WIDTH, _SMALL_LETTER = 4.4, 40, 1.6
_ROOM_FOR_A_QUESTION, _ROOM_WITH_OPTIONS, _MOST_ROOM = 55, 75, 140
"""A question starts a new page unless so much of the present one is left. All these are in millimetres."""
_LINE_LENGTH, _ROOM_FOR_A_REASON, _ROOM_FOR_A_CHECK, _ROOM_FOR_A_VALUE = 100, 58, 72, 18
_LONGEST_FOUR_ACROSS, _LONGEST_TWO_ACROSS = 19, 43
"""In characters. The last two are for the options of a multiple-choice question."""
_SMALL_SKETCH = 0.75


@dataclass
class Composer:
    """Makes blocks in one markup, and gathers the picture files that they name."""

    markup: Markup
    picture_folder: str = "figures"
    sketches: bool = True
    """Without, nothing slow is drawn or opened: no sketch, no chart, and no page of a student's."""
    pictures: dict[str, bytes] = field(default_factory=dict)

    def title(
        self,
        title: str,
        subtitle: str = "",
        facts: Sequence[str] = (),
        kind: str = "",
        instructions: Sequence[str] = (),
    ) -> Block:
        spell = self.markup
        fields = {
            "title": spell.prose(title),
            "subtitle": spell.prose(subtitle),
            "kind": spell.text(kind),
            "facts": list(map(spell.text, facts)),
            "instructions": list(map(spell.prose, instructions)),
        }
        return Block("title", fields)

    def section(self, title: str, number: int | None = None) -> Block:
        return Block("section", {"number": number or "", "title": self.markup.prose(title)})

    def note(self, title: str, spelt: str) -> Block:
        """Its text comes already spelt, since some is prose and some, such as a student's line, must stay as typed."""
        return Block("note", {"title": self.markup.text(title), "text": spelt})

    def solution(self, solution: Solution, anchor: str) -> list[Block]:
        """The question and its whole working. A block with `keep` stays on one page with the next."""
        blocks = list(self._solution(solution, anchor))
        blocks[0].fields["room"] = max(blocks[0].fields["room"], _room_for_the_sketch(solution, blocks))
        for block, after in pairwise(blocks):
            closes = after.template in ("results", "sources") or after.fields.get("closes", False)
            block.fields["keep"] = closes or block.fields.get("opens", False)
        return blocks

    def _solution(self, solution: Solution, anchor: str) -> Iterator[Block]:
        yield from self.question(solution, anchor)
        yield from self.data(solution)
        places = [0, *(_first_section(figure, solution) for figure in solution.figures[1:])]
        sketches = list(zip(places, self.figures(solution), strict=False))
        yield from (sketch for place, sketch in sketches if not place)
        yield from self.working(solution.sections, self.step, [each for each in sketches if each[0]])
        if solution.results:
            failing = "The design fails a check; see the working above." if solution.failed_checks else ""
            rows = self._in_pairs(solution.results)
            yield Block("results", {"rows": rows, "verdict": self.markup.text(failing), "keep": False})
        if solution.tables:
            sources = [self.markup.prose(f"{table.title}: {table.source}") for table in solution.tables]
            yield Block("sources", {"sources": sources})

    def data(self, solution: Solution) -> Iterator[Block]:
        listed = "Given" if solution.find else "Symbols"
        for title, entries in ((listed, solution.given), ("To find", solution.find)):
            if entries:
                yield Block(
                    "entries", {"title": title, "rows": self._in_pairs(entries), "width": _title_width(entries)}
                )

    def working(
        self, sections: Sequence[Section], block_of: Callable[[Step], Block], sketches: Sequence[tuple[int, Block]] = ()
    ) -> Iterator[Block]:
        """Each sketch comes with the index of the section that it opens."""
        titled = sum(bool(section.title) for section in sections)
        count = 0
        for index, section in enumerate(sections):
            count += bool(section.title)
            if section.title or (not index and [step.kind for step in section.steps] != ["answer"]):
                yield self.section(section.title or "Solution", count if section.title and titled > 1 else None)
            yield from (sketch for place, sketch in sketches if place == index)
            yield from map(block_of, section.steps)

    def heading(self, solution: Solution, anchor: str, marks: str) -> Block:
        """The question's number, title, marks and text."""
        spell = self.markup
        number, title = heading_of(solution)
        # A worked question that has only a title also shows its id, by which it can be asked for.
        label = label_of(solution) if solution.title and not number and solution.sections else ""
        fields = {
            "anchor": anchor,
            "number": spell.text(number),
            "title": spell.prose(title),
            "label": spell.text(label),
            "room": _ROOM_WITH_OPTIONS if solution.options else _ROOM_FOR_A_QUESTION,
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
            yield self.note("Note", spell.prose(note))

    def options(self, options: Options, indent: int = 4) -> Block:
        spell, texts = self.markup, options.lettered
        longest = max(map(len, texts))
        across = 4 if longest <= _LONGEST_FOUR_ACROSS else 2 if longest <= _LONGEST_TWO_ACROSS else 1
        fields = {
            "statements": [spell.prose(statement) for statement in options.statements],
            "lists": [[spell.prose(cell) for cell in row] for row in options.side_by_side],
            "rows": [[spell.prose(text) for text in texts[at : at + across]] for at in range(0, len(texts), across)],
            "indent": indent,
            "keep": False,
            "width": (_TEXT_WIDTH - indent) // across,
        }
        return Block("options", fields)

    def figures(self, solution: Solution, answers: bool = True, small: bool = False) -> Iterator[Block]:
        """Its sketches. Its own figures come with its text."""
        for figure in solution.figures if self.sketches else ():
            yield self._sketch(figure, answers, _SMALL_SKETCH if small or solution.options else 1)

    def _sketch(self, figure: Figure, answers: bool, scale: float) -> Block:
        from solver.sketches import draft
        from solver.sketches.export import export

        pen = draft(figure, answers)
        if not answers:
            pen.placed = [at._replace(text=text) for at in pen.placed if (text := without_equations(at.text))]
        picture = export(pen, self.markup.picture_format)
        words = _sketch_in_words(figure.topic, [label.text for label in pen.placed])
        return self.figure(picture._replace(width=picture.width * scale), words, figure.topic)

    def own_figures(self, solution: Solution) -> Iterator[Block]:
        for picture in solution.pictures:
            yield self.figure(picture, plain_prose(picture.caption) or "Figure for this question", f"of-{solution.id}")

    def figure(self, picture: Picture, description: str, name: str = "picture") -> Block:
        """`description` is for a reader who cannot see it, and `name` goes into the name of its file."""
        width = min(picture.width, _WIDEST_PICTURE, _TALLEST_PICTURE / picture.aspect)
        fields = {
            "path": self.add_picture(picture, name),
            "width": round(width, 1),
            "height": round(width * picture.aspect, 1),
            "description": self.markup.text(description),
            "caption": self.markup.prose(picture.caption),
        }
        return Block("figure", fields)

    def add_picture(self, picture: Picture, name: str = "picture") -> str:
        """Returns the path by which the source names it."""
        data, suffix, name = picture.data, picture.format, name_for_tex(name)
        if suffix == "svg" and self.markup.picture_format == "pdf":
            data, suffix = svg_as_pdf(data, name), "pdf"
        path = f"{self.picture_folder}/{len(self.pictures) + 1}-{name}.{suffix}"
        self.pictures[path] = data
        return path

    def step(self, step: Step) -> Block:
        why, table = reason_and_table(step)
        if isinstance(step, Remark):
            return self._remark(step, table)
        rows, why = _compacted(step, rows_of(step, self.markup), why, self.markup)
        return self.step_of(step, step.title, rows, why, table)

    def _remark(self, step: Remark, table: Excerpt | None) -> Block:
        spell = self.markup
        if step.kind == "point" and not step.title:
            marks = spell.text(format_marks(step.marks))
            return Block("point", {"text": spell.prose(step.why), "marks": marks, "keep": False})
        title = step.title or {"conclusion": "Conclusion", "caution": "Caution"}.get(step.kind, "")
        if table and not step.why:
            return self.step_of(step, title, [Row(words=f"{table.title}:")], table=table._replace(title=""))
        return self.step_of(step, title, [Row(words=step.why)], table=table)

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
            "opens": step.kind == "assumption",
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


def _compacted(step: Step, rows: list[Row], why: str, spell: Markup) -> tuple[list[Row], str]:
    """The rows with a short reason or answer moved up into them, and the reason if it must still follow."""
    if isinstance(step, Answer) and len(step.wording) < _ROOM_FOR_A_REASON:
        return [Row(words=f"({step.letter}) {step.wording}", boxed=True)], why
    if isinstance(step, Check):
        sides = "".join(f"{value.symbol[:4]} = {value} < " for value in (step.left, step.right))
        fits = len(sides) + len(plain_prose(why)) < _ROOM_FOR_A_CHECK
        return [rows[0]._replace(words=why)] if fits else [rows[0], Row(words=why)], ""
    is_one_row = isinstance(step, Choice | DerivationLine)
    if is_one_row and len(why) + len(rows[0].words or str(step.value or "")) < _ROOM_FOR_A_REASON:
        return [rows[0]._replace(aside=spell.prose(why))], ""
    return rows, why


def _title_width(entries: Sequence[Entry]) -> int:
    """Titles give up room that they do not need to a value that would otherwise wrap."""
    if all(len(f"{each.symbol[:2]} = {each.text} {each.value or ''}") < _ROOM_FOR_A_VALUE for each in entries):
        return TITLE_WIDTH
    needed = round(_SMALL_LETTER * max(len(plain_prose(each.title)) for each in entries))
    return min(max(needed, TITLE_WIDTH // 2), TITLE_WIDTH)


def _room_for_the_sketch(solution: Solution, blocks: Sequence[Block]) -> int:
    """About what keeps the text and the givens on one page with the first figure, in millimetres."""
    height = next((block.fields["height"] for block in blocks if block.template == "figure"), 0)
    lines = sum(len(text) // _LINE_LENGTH + 1 for text in (solution.text, *solution.notes))
    lines += sum(len(block.fields["rows"]) + 2 for block in blocks if block.template == "entries")
    return min(round(height + LINE_HEIGHT * lines) + 20, _MOST_ROOM) if height else 0


def _first_section(figure: Figure, solution: Solution) -> int:
    """Where the working of the part that it shows begins."""
    keys = {value.key for value in figure.printed.values()}
    own = (step.name for step in solution.steps if step.value and step.value.key in keys)
    part = next(own, "").partition(".")[0] + "."
    return next((at for at, (_, steps) in enumerate(solution.sections) if steps and steps[0].name.startswith(part)), 0)


def _sketch_in_words(topic: str, labels: Iterable[str]) -> str:
    """It is made from the labels, so it gives away no more than the drawing does."""
    written = "; ".join(dict.fromkeys(plain_prose(label).replace("_", " ") for label in labels))
    return f"Sketch: {topic.replace('-', ' ')}." + (f" Labels: {written}." if written else "")
