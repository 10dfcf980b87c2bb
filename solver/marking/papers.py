"""Marking a whole script, for one question or for a paper with its choices."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace

from solver.marking.decisions import with_decisions
from solver.marking.handwritten.examining import NOT_READ, mark_handwritten
from solver.marking.handwritten.sheet import quoted
from solver.marking.marker import Marker
from solver.marking.reading.labels import label_of
from solver.marking.relevance import look_alike
from solver.marking.splitting import split_script
from solver.trace.script import Script
from solver.trace.solution import full_question
from solver.trace.verdicts import MarkedAnswer, Quoted, Report


def mark_script(markers: Sequence[Marker], script: Script) -> Report:
    lines = [each for line in script.lines for each in quoted(line)]
    doubtful = {line.number for line in script.lines if not line.is_certain}

    def mark(marker: Marker, own: Sequence[Quoted]) -> MarkedAnswer:
        is_handwritten = any(line.number in doubtful for line in own) or (bool(doubtful) and len(markers) == 1)
        return mark_handwritten(marker, script, own) if is_handwritten else marker.mark(own)

    labels = {(label.number, label.part) for line in lines if (label := label_of(line.text)) and label.sure}
    if len(markers) == 1 and len(labels) < 2:
        return Report(with_decisions([mark(markers[0], lines)], script.decisions), script=script)
    shares, strays = split_script(lines, markers)
    results = {marker: mark(marker, own) for marker, own in shares.items()}
    notes = [note for stray in strays if (note := _place_stray(stray, markers, results))]
    answers = [results.get(marker) or marker.unanswered("No answer to this question was found.") for marker in markers]
    if doubtful and (strays or any(page.has_unread_writing for page in script.pages) or not shares):
        counted = with_choices_applied(with_decisions(answers, script.decisions))
        answers = [
            replace(marker.left_to_a_person(NOT_READ, None, answer.notes), attempted=answer.attempted)
            if choice.counted and all(step.verdict == "missing" for step in answer.steps)
            else answer
            for marker, answer, choice in zip(markers, answers, counted, strict=True)
        ]
    return Report(with_choices_applied(with_decisions(answers, script.decisions)), tuple(notes), script=script)


def _place_stray(stray: Sequence[Quoted], markers: Sequence[Marker], results: dict[Marker, MarkedAnswer]) -> str:
    """Working from other data is put down to an unanswered question on its topic. Returns a note for the report."""
    other = look_alike(stray)
    topic = other.fields["topic"].word() if other else ""
    kin = [marker for marker in markers if topic and marker.question.fields["topic"].word() == topic]
    unanswered = [each for each in kin if each not in results or not any(step.line for step in results[each].steps)]
    if unanswered:
        results[unanswered[0]] = unanswered[0].off_the_question(stray)
    elif len(markers) == 1:
        return ""
    like = f" They look like an answer to {other.id}." if other else ""
    return f"Lines {stray[0].number} to {stray[-1].number} answer none of these questions.{like}"


def with_choices_applied(answers: list[MarkedAnswer]) -> list[MarkedAnswer]:
    """Of the full questions of a module, those with the most marks count."""
    left_out: dict[str, str] = {}
    for paper in dict.fromkeys(answer.solution.paper for answer in answers if answer.solution.paper):
        by_number: dict[str, list[MarkedAnswer]] = {}
        for answer in (each for each in answers if each.solution.paper == paper):
            by_number.setdefault(full_question(answer.id.rpartition("/")[2]), []).append(answer)
        for module in paper.modules:
            questions = [by_number[number] for number in module.questions if number in by_number]
            questions.sort(key=_standing, reverse=True)
            note = f"Not counted: {module.title or 'its module'} takes the best {module.answer} of its questions."
            for parts in questions[module.answer :]:
                awarded, pending, _ = _standing(parts)
                may_overtake = awarded + pending > _standing(questions[module.answer - 1])[0]
                left_out |= {each.id: note + " Its pending marks could change that." * may_overtake for each in parts}
    return [
        replace(answer, counted=False, notes=(*answer.notes, left_out[answer.id]) if answer.attempted else answer.notes)
        if answer.id in left_out
        else answer
        for answer in answers
    ]


def _standing(parts: Sequence[MarkedAnswer]) -> tuple[float, float, int]:
    return (
        sum(each.awarded for each in parts),
        sum(each.pending for each in parts),
        sum(each.attempted for each in parts),
    )
