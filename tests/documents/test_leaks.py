"""Papers, and guided and blank handouts, hold no answer."""

import re
from dataclasses import replace
from functools import cache

import pytest

import solver
from solver.bank.references import whole_bank
from solver.documents.content.composer import Composer
from solver.documents.content.handout import handout_blocks
from solver.documents.content.paper import paper_blocks
from solver.documents.content.posing import posed, without_equations
from solver.documents.typesetting.typst import TYPST
from solver.maths.numbers import format_number
from solver.sketches import draft
from solver.trace.solution import Section
from solver.trace.steps import Answer, Check, Choice, DerivationLine, Remark
from tests.pages import text_of
from tests.support import solution_of, solve_text

BANK = [question.id for question in whole_bank()]
SECRET = "Secret"


@cache
def unworked(question_id, changed=False):
    solution = solution_of(question_id)
    solution = with_other_answers(solution) if changed else solution
    composer = Composer(TYPST, sketches=False)
    handouts = [list(handout_blocks(solution, composer, style)) for style in ("guided", "blank")]
    drawings = [draft(figure, answers=False) for figure in posed(solution).figures]
    return list(paper_blocks([solution], composer)), handouts, [(pen.strokes, pen.placed) for pen in drawings]


def with_other_answers(solution):
    """The same question, had every result, reason, verdict and key come out otherwise."""
    results = {entry.value.key for entry in solution.results if entry.value}
    worked = {step.value.key for step in solution.steps if step.value}

    def other(value):
        return value and value._replace(exact=value.exact * 1.37 + 1, printed=value.printed * 1.37 + 1)

    def changed(step):
        is_result = step.asked or (step.value and step.value.key in results)
        changes = {"why": step.why and SECRET.ljust(len(step.why), "!")}
        if step.table:
            changes["table"] = step.table._replace(rows=((SECRET,),) * len(step.table.rows))
        if is_result or not (isinstance(step, Choice) and step.kind == "assumption"):
            changes |= {"value": other(step.value)} | ({"wording": SECRET} if isinstance(step, Choice | Answer) else {})
        if isinstance(step, Answer):
            changes["letter"] = "z"
        if isinstance(step, Check):
            changes |= {"left": other(step.left), "right": other(step.right), "holds": not step.holds}
        if isinstance(step, DerivationLine) and (step.kind == "derived" or step.asked):
            changes["sides"] = step.sides[:1] * 2
        if isinstance(step, Remark) and step.kind == "point":
            changes["title"] = SECRET
        if hasattr(step, "inputs"):
            changes["inputs"] = {symbol: other(value) for symbol, value in step.inputs.items()}
        return replace(step, **changes)

    def redrawn(figure):
        data = {name for name, value in figure.printed.items() if name in figure.given and value.key not in worked}
        sizes = {name: size if name in data else size * 1.37 + 1 for name, size in figure.sizes.items()}
        printed = {name: value if name in data else other(value) for name, value in figure.printed.items()}
        return replace(figure, sizes=sizes, printed=printed)

    return replace(
        solution,
        notes=(SECRET,),
        sections=tuple(Section(title, tuple(map(changed, steps))) for title, steps in solution.sections),
        results=tuple(entry._replace(value=other(entry.value)) for entry in solution.results),
        figures=tuple(map(redrawn, solution.figures)),
    )


def numbers_in(text):
    return set(re.findall(r"[0-9]+(?:\.[0-9]+)?", text))


def answers_to(solution):
    """The worked numbers that are too long to occur by chance, and that the question does not itself give."""
    stated = " ".join((solution.text, *(f"{entry.value} {entry.text}" for entry in solution.given)))
    stated += " ".join(solution.options.texts) if solution.options else ""
    worked = [step.value for step in solution.steps if step.value and step.kind != "assumption"]
    numbers = {format_number(abs(value.printed)) for value in worked}
    return {number for number in numbers if len(number.replace(".", "").strip("0")) > 2} - numbers_in(stated)


@pytest.mark.parametrize("question_id", BANK)
def test_other_answers_would_give_the_same_pages_and_drawings(question_id):
    assert unworked(question_id) == unworked(question_id, changed=True)


@pytest.mark.parametrize("question_id", BANK)
def test_no_worked_number_is_in_any_title_text_or_label(question_id):
    solution = solution_of(question_id)
    paper, (guided, blank), drawings = unworked(question_id)
    # A formula's own constants are no answers, though a result may equal one.
    titles = [block.fields["title"] for block in guided if "title" in block.fields]
    labels = [label.text for _, placed in drawings for label in placed]
    texts = [block.fields.get(key) for block in (*paper, *blank) for key in ("title", "paragraphs", "text", "bookmark")]
    assert not answers_to(solution) & numbers_in(repr((titles, labels, texts)))


def test_the_printed_pages_hold_no_answer(engine, tmp_path):
    solutions = solver.solve("vtu-18me62-2023/1c", "vtu-18me62-2023/3", "vtu-18me62-2023/10b")
    paper = text_of(solver.paper(solutions, tmp_path / "paper.pdf", engine=engine))
    for style in ("guided", "blank"):
        for solution, file in zip(
            solutions, solver.handouts(solutions, tmp_path, style=style, engine=engine), strict=True
        ):
            text = paper + text_of(file)
            assert not answers_to(solution) & numbers_in(text)
            assert not [word for word in ("6312", "Trial 2", "enough", "Note") if word in text]


def test_a_title_that_quotes_a_result_is_left_out():
    solution = solve_text(
        "given: {a: 12 mm}\nsteps:\n- {name: b, title: Twice is 24, formula: 2*a, unit: mm}\n"
        "- {name: c, title: Level 2, formula: b/4, unit: mm}\n- {name: d, title: From 6 mm, formula: c/5, unit: mm}"
    )
    solution = replace(solution, sections=(Section("A 24 mm bar", solution.steps),))
    blocks = handout_blocks(solution, Composer(TYPST), "guided")
    titles = [block.fields["title"] for block in blocks if block.template in ("step", "section")]
    assert titles == [TYPST.text(title) for title in ("Solution", "", "Level 2", "")]


def test_a_multiple_choice_question_loses_its_title_and_explanation():
    text = "title: Thrust bearings\ntext: Which?\noptions: [One, Two]\nkey: b\nexplanation: Since two."
    for style in ("guided", "blank"):
        printed = repr(list(handout_blocks(solve_text(text), Composer(TYPST), style)))
        assert "Thrust" not in printed
        assert "Since" not in printed
        assert printed.count("Two") == 1


def test_a_free_body_diagram_loses_its_equation():
    assert without_equations("Clockwise: $F$ $l$ = $T_2$ $a$") == "Clockwise"
    assert without_equations("$F$ = 5 N, $l$ = 2 m") == "$F$ = 5 N, $l$ = 2 m"
    sketches = Composer(TYPST).figures(posed(solution_of("vtu-18me62-2023/8b")), answers=False)
    assert not re.search(r"F ?l =", next(sketches).fields["description"])
