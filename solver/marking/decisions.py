"""The marks that a person has set, in place of those that were worked out."""

from collections.abc import Mapping, Sequence
from dataclasses import replace

from solver.engine.marks import marks_by_step
from solver.errors import InputError, did_you_mean, warn
from solver.trace.script import Decision, Decisions
from solver.trace.verdicts import EARNING, MarkedAnswer, MarkedStep


def with_decisions(answers: Sequence[MarkedAnswer], decisions: Decisions) -> list[MarkedAnswer]:
    ids = [answer.id for answer in answers]
    by_id: dict[str, dict[str, Decision]] = {}
    for question, own in decisions.items():
        if meant := _meant(question, ids):
            by_id.setdefault(meant, {}).update(own)
        elif own:
            _warn_unused(next(iter(own.values())), f"{question} is not being marked", did_you_mean(question, ids))
    return [_decided(answer, by_id[answer.id]) if by_id.get(answer.id) else answer for answer in answers]


def worth_of_steps(answer: MarkedAnswer) -> dict[str, float]:
    """What each step is worth to a decision that is made on the step alone."""
    solution = answer.solution
    if answer.is_marked_by_step:
        return {step.name: step.marks for step in answer.steps}
    return marks_by_step(solution.steps, solution.marks, solution.fixed_marks)


def _meant(written: str, names: Sequence[str]) -> str | None:
    """Letter case counts only where it tells two names apart, as M from m."""
    alike = [name for name in names if name.casefold() == written.casefold()]
    return written if written in alike else alike[0] if len(alike) == 1 else None


def _decided(answer: MarkedAnswer, written: Mapping[str, Decision]) -> MarkedAnswer:
    worth, items = worth_of_steps(answer), {item.name: item for item in answer.items}
    on_items, on_steps, notes = dict[str, Decision](), dict[str, Decision](), []
    for name, decision in written.items():
        meant = _meant(name, list(dict.fromkeys([*items, *worth, *(step.name for step in answer.steps)])))
        if meant in items and (answer.is_marked_by_step or not decision.is_on_a_step):
            on_items[meant] = decision
        elif meant and any(meant in item.steps for item in answer.items):
            on_steps[meant] = decision
        elif meant or (decision.is_on_a_step and name.startswith("line_")):
            said = f": {decision.note}" if decision.note else "."
            notes.append(
                f"Look again: {name} has no marks in the scheme, and a person gave it {decision.marks:g}{said}"
            )
        else:
            _warn_unused(decision, f"{answer.id} has no step {name}", did_you_mean(name, [*items, *worth]))
    decided = [
        _set(item, on_items[item.name]) if item.name in on_items else _from_steps(item, answer, on_steps, worth)
        for item in answer.items
    ]
    attempted = answer.attempted or any(item.awarded for item in decided)
    return replace(answer, attempted=attempted, notes=(*answer.notes, *notes)).with_items(decided)


def _warn_unused(decision: Decision, cause: str, fix: str) -> None:
    where = f"{decision.place}: " if decision.place else ""
    warn(f"{where}{cause}, so its marks are not used. {fix}")


def _refuse_beyond(name: str, decision: Decision, most: float) -> None:
    if not 0 <= decision.marks <= most:
        cause = f"{name} is given {decision.marks:g} marks, and is worth {most:g}"
        raise InputError(cause, f"Give it from 0 to {most:g}.", decision.place)


def _set(item: MarkedStep, decision: Decision) -> MarkedStep:
    _refuse_beyond(item.name, decision, item.marks)
    is_full = decision.marks == item.marks
    return replace(
        item,
        verdict=("carried" if item.verdict == "carried" else "correct") if is_full else "wrong",
        awarded=decision.marks,
        slip=None if is_full else item.slip,
        reason=decision.note or "Marked by a person.",
        reviewed=True,
    )


def _from_steps(
    item: MarkedStep, answer: MarkedAnswer, decisions: Mapping[str, Decision], worth: Mapping[str, float]
) -> MarkedStep:
    """Each step that a person marked keeps that share of its worth. The item's other steps keep what they earned."""
    decided = {name: decisions[name] for name in item.steps if name in decisions}
    if not decided:
        return item
    for name, decision in decided.items():
        _refuse_beyond(name, decision, answer.marks)
    weights = {name: max(worth.get(name, 0), decided[name].marks if name in decided else 0) for name in item.steps}
    earning = {step.name for step in answer.steps if step.verdict in EARNING}
    others = [name for name in item.steps if name not in decided and weights[name]]
    earned = sum(each.marks for each in decided.values())
    earned += sum(weights[name] * (1 if name in earning else item.awarded / item.marks) for name in others)
    note = " ".join(each.note for each in decided.values() if each.note)
    if not any(weights[name] for name in decided) or (item.pending and not earning.issuperset(others)):
        given = ", ".join(f"{each.marks:g} of {weights[name]:g} for {name}" for name, each in decided.items())
        reason = f"Look again: a person gave {given}, which is part of this item. {note}".strip()
        return replace(item, verdict="confirm" if item.awarded < item.marks else item.verdict, reason=reason)
    marks = item.marks * earned / sum(weights.values())
    return _set(item, Decision(earned if sum(weights.values()) == item.marks else round(2 * marks) / 2, note))
