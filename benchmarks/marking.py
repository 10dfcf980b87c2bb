"""How well and how fast generated answers are marked: `python -m benchmarks.marking [-v] [REF...]`."""

import random
import sys
import time
from collections import Counter
from concurrent.futures import ProcessPoolExecutor

import solver
from benchmarks.answers import SLIPS, Student
from benchmarks.processes import SPRING
from solver.bank.references import find_questions, whole_bank
from solver.marking.model.graph import Model
from solver.trace.steps import Calculation
from solver.trace.verdicts import MarkedStep

SEED = 1
CORRECT_ANSWERS = 20


def prepared(reference: str) -> tuple[Model, solver.Checker]:
    (question,), (solution,) = find_questions([reference]), solver.solve(reference)
    return Model(question, solution), solver.Checker(reference)


def measure(reference: str, correct_answers: int = CORRECT_ANSWERS, share: float = 1.0) -> tuple[Counter, list[str]]:
    """Counts, and an account of each answer marked wrongly. `share` of the possible slips are planted."""
    (model, checker), dice = prepared(reference), random.Random(f"{SEED} {reference}")
    counts, misses = Counter(), []
    if not model.steps or model.solution.options:
        return counts, misses
    for _ in range(correct_answers):
        text = Student(model, dice).answer()
        lost = [step for step in checker.check_text(text).results[0].items if _loses_a_mark(step)]
        counts.update(correct=1, lost=bool(lost))
        misses += [f"{reference}: loses {_account(text, step)}" for step in lost[:1]]
    scored = {name for item in model.solution.scheme for name in item.steps}
    for target in (
        each for each in model.steps if isinstance(each.step, Calculation) and each.step.weight and each.name in scored
    ):
        for kind in SLIPS:
            if dice.random() <= share and (text := Student(model, dice).answer(target, kind)):
                wrong = [step for step in checker.check_text(text).results[0].steps if step.verdict == "wrong"]
                located = bool(wrong) and wrong[0].name == target.step.name
                named = located and wrong[0].slip == kind
                counts.update({"planted": 1, "located": located, "named": named, kind: 1, f"named {kind}": named})
                if not named:
                    found = _account(text, wrong[0]) if wrong else "nothing"
                    fault = "MISNAMED" if located else "MISPLACED"
                    misses.append(f"{reference}: {fault} {kind} in {target.step.name}; found {found}")
    return counts, misses


def _loses_a_mark(step: MarkedStep) -> bool:
    """Pending marks are not lost, and a generated answer has no words to earn the marks that are for words."""
    is_for_words = step.step is not None and step.step.value is None and step.step.kind != "check"
    return step.awarded < step.marks and step.verdict != "confirm" and not is_for_words


def _account(text: str, step: MarkedStep) -> str:
    lines = text.splitlines()[max(step.line.number - 2, 0) : step.line.number] if step.line else []
    return f"{step.name}, {step.verdict}, {step.slip}: {step.reason}\n    {' '.join(lines)[-200:]}"


def speed() -> None:
    model, checker = prepared(SPRING)
    dice, steps = random.Random(SEED), [each for each in model.steps if isinstance(each.step, Calculation)]
    drawn = (Student(model, dice).answer(dice.choice([None, *steps]), dice.choice(SLIPS)) for _ in range(3000))
    texts, seconds = [text for text in drawn if text], []
    for batch in (texts[:60], texts[60:120], texts[120:720]):
        start = time.process_time()
        for text in batch:
            checker.check_text(text)
        seconds.append(time.process_time() - start)
    each, growth = seconds[2] / 600 * 1e3, seconds[2] / seconds[1]
    print(f"600 answers to the spring question: {each:.1f} ms each, {growth:.1f} times as long as 60")


def main() -> None:
    references = [word for word in sys.argv[1:] if word != "-v"]
    ids = [question.id for question in (find_questions(references) if references else whole_bank())]
    total = Counter()
    with ProcessPoolExecutor() as pool:
        for counts, misses in pool.map(measure, ids):
            total += counts
            if misses and "-v" in sys.argv:
                print(*misses, sep="\n")
    print(f"{total['planted']} slips planted in {total['correct'] // CORRECT_ANSWERS} questions")
    located, named = (total[key] / total["planted"] for key in ("located", "named"))
    by_kind = (f"{kind} {total[f'named {kind}'] / total[kind]:.0%}" for kind in SLIPS if total[kind])
    print(f"located at the right step: {located:.1%}; named rightly: {named:.1%}")
    print("named, by kind:", ", ".join(by_kind))
    print(f"correct answers that lose a mark: {total['lost']} of {total['correct']}")
    speed()


if __name__ == "__main__":
    main()
