"""The review file: what was read from a script, with a person's corrections and marks."""

from __future__ import annotations

import json
import re
from collections.abc import Iterator
from dataclasses import replace
from itertools import count
from pathlib import Path

from solver.bank.fields import Field, Record
from solver.bank.yaml_file import read_yaml
from solver.errors import InputError
from solver.files.writing import write_whole
from solver.maths.numbers import split_number
from solver.trace.script import Box, Decision, Doubt, Line, Page, Script

FORMAT = 2
"""In format 1, `marks` held what `step_marks` holds now."""
_ROOM = 16
"""Times the limits on a question file, so that the review of the longest answer can be opened again."""
_HEADING = """\
# What Stepmark read from a script. Edit it, and run the same command again: the pages are not read a second time.
#
# To correct a line, change its text under `lines`. It is then marked as if it had been typed.
# To say that a doubtful line was read rightly, add its number to `confirmed`.
# To set an item's marks, name the question and the item under `marks`, as the report does:
#   marks:
#     quiz/spring:
#       wire_diameter: 1.5
#       free_length: {marks: 0, note: The clearance is left out.}
"""
_CONTROL = re.compile("[\x00-\x08\x0a-\x1f\ufdd0-\ufdef]")
_FACTS = re.compile(
    r"(?P<kind>typed|hand|unread)(?P<box>(?: [0-9]{1,4}){4})?(?P<doubts>(?:; [0-9]+-[0-9]+(?: \S+=[0-9.]+)*)*)"
)
_UNDO_IT = "Undo the change to this part, or delete the file to have the pages read again."


def _quoted(value: object) -> str:
    """JSON is YAML, once the characters that YAML or a text editor would change are escaped."""
    text = json.dumps(_CONTROL.sub(" ", value) if isinstance(value, str) else value, ensure_ascii=False)
    return re.sub(
        r"[^ -~]", lambda odd: odd[0] if odd[0].isprintable() and odd[0] not in "“‘" else _escaped(odd[0]), text
    )


def _escaped(character: str) -> str:
    return "\ufffd" if "\ud800" <= character <= "\udfff" else f"\\U{ord(character):08x}"


def save_review(path: Path, script: Script) -> None:
    write_whole(path, (_HEADING + "".join(f"{row}\n" for row in _rows(script))).encode())


def _rows(script: Script) -> Iterator[str]:
    yield f"format: {FORMAT}"
    yield "\nmarks:"
    yield from _decision_rows(script, on_steps=False)
    if on_steps := list(_decision_rows(script, on_steps=True)):
        yield from (
            "\n# Marks for single steps, each out of that step's share of the question.\nstep_marks:",
            *on_steps,
        )
    confirmed = [
        line.number for line in script.lines if line.correction is not None and _alike(line.wording, line.text)
    ]
    yield f"\nconfirmed: {confirmed}"
    yield "\nlines:"
    for page in script.pages:
        yield f"  # {_quoted(page.file.name)[1:-1]}" + f", page {page.index}" * bool(page.index)
        for line in page.lines:
            if line.wording or line.text or line.handwritten:
                yield f"  {line.number}: {_quoted(line.wording)}" + "  # hard to read" * (not line.legible)
    yield "\n# The rest is what the reader saw. Leave it as it is.\npages:"
    for page in script.pages:
        yield f"  - file: {_quoted(page.file.name)}"
        facts = {"digest": page.digest, "page": page.index, "turn": page.turn, "fault": page.fault}
        yield from (f"    {key}: {_quoted(value)}" for key, value in facts.items() if value)
        yield "    read:"
        yield from (f"      {line.number}: [{_quoted(line.text)}, {_quoted(_facts(line))}]" for line in page.lines)


def _decision_rows(script: Script, on_steps: bool) -> Iterator[str]:
    for question, decisions in script.decisions.items():
        own = {name: each for name, each in decisions.items() if each.is_on_a_step == on_steps}
        if own:
            yield f"  {_quoted(question)}:"
        for name, (marks, note, *_) in own.items():
            yield f"    {_quoted(name)}: " + (f"{{marks: {marks:g}, note: {_quoted(note)}}}" if note else f"{marks:g}")


def _alike(text: str, other: str) -> bool:
    return text.split() == other.split()


def _facts(line: Line) -> str:
    """Its kind, its box, and each doubt's span and rivals. As one value, since a long script has very many."""
    kind = "unread" if not line.legible else "hand" if line.handwritten else "typed"
    doubts = (
        " ".join([f"{start}-{end}", *(f"{rival.replace(' ', '')}={margin:g}" for rival, margin in rivals.items())])
        for start, end, rivals in line.doubts
    )
    return "; ".join([" ".join([kind, *(str(round(edge)) for edge in line.box or ())]), *doubts])


