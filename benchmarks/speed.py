"""Each speed target, measured beside what it is compared with: `python -m benchmarks.speed`. Needs Linux or macOS."""

import argparse
import itertools
import shutil
import statistics
import sys
import tempfile
import time
from collections.abc import Callable, Iterator, Sequence
from math import ceil
from pathlib import Path
from typing import NamedTuple

from benchmarks.processes import MACHINE, PAPER, SPRING, STEPMARK, Cost, run_process

ROUNDS = 5
MOST_GROWTH = 12
ANSWER = """K = (4 x 6 - 1)/(4 x 6 - 4) + 0.615/6 = 1.2525
d = sqrt(8 x {load} x 6 x 1.2525/(pi x 350)) = 5.23 mm, say 5.3 mm
D = 6 x 5.3 = 31.8 mm
i = 20 x 82700 x 5.3^4/(8 x {load} x 31.8^3) = 10.15, say 11
y = 8 x {load} x 31.8^3 x 11/(82700 x 5.3^4) = 21.68 mm
"""
LOADS = (480 + count / 1000 for count in itertools.count())
"""No load comes twice, so no result can be used again."""


class Row(NamedTuple):
    work: str
    measured: str
    target: str = ""
    met: bool | None = None

    def __str__(self) -> str:
        verdict = {True: "yes", False: "NO", None: ""}[self.met]
        return f"| {self.work} | {self.measured} | {self.target} | {verdict} |"


def seconds_each(work: Callable[[float], object], times: int) -> float:
    start = time.process_time()
    for load in itertools.islice(LOADS, times):
        work(load)
    return (time.process_time() - start) / times


def medians(rounds: Sequence[Sequence[float]]) -> list[float]:
    return [statistics.median(column) for column in zip(*rounds, strict=True)]


def warm_solve(rounds: int) -> Iterator[Row]:
    """The others are handed the steps; Stepmark also plans them, chooses sizes and shares out marks."""
    from benchmarks.rivals import by_efficalc, by_handcalcs
    from solver.bank.references import find_questions
    from solver.bank.solving import solve_question
    from solver.documents.content.composer import Composer
    from solver.documents.typesetting.latex import LATEX
    from solver.documents.typesetting.templating import fill

    (question,) = find_questions([SPRING])

    def ours(load: float) -> str:
        solution = solve_question(question, {"load": f"{load:.3f} N"})
        return fill(Composer(LATEX, sketches=False).solution(solution, "q"), LATEX, "")

    # Short turns of about equal length, so that a drift in the machine's speed falls on all alike.
    jobs = ((ours, 100), (by_handcalcs, 1), (by_efficalc, 4))
    turns = [[seconds_each(*job) for job in jobs] for _ in range(5 * rounds + 1)][1:]
    mine, handcalcs, efficalc = map(statistics.mean, zip(*turns, strict=True))
    yield Row("warm: the spring question to LaTeX", f"{mine * 1e3:.2f} ms")
    for name, theirs, least in (("handcalcs", handcalcs, 100), ("efficalc's report", efficalc, 1)):
        measured = f"{theirs * 1e3:.1f} ms, {theirs / mine:.1f} times as long"
        yield Row(f"the same steps by {name}", measured, f"over {least}", theirs / mine > least)


