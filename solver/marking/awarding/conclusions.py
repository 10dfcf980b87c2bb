"""The steps that have no value of their own: checks, conclusions, named choices and key points."""

from __future__ import annotations

import math
import re
from collections.abc import Sequence

from solver.marking.awarding.standing import Assessment, Charge, Standing
from solver.marking.names import stems
from solver.marking.naming.account import Account
from solver.marking.reading.claims import Reading
from solver.maths.evaluation import compare
from solver.trace.steps import Check, Choice, Step
from solver.trace.verdicts import EARNING, Quoted

_NEGATION = r"(?:\b(?:not|never|no|cannot)\b|n't)(?: \w+){0,2}? "
_FAILS = r"\b(?:unsafe|unsuitable|unsatisfactory|inadequate|fail(?:s|ure|ed)?|too (?:weak|high|low|small|hot))\b"
_PASSES = r"\b(?:safe(?:ly)?|satisfactory|suitable|adequate|sufficient|acceptable|ok)\b"
_OUTCOME = re.compile(
    rf"(?P<negation>{_NEGATION})?(?:(?P<fails>{_FAILS})|{_PASSES}(?! (?:load|stress|power|speed)))", re.I
)
_ONLY_SUPPOSES = re.compile(r"\b(?:if|unless|to be|must|should|would|will be|for (?:a )?safe\w*|against)\b", re.I)
_LINES_TO_CONCLUDE = 3


def says_it_passes(text: str) -> bool | None:
    """By the first clause that draws a conclusion; None if there is none."""
    for clause in re.split(r"[,;.]\s|\b(?:so|but|hence)\b", text):
        if (found := _OUTCOME.search(clause)) and not _ONLY_SUPPOSES.search(clause[: found.end()]):
            return bool(found["negation"]) == bool(found["fails"])
    return None


def add_conclusions(assessment: Assessment, account: Account, reading: Reading) -> None:
    own = account.model
    steps = [step for step in own.solution.steps if not step.rejected]
    for at, step in enumerate(steps):
        if isinstance(step, Check):
            standing = _check(step, assessment, account, reading)
        elif step.value:
            continue
        elif isinstance(step, Choice):
            standing = _named_choice(step, [assessment.standings.get(each.name) for each in steps[at:]], reading.lines)
        elif step.kind == "point":
            standing = _key_point(step, reading.prose or reading.lines)
        elif step.kind == "conclusion":
            made = [assessment.standings.get(each.name) for each in steps[:at] if isinstance(each, Check)] or list(
                assessment.standings.values()
            )
            standing = (
                Standing("correct")
                if any(each and each.credit for each in made)
                and (reading.prose or any(each.comment for each in reading.claims))
                else None
            )
        else:
            continue
        if standing:
            assessment.standings[step.name] = standing


def _check(step: Check, assessment: Assessment, account: Account, reading: Reading) -> Standing | None:
    standings, own = assessment.standings, account.model
    sides = own.sides_of(step)
    worked = [standings.get(side.name) for side in sides if side.role == "worked" and side.inputs]
    found = (
        [standings[step.name]]
        if step.name in standings
        else worked or [standings.get(side.name) for side in sides if side.step]
    )
    if not all(found) or not found or len(sides) < 2:
        return None
    if step.name in standings and standings[step.name].verdict not in EARNING:
        return standings[step.name]
    lines = [each.line for each in found if each and each.line]
    made = Standing(
        "carried" if any(each and each.verdict != "correct" for each in found) else "correct",
        min(each.credit for each in found if each),
        "Both sides are there.",
    )
    if not (lines and step.decisive):
        return made
    last = max(lines)
    left, right = (account.own[each.index] * each.unit.scale for each in sides)
    said = _conclusion_from(reading, last.number)
    is_all_its_own = all(each.role == "given" or each.name in account.named for each in sides)
    if (
        said is None
        or not is_all_its_own
        or math.isclose(left, right, rel_tol=0.02)
        or said == compare(step.wanted, left, right)
    ):
        return made
    reason = f"The values written {'do not meet' if said else 'meet'} the condition, but the answer says otherwise."
    assessment.charges.append(Charge(step.name, last, "formula", reason))
    return Standing("wrong", 1, reason, last, slip="formula")


def _conclusion_from(reading: Reading, start: int) -> bool | None:
    """What this line and those that follow, up to the next result, make of a check."""
    results = (claim.line.number for claim in reading.claims if claim.line.number > start and claim.has_working)
    end = min(results, default=math.inf)
    following = [line.text for line in reading.lines if start <= line.number < end][:_LINES_TO_CONCLUDE]
    said = {each for text in following if (each := says_it_passes(text)) is not None}
    return said.pop() if len(said) == 1 else None


def _named_choice(step: Choice, later: Sequence[Standing | None], lines: Sequence[Quoted]) -> Standing | None:
    """A part is chosen by naming it, or by working with its values. A method is chosen by using it."""
    mention = next((line for line in lines if re.search(rf"\b{re.escape(step.option)}\b", line.text, re.I)), None)
    is_used = any(each and each.credit and each.stated_in for each in later)
    if (mention and any(map(str.isdigit, step.option))) or (is_used and not step.asked):
        return Standing("correct", reason=f"The answer takes {step.wording}." if mention else "", line=mention)
    selects = [line for line in lines if re.search(r"\b(?:select|choose|use|take|adopt|provide)", line.text, re.I)]
    if is_used and selects:
        return Standing("correct", reason="The answer makes its own choice.", line=selects[-1])
    best = _best_sentence(f"{step.title} {step.wording}", lines)
    return Standing("confirm", 0, "A person must read this.", best) if best else None


def _key_point(step: Step, lines: Sequence[Quoted]) -> Standing | None:
    if best := _best_sentence(f"{step.title} {step.why}", lines):
        return Standing("confirm", 0, "A person must read this. The sentence shown fits it best.", best)
    return Standing("confirm", 0, "A person must read this. No sentence has its words.") if lines else None


def _best_sentence(point: str, lines: Sequence[Quoted]) -> Quoted | None:
    """The one that shares most of the point's words. A word that many sentences have counts for little."""
    sentences = [Quoted(line.number, each) for line in lines for each in re.split(r"(?<=[a-z]{2}[.;?!])\s+", line.text)]
    counts = {word: sum(word in stems(each.text) for each in sentences) for word in stems(point)}
    fits = [(sum(1 / counts[word] for word in stems(each.text) if word in counts), each) for each in sentences]
    fit, best = max(fits, key=lambda each: each[0], default=(0, None))
    return best if fit else None
