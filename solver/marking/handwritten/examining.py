"""Marking an answer that has hand-written lines."""

import re
from collections.abc import Sequence
from dataclasses import replace

from solver.marking.digits import digits_of, is_distinctive
from solver.marking.handwritten.caution import Caution
from solver.marking.handwritten.evidence import Evidence, wanted_values
from solver.marking.handwritten.sheet import Sheet, quoted
from solver.marking.handwritten.spots import Match, Spot
from solver.marking.marker import Examined, Marker
from solver.marking.model.targets import Target
from solver.marking.naming.account import Account
from solver.marking.reading.reader import read_answer
from solver.marking.relevance import uses_other_data
from solver.trace.script import Page, Script
from solver.trace.verdicts import MarkedAnswer, Quoted

NOT_READ = "No sure answer to this was read from the handwriting."
_MOST_ROUNDS = 5


def mark_handwritten(marker: Marker, script: Script, own: Sequence[Quoted]) -> MarkedAnswer:
    """Each round marks the lines, and then looks among the doubtful numbers for the values that were not found.

    A better reading of one result changes what is carried to the next, hence the rounds.
    """
    numbers = {line.number for line in own}
    sheet = Sheet([line for line in script.lines if line.number in numbers], marker.settings.tolerance)
    pages = [page for page in script.pages if _may_hold_part_of(page, numbers)]
    unread = [line for page in pages for line in page.lines if not line.legible and not line.is_certain]
    first = next((each for line in sheet.lines.values() for each in quoted(line)), None)
    if marker.solution.options:
        answer = marker.mark(sheet.quoted())
        return (
            answer
            if answer.awarded and not unread
            else marker.left_to_a_person(NOT_READ, answer.items[0].line or first)
        )
    examined = _examined(marker, sheet)
    for _ in range(_MOST_ROUNDS):
        if not _takes_better_readings(sheet, examined.account):
            break
        examined = _examined(marker, sheet)
    if uses_other_data(examined.account):
        return marker.off_the_question(sheet.quoted())
    Caution(Evidence(sheet, examined, unread)).apply()
    listed = [line for line in examined.reading.unread if sheet.lines[line.number].is_certain]
    return replace(marker.awarded(examined.assessment, examined.account), unread=tuple(listed))


def _examined(marker: Marker, sheet: Sheet) -> Examined:
    """Working is read less surely than results, so what cannot be read or does not give a right result is passed."""
    reading = read_answer(sheet.quoted())
    for claim in reading.claims:
        claim.has_formula |= claim.line in reading.unread and claim.line.text.count("=") > 1
    examined = marker.examine(reading)
    account = examined.account
    misread = [
        claim
        for claim, checked, finding in zip(reading.claims, account.checks, account.findings, strict=False)
        if claim.line.number in sheet.spots
        and (checked.false_working or (finding.slip and finding.slip.number_is_right and checked.fault))
    ]
    for claim in misread:
        claim.arithmetic, claim.has_formula = None, True
    return marker.examine(reading) if misread else examined


def _may_hold_part_of(page: Page, answer: set[int]) -> bool:
    read = {line.number for line in page.lines if line.wording}
    return not read or not answer or not read.isdisjoint(answer)


def _takes_better_readings(sheet: Sheet, account: Account) -> bool:
    """Only a clear match is taken. A near one may be the student's slip, from which later steps carry."""
    earning = {
        line: found.target for line in account.lines if (found := account.finding(line)).kind in ("right", "chosen")
    }
    settled = {sheet.spot_of(line.claim) for line in earning}
    claimed = {sheet.spot_of(line.claim) for line in account.lines}
    lacking = [target for target in account.model.steps if target not in earning.values()]
    known = [target for target in (*account.model.givens, *account.model.steps) if is_distinctive(target.exact)]
    count = len(sheet.taken) + len(sheet.set_apart)
    for spot in (spot for spots in sheet.spots.values() for spot in spots if spot not in settled):
        is_a_result = spot in sheet.results
        targets = lacking if is_a_result else [] if spot.is_sure else known
        if not (clear := _clear_match(sheet, spot, targets, account)):
            continue
        match, target = clear
        if spot not in sheet.taken and match.reading.text != spot.line.text[spot.start : spot.end]:
            sheet.taken[spot] = match.reading
        elif is_a_result and "=" in spot.line.text[: spot.start] and len(digits_of(match.reading.value)) > 1:
            # The edge of a box round a pure number is often read as a unit of one letter.
            has_a_stray_letter = not target.unit.text and re.fullmatch(r"\s*[A-Za-z]\W*", spot.after)
            if has_a_stray_letter or spot not in claimed:
                sheet.set_apart[spot] = not has_a_stray_letter
    return len(sheet.taken) + len(sheet.set_apart) > count


def _clear_match(sheet: Sheet, spot: Spot, targets: Sequence[Target], account: Account) -> tuple[Match, Target] | None:
    for target in targets:
        match = sheet.match(spot, wanted_values(target, account), target.unit)
        if match and match.is_clear:
            return match, target
    return None
