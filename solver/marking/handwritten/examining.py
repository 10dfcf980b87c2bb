"""Marking an answer that has hand-written lines."""

import re
from collections.abc import Sequence
from dataclasses import replace

from solver.marking.assessment import Assessment
from solver.marking.digits import digits_of, is_distinctive
from solver.marking.handwritten.caution import Caution, queried
from solver.marking.handwritten.evidence import Evidence, wanted_values
from solver.marking.handwritten.sheet import Sheet
from solver.marking.handwritten.spots import Match, Spot
from solver.marking.marker import Marker
from solver.marking.scheme import Target
from solver.trace.script import Line, Page, Script
from solver.trace.verdicts import EARNING, MarkedAnswer, Quoted

_MOST_ROUNDS = 5


def mark_handwritten(marker: Marker, script: Script, own: Sequence[Quoted]) -> MarkedAnswer:
    """Each round marks the lines, and then looks among the doubtful numbers for the values that were not found.

    A better reading of one result changes what is carried to the next, hence the rounds.
    """
    numbers = {line.number for line in own}
    sheet = Sheet([line for line in script.lines if line.number in numbers], marker.settings.tolerance)
    answer, assessment = marker.examine(sheet.quoted(), garbled=True)
    for _ in range(_MOST_ROUNDS):
        if not assessment or not _takes_better_readings(sheet, assessment):
            break
        answer, assessment = marker.examine(sheet.quoted(), garbled=True)
    pages = [page for page in script.pages if _may_hold_part_of(page, numbers)]
    unread = [line for page in pages for line in page.lines if not line.legible and not line.is_certain]
    if assessment:
        steps = Caution(Evidence(sheet, assessment, unread)).applied(answer.steps)
        listed = [line for line in answer.unread if sheet.lines[line.number].is_certain]
        return replace(answer, steps=tuple(steps), unread=tuple(listed))
    if answer.solution.options and not unread and all(step.verdict == "correct" for step in answer.steps):
        return answer
    return left_to_a_person(answer, next(iter(sheet.lines.values()), None))


def _may_hold_part_of(page: Page, answer: set[int]) -> bool:
    read = {line.number for line in page.lines if line.wording}
    return not read or not answer or not read.isdisjoint(answer)


def left_to_a_person(answer: MarkedAnswer, line: Line | None = None) -> MarkedAnswer:
    reason = "No sure answer to this was read from the handwriting."
    steps = (queried(step, reason, None if step.line else line) if step.marks else step for step in answer.steps)
    return replace(answer, steps=tuple(steps))


def _takes_better_readings(sheet: Sheet, assessment: Assessment) -> bool:
    """Only a clear match is taken. A near one may be the student's slip, from which later steps carry."""
    earning = {each: found.claim for each, found in assessment.written.items() if found.verdict in EARNING}
    settled = {sheet.spot_of(claim) for claim in (*earning.values(), *assessment.matching.accounted) if claim}
    claimed = {sheet.spot_of(claim) for claim in assessment.reading.claims}
    lacking = [target for target in assessment.scheme.steps if target not in earning]
    known = [target for target in assessment.scheme.by_key.values() if is_distinctive(target.value.printed)]
    count = len(sheet.taken) + len(sheet.set_apart)
    for spot in (spot for spots in sheet.spots.values() for spot in spots if spot not in settled):
        is_a_result = spot in sheet.results
        targets = lacking if is_a_result else [] if spot.is_sure else known
        if not (found := _clear_match(sheet, spot, targets, assessment)):
            continue
        match, target = found
        if spot not in sheet.taken and match.reading.text != spot.line.text[spot.start : spot.end]:
            sheet.taken[spot] = match.reading
        elif is_a_result and "=" in spot.line.text[: spot.start] and len(digits_of(match.reading.value)) > 1:
            # The edge of a box round a pure number is often read as a unit of one letter.
            has_a_stray_letter = not target.value.unit.text and re.fullmatch(r"\s*[A-Za-z]\W*", spot.after)
            if has_a_stray_letter or spot not in claimed:
                sheet.set_apart[spot] = not has_a_stray_letter
    return len(sheet.taken) + len(sheet.set_apart) > count


def _clear_match(
    sheet: Sheet, spot: Spot, targets: Sequence[Target], assessment: Assessment
) -> tuple[Match, Target] | None:
    for target in targets:
        tolerance = assessment.matching.tolerance_for(target)
        match = sheet.match(spot, wanted_values(target, assessment), target.value.unit, tolerance)
        if match and match.is_clear:
            return match, target
    return None