def load_review(path: Path) -> Script:
    record = _in_this_format(read_yaml(path, _ROOM))
    edited = {_line_number(field, key): field for key, field in record["lines"].entries().items()}
    confirmed = {_line_number(field, field.word()): field for field in record["confirmed"].words()}

    def corrected(number: int, read: Field) -> Line:
        line = _line(number, read)
        if edited and number not in edited:
            return replace(line, correction="" if line.text.strip() or number in confirmed else None)
        if edited and not _alike(edited[number].text(), line.text):
            return replace(line, correction=edited[number].text())
        return replace(line, correction=line.text) if number in confirmed else line

    pages = []
    for item in record["pages"].items():
        page = item.record(("file", "digest", "page", "turn", "fault", "read"))
        lines = tuple(corrected(_line_number(read, key), read) for key, read in page["read"].entries().items())
        index, turn = round(_number(page["page"])), _number(page["turn"])
        pages.append(Page(Path(page["file"].text()), page["digest"].word(), index, lines, turn, page["fault"].text()))
    script = Script(tuple(pages), _decisions(record))
    numbers = {line.number for line in script.lines}
    for number, field in (edited | confirmed).items():
        if number not in numbers:
            raise field.error(f"there is no line {number}", "Add the text to a line beside it, after a semicolon.")
    return script


def _in_this_format(whole: Field) -> Record:
    keys = {key.lower(): field for key, field in whole.value.items()} if isinstance(whole.value, dict) else {}
    if (stated := keys.get("format")) and stated.word() not in ("1", str(FORMAT)):
        raise stated.error(f"this Stepmark reads format {FORMAT}, not {stated.word()}", "Update Stepmark.")
    if not {"format", "pages"} <= keys.keys():
        fix = "Name the file that `check` wrote, or one that is not there yet."
        raise whole.error("this is not a review file", fix)
    return whole.record(("format", "marks", "step_marks", "confirmed", "lines", "pages"))


def _line_number(field: Field, text: str) -> int:
    if not re.fullmatch(r"[0-9]{1,6}", text):
        raise field.error(f"'{text}' is not a line's number", 'Write a line as in 12: "d = 5.3 mm".')
    return int(text)


def _number(field: Field, fix: str = _UNDO_IT) -> float:
    try:
        number, _, rest = split_number(field.word() or "0")
    except InputError:
        rest = field.word()
    if rest:
        raise field.error(f"'{field.word()}' is not a number", fix)
    return number


def _line(number: int, read: Field) -> Line:
    parts = [each.value for each in read.items() if isinstance(each.value, str)]
    damaged = read.error(f"the reading of line {number} is damaged", _UNDO_IT)
    if len(parts) != 2 or not (facts := _FACTS.fullmatch(parts[1])):
        raise damaged
    box, doubts = Box(*map(int, facts["box"].split())) if facts["box"] else None, []
    try:
        for span, *rivals in map(str.split, facts["doubts"].split("; ")[1:]):
            start, end = map(int, span.split("-"))
            margins = {rival: float(margin) for rival, _, margin in (each.rpartition("=") for each in rivals)}
            doubts.append(Doubt(start, end, margins))
    except ValueError:
        raise damaged from None
    is_a_box = box is None or (min(box.width, box.height) >= 0 and max(box) <= 1000)
    if not is_a_box or not all(doubt.start < doubt.end <= len(parts[0]) for doubt in doubts):
        raise damaged
    return Line(parts[0], number, box, tuple(doubts), facts["kind"] != "typed", facts["kind"] != "unread")


def _decisions(record: Record) -> dict[str, dict[str, Decision]]:
    def decision(field: Field, is_on_a_step: bool) -> Decision:
        parts = field.record(("marks", "note")) if isinstance(field.value, dict) else None
        marks = parts.required("marks", "1") if parts else field
        if not marks.value:
            raise field.error(f"{field.key} has no marks", "Write a number, such as 1.5, or remove the line.")
        note = parts["note"].word() if parts else ""
        return Decision(_number(marks, "Write a number, such as 1.5."), note, field.place, is_on_a_step)

    found: dict[str, dict[str, Decision]] = {}
    for key in ("step_marks", "marks"):
        on_steps = key == "step_marks" or record["format"].word() == "1"
        for question, own in record[key].entries().items():
            found.setdefault(question, {}).update(
                {name: decision(each, on_steps) for name, each in own.entries().items()}
            )
    return found


def keep_a_copy(path: Path) -> Path:
    copy = next(each for number in count(1) if not (each := path.with_name(f"{path.name}.{number}.old")).exists())
    write_whole(copy, path.read_bytes())
    return copy
