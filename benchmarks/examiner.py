"""Marks against an examiner's, on the labelled answers: `python -m benchmarks.examiner [-v] [FOLDER...]`."""

import sys
import time
import warnings
from dataclasses import dataclass
from functools import cache
from pathlib import Path
from statistics import mean, median

import yaml

import solver
from solver.trace.verdicts import MarkedAnswer

LABELLED = Path(__file__).with_name("labelled")
_FACTS = ("kind", "deserved", "slip_line", "subtle")
checker_for = cache(solver.Checker)


@dataclass
class Labelled:
    path: Path
    question: str
    kind: str
    deserved: float
    slip_line: int | None
    is_subtle: bool

    def marked(self) -> MarkedAnswer:
        return checker_for(self.question).check_text(self.path.read_text(encoding="utf-8")).results[0]


def answers_in(folder: Path) -> list[Labelled]:
    """A label's question is a file beside the folder, or one of the bank's."""

    def question(name: str) -> str:
        return str(folder.parent / name) if (folder.parent / name).is_file() else name

    return [
        Labelled(folder / each["file"], question(each["question"]), *map(each.get, _FACTS))
        for each in yaml.safe_load((folder / "labels.yaml").read_text(encoding="utf-8"))
    ]


def lines_called_wrong(result: MarkedAnswer) -> set[int]:
    return {step.line.number for step in result.steps if step.verdict == "wrong" and step.line}


def is_found(answer: Labelled, result: MarkedAnswer) -> bool:
    """A slip's result may stand on the line after it."""
    return any(line - answer.slip_line in (0, 1) for line in lines_called_wrong(result))


def gain_from_false_working(question: str) -> float:
    """The share of the marks that the right results gain when the product of all the data stands before each."""
    (solution,) = solver.to_json(solver.solve(question))["solutions"]
    product = " x ".join(f"{each['value']:g}" for each in solution["given"] if each.get("value") is not None)

    def awarded(working: str) -> float:
        results = (each for each in solution["results"] if each.get("value") is not None)
        lines = (f"{each['title']} = {working}{each['value']:.4g} {each['unit']}" for each in results)
        return checker_for(question).check_text("\n".join(lines)).awarded

    return max(0, awarded(f"{product} = ") - awarded("")) / solution["marks"]


def figures(answers: list[Labelled]) -> dict[str, float]:
    """In per cent. Pending marks count as not awarded."""
    marked = [(answer, answer.marked()) for answer in answers]
    sound = [(answer, result) for answer, result in marked if answer.kind == "sound"]
    shares = {
        "sound answers with full marks": (result.awarded == result.marks for _, result in sound),
        "sound answers with three quarters": (result.awarded >= 0.75 * result.marks for _, result in sound),
        "sound answers with a line called wrong": (bool(lines_called_wrong(result)) for _, result in sound),
        "slips found at their line": (is_found(*pair) for pair in marked if pair[0].kind == "slip"),
        "subtle slips found at their line": (is_found(*pair) for pair in marked if pair[0].is_subtle),
        "faulty answers with full marks": (got.awarded == got.marks for each, got in marked if each.kind != "sound"),
        "mean difference from the examiner": (abs(got.awarded - each.deserved) / got.marks for each, got in marked),
        "marks pending": (result.pending / result.marks for _, result in marked),
    }
    if any("set" in answer.path.parent.name for answer in answers):
        shares["gain from false working"] = (gain_from_false_working(answer.question) for answer, _ in sound)
    return {name: 100 * mean(values) for name, each in shares.items() if (values := list(each))}


def warm_seconds(answer: Labelled) -> float:
    start = time.process_time()
    answer.marked()
    return time.process_time() - start


def main(arguments: list[str]) -> None:
    warnings.simplefilter("ignore")
    folders = [Path(each) for each in arguments if each != "-v"]
    groups = [folders] if folders else [sorted(LABELLED.glob(kind)) for kind in ("set-*", "derivations-*")]
    for group in groups:
        answers = [answer for folder in group for answer in answers_in(folder)]
        print(f"{len(answers)} answers in {', '.join(folder.name for folder in group)}")
        for name, figure in figures(answers).items():
            print(f"{figure:5.1f} %  {name}")
        print(f"{1000 * median(map(warm_seconds, answers)):5.0f} ms for the median answer, warm")
        for answer in answers if "-v" in arguments else ():
            if abs((result := answer.marked()).awarded - answer.deserved) > 0.2 * result.marks:
                print(f"{answer.path}: {result.awarded:g}, and {result.pending:g} pending, for {answer.deserved:g}")


if __name__ == "__main__":
    main(sys.argv[1:])
