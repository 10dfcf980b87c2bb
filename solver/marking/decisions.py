"""The marks that a person has set, in place of those that were worked out."""

from collections.abc import Mapping, Sequence
from dataclasses import replace

from solver.errors import InputError, did_you_mean, warn
from solver.trace.script import Decision
from solver.trace.verdicts import MarkedAnswer, MarkedStep


def with_decisions(
    answers: Sequence[MarkedAnswer], decisions: Mapping[str, Mapping[str, Decision]]
) -> list[MarkedAnswer]:
    ids = [answer.id for answer in answers]
    by_id: dict[str, dict[str, Decision]] = {}
    for question, steps in decisions.items():
        if meant := _meant(question, ids):
            by_id.setdefault(meant, {}).update(steps)
        elif steps:
            _warn_unused(next(iter(steps.values())), f"{question} is not being marked", did_you_mean(question, ids))
    return [_decided(answer, by_id[answer.id]) if by_id.get(answer.id) else answer for answer in answers]


def _meant(written: str, names: Sequence[str]) -> str | None:
    """Letter case counts only where it tells two names apart, as M from m."""
    alike = [name for name in names if name.casefold() == written.casefold()]
    return written if written in alike else alike[0] if len(alike) == 1 else None


def _decided(answer: MarkedAnswer, written: Mapping[str, Decision]) -> MarkedAnswer:
    names, decisions = [step.name for step in answer.steps], {}
    for name, decision in written.items():
        if meant := _meant(name, names):
            decisions[meant] = decision
        else:
            _warn_unused(decision, f"{answer.id} has no step {name}", did_you_mean(name, names))
    steps = tuple(_set(step, decisions[step.name]) if step.name in decisions else step for step in answer.steps)
    return replace(answer, steps=steps, attempted=answer.attempted or any(step.awarded for step in steps))


def _warn_unused(decision: Decision, cause: str, fix: str) -> None:
    where = f"{decision.place}: " if decision.place else ""
    warn(f"{where}{cause}, so its marks are not used. {fix}")


def _set(step: MarkedStep, decision: Decision) -> MarkedStep:
    if not 0 <= decision.marks <= step.marks:
        cause = f"{step.name} is given {decision.marks:g} marks, and is worth {step.marks:g}"
        raise InputError(cause, f"Give it from 0 to {step.marks:g}.", decision.place)
    is_full = decision.marks == step.marks
    return replace(
        step,
        verdict=("carried" if step.verdict == "carried" else "correct") if is_full else "wrong",
        awarded=decision.marks,
        slip=None if is_full else step.slip,
        reason=decision.note or "Marked by a person.",
        reviewed=True,
    )