def whole_processes(folder: Path, rounds: int) -> Iterator[Row]:
    booklet = [*STEPMARK, "booklet", PAPER, "-o", str(folder / "booklet.pdf"), "--engine"]
    jobs = [
        ("`import sympy, matplotlib.figure`", [sys.executable, "-c", "import sympy, matplotlib.figure"], 0, 0),
        ("`stepmark solve`, one question", [*STEPMARK, "solve", SPRING], 0.7, 0),
        ("the VTU booklet, embedded engine", [*booklet, "typst"], 3, 400),
        *[("the VTU booklet, pdflatex", [*booklet, "latex"], 0, 0)] * bool(shutil.which("pdflatex")),
    ]
    runs = [[run_process(job[1]) for job in jobs] for _ in range(rounds + 1)][1:]
    costs = [Cost(*medians(each)) for each in zip(*runs, strict=True)]
    for (name, _, most, memory), cost in zip(jobs, costs, strict=True):
        ratio = cost.clock / costs[0].clock
        measured = (
            f"{cost.clock:.2f} s, {ratio:.2f} of the import ({cost.processor / costs[0].processor:.2f} in processor "
            f"time), {cost.megabytes:.0f} MB"
        )
        target = f"at most {most}" * bool(most) + f", under {memory} MB" * bool(memory)
        met = ratio <= most and (not memory or cost.megabytes < memory) if most else None
        yield Row(f"whole process: {name}", measured, target, met)


def booklet_of(count: int, folder: Path) -> Cost:
    given = "deflection: 20 mm, shear_stress: 350 MPa, index: 6"
    question = "- {{id: {}, marks: 10, topic: helical-spring, find: design, given: {{load: {} N, {}}}}}\n"
    paper = folder / "springs.yaml"
    paper.write_text("questions:\n" + "".join(question.format(n + 1, 400 + n, given) for n in range(count)))
    return run_process([*STEPMARK, "booklet", paper, "-o", folder / "springs.pdf", "--engine", "typst"])


def variants_for(count: int, folder: Path) -> Cost:
    roster = folder / "class.csv"
    roster.write_text("id,name\n" + "".join(f"S{n:03},Student {n}\n" for n in range(count)))
    return run_process([*STEPMARK, "variants", SPRING, "--roster", roster, "-o", folder / f"class-{count}"])


def answer_of(count: int, folder: Path) -> Cost:
    answer = folder / "answer.txt"
    answer.write_text("".join(ANSWER.format(load=500 + n) for n in range(ceil(count / ANSWER.count("\n")))))
    return run_process([*STEPMARK, "check", SPRING, answer])


def grading_of(count: int, folder: Path) -> Cost:
    scripts = folder / f"scripts-{count}"
    scripts.mkdir()
    for n in range(count):
        (scripts / f"S{n:03}.txt").write_text(ANSWER.format(load=500 + n))
    return run_process([*STEPMARK, "grade", SPRING, scripts, "-o", folder / f"graded-{count}"])


def growth(folder: Path, is_trial: bool) -> Iterator[Row]:
    """One round of each, in processor time, which other work on the machine changes least."""
    for name, work, count in (
        ("questions in a booklet", booklet_of, 10),
        ("students' papers and keys", variants_for, 60),
        ("typed scripts graded", grading_of, 30),
        ("lines in an answer", answer_of, 500),
    ):
        count = 1 if is_trial else count
        few, many = work(count, folder), work(10 * count, folder)
        ratio = many.processor / few.processor
        measured = (
            f"{many.processor:.1f} s against {few.processor:.1f} s, {ratio:.1f} times; "
            f"{many.clock:.1f} s by the clock, {many.megabytes:.0f} MB"
        )
        yield Row(f"{10 * count} {name}, against {count}", measured, f"at most {MOST_GROWTH}", ratio <= MOST_GROWTH)


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--trial", action="store_true", help="tiny sizes and one round, to see that it runs")
    is_trial = parser.parse_args().trial
    rounds = 1 if is_trial else ROUNDS
    print(f"{MACHINE}; {rounds} rounds\n\n| work | measured | target | met |\n| --- | --- | --- | --- |")
    with tempfile.TemporaryDirectory() as scratch:
        folder = Path(scratch)
        # Processes come before anything is imported here, since a child's peak memory starts from its parent's.
        for row in itertools.chain(whole_processes(folder, rounds), growth(folder, is_trial), warm_solve(rounds)):
            print(row, flush=True)


if __name__ == "__main__":
    main()
