"""Whether an answer gets the same marks from a photo as when it is typed: python -m benchmarks.scanned_marking FONT...

Generated answers, most with a slip, are drawn in the given hand-like fonts and photographed.
"""

import argparse
import random
import tempfile
from collections import Counter
from dataclasses import replace
from functools import partial
from pathlib import Path

from benchmarks.answers import SLIPS, Student
from benchmarks.marking import prepared
from benchmarks.penmanship import PLAIN_FONT, Hand
from benchmarks.photos import photographed
from solver.bank.references import find_questions
from solver.grading.scripts import read_script
from solver.parallel import run_all
from solver.trace.steps import Calculation
from solver.trace.verdicts import EARNING

PAPERS = ("vtu-18me62-2023", "design-notes")


def measure(fonts: list[Path], folder: Path, case: tuple[int, str]) -> tuple[Counter, list[str]]:
    seed, reference = case
    (model, checker), dice = prepared(reference), random.Random(f"{seed} {reference}")
    steps = [each for each in model.steps if isinstance(each.step, Calculation) and each.step.weight]
    text = None
    while text is None:
        student = Student(model, dice)
        student.style = replace(
            student.style, notation="keyboard", comma=False, names=dice.choice(("run together", "words"))
        )
        text = student.answer(dice.choice(steps) if dice.random() < 0.9 else None, dice.choice(SLIPS))
    files, review = [], folder / f"{seed}.yaml"
    for count, page in enumerate(Hand(fonts[seed % len(fonts)], seed).pages(text.replace("*", " x ").splitlines())):
        files.append(folder / f"{seed}-{count}.jpg")
        if not files[-1].exists():
            photographed(page, seed, ruled=seed % 3 > 0)[0].save(files[-1])
    read_script(files, review, threads=1)
    typed = {step.name: step for step in checker.check_text(text).results[0].items}
    counts, misses = Counter(), []
    for step in checker.check(*files, review=review).results[0].items:
        truth = typed.get(step.name)
        if truth and truth.marks and (truth.verdict in EARNING or truth.verdict == "wrong"):
            was, now = ("earns" if each.verdict in EARNING else each.verdict for each in (truth, step))
            counts.update([was, (was, now)])
            if was != now:
                lines = [each.line.text[-70:] if each.line else "" for each in (truth, step)]
                misses.append(f"{was} -> {now}: {seed} {reference} {step.name}: {step.reason} {lines}")
    return counts, misses


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("fonts", type=Path, nargs="*", default=[PLAIN_FONT])
    parser.add_argument("--answers", type=int, default=60)
    parser.add_argument("--seed", type=int, default=0)
    parser.add_argument("--keep", type=Path, help="a folder for the photos and readings, which a second run reuses")
    parser.add_argument("-v", "--verbose", action="store_true")
    options = parser.parse_args()
    models = (prepared(question.id)[0] for question in find_questions(PAPERS))
    ids = [each.question.id for each in models if not each.solution.options and 3 < len(each.steps) < 30]
    cases = [(seed, ids[seed % len(ids)]) for seed in range(options.seed, options.seed + options.answers)]
    total = Counter()
    with tempfile.TemporaryDirectory() as scratch:
        for outcome in run_all(partial(measure, options.fonts, options.keep or Path(scratch)), cases, "Answers"):
            if outcome.error:
                raise outcome.error
            total += outcome.value[0]
            if options.verbose and outcome.value[1]:
                print(*outcome.value[1], sep="\n")
    for was, name in (("earns", "that earn their marks"), ("wrong", "that are wrong")):
        shares = ", ".join(f"{now} {total[was, now]}" for now in ("earns", "confirm", "wrong", "missing"))
        print(f"{total[was]} items {name} when typed; from the photo: {shares}")


if __name__ == "__main__":
    main()
