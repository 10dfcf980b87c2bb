"""Where questions stand in their paper: their numbers and modules, and what a full answer to them is worth."""

from collections.abc import Sequence

from solver.trace.solution import Module, Paper, Solution, full_question


def shared_paper(solutions: Sequence[Solution]) -> Paper | None:
    papers = {solution.paper for solution in solutions}
    return papers.pop() if len(papers) == 1 else None


def label_of(solution: Solution) -> str:
    """Its id without its paper's, such as `1c`."""
    return solution.id.rpartition("/")[2]


def module_of(solution: Solution) -> Module | None:
    number, modules = full_question(label_of(solution)), solution.paper.modules if solution.paper else ()
    return next((module for module in modules if number in module.questions), None)


def is_alternative(solution: Solution, before: Solution) -> bool:
    """Whether OR stands between them."""
    module = module_of(solution)
    is_new_question = full_question(label_of(solution)) != full_question(label_of(before))
    return module is not None and module == module_of(before) and module.answer == 1 and is_new_question


def own_number(solution: Solution) -> tuple[str, str]:
    """`1` and `(c)`, or nothing if the id has no number."""
    label = label_of(solution)
    number = label.rstrip("abcdefghij")
    if not number.isdecimal():
        return "", ""
    return number, f"({label[len(number) :]})" if number != label else ""


def heading_of(solution: Solution) -> tuple[str, str]:
    """`Question 1(c)` and its title, of which one may be empty."""
    number, part = own_number(solution)
    return (f"Question {number}{part}", solution.title) if number else ("", solution.title or solution.id)


def keeps_its_numbers(solutions: Sequence[Solution]) -> bool:
    numbers = [own_number(solution) for solution in solutions]
    one_paper = len({solution.id.rpartition("/")[0] for solution in solutions}) == 1
    return one_paper and all(number for number, _ in numbers) and len(set(numbers)) == len(numbers)


def numbers_of(solutions: Sequence[Solution]) -> list[tuple[str, str]]:
    """The questions' own numbers if they come from one numbered paper, and otherwise 1, 2, 3."""
    if keeps_its_numbers(solutions):
        return [own_number(solution) for solution in solutions]
    return [(str(count), "") for count in range(1, len(solutions) + 1)]


def full_questions(solutions: Sequence[Solution]) -> dict[str, float]:
    """The marks of each full question."""
    totals: dict[str, float] = {}
    for (number, _), solution in zip(numbers_of(solutions), solutions, strict=True):
        totals[number] = totals.get(number, 0) + solution.marks
    return totals


def is_whole_paper(solutions: Sequence[Solution]) -> bool:
    """Whether the paper's time, marks and instructions hold for these questions."""
    if (paper := shared_paper(solutions)) is None:
        return False
    wanted = {number for module in paper.modules for number in module.questions}
    present = {full_question(label_of(solution)) for solution in solutions}
    return wanted <= present and most_marks(solutions) >= (paper.marks or 0)


def most_marks(solutions: Sequence[Solution]) -> float:
    """The most that a student can score, who answers only so many of each module's questions."""
    totals, paper = full_questions(solutions), solutions[0].paper
    most = 0.0
    for module in paper.modules if paper and keeps_its_numbers(solutions) else ():
        marks = sorted((totals.pop(number) for number in module.questions if number in totals), reverse=True)
        most += sum(marks[: module.answer])
    return most + sum(totals.values())
