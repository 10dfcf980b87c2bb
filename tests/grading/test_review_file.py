from dataclasses import replace
from pathlib import Path

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

import solver
from solver.errors import StepmarkWarning
from solver.grading.review_file import load_review, save_review
from solver.trace.script import Box, Decision, Doubt, Line, Page, Script
from tests.scripts import ANSWER, changed, verdicts, write_question

WRITABLE = st.characters(exclude_categories=("Cc", "Cs", "Cn")) | st.sampled_from("\t\"'\\#:“”‘’ ")
FORMAT_1 = """
format: 1
marks:
  quiz/beam:
    M: 0.5
    y: {marks: 0, note: Copied.}
confirmed: [2]
lines:
  1: "M = 3240 Nm"
  2: "I = 7324000"
  3: ""
pages:
  - file: "p.jpg"
    digest: "0a"
    page: 1
    turn: -1.5
    read:
      1: ["M = 324O Nm", "hand 1 2 30 40; 4-8 3240=1.5"]
      2: ["I = 7324000", "hand 1 50 30 90"]
      3: ["", "unread 1 95 30 140"]
"""


def test_a_file_of_format_1_opens_whole(tmp_path):
    (tmp_path / "r.yaml").write_text(FORMAT_1)
    script = load_review(tmp_path / "r.yaml")
    lines = (
        Line("M = 324O Nm", 1, Box(1, 2, 30, 40), (Doubt(4, 8, {"3240": 1.5}),), True, True, "M = 3240 Nm"),
        Line("I = 7324000", 2, Box(1, 50, 30, 90), (), True, True, "I = 7324000"),
        Line("", 3, Box(1, 95, 30, 140), (), True, False),
    )
    assert script.pages == (Page(Path("p.jpg"), "0a", 1, lines, -1.5),)
    assert {name: each[:2] for name, each in script.decisions["quiz/beam"].items()} == {
        "M": (0.5, ""),
        "y": (0, "Copied."),
    }


@settings(max_examples=60)
@given(st.text(WRITABLE, max_size=30), st.text(WRITABLE, max_size=10))
def test_any_text_comes_back_as_it_was_saved(tmp_path_factory, text, note):
    path = tmp_path_factory.mktemp("review") / "r.yaml"
    line = Line(text, 1, Box(0, 0, 9, 9), (), True)
    page = Page(Path("a: #b.png"), "0", 1, (line, replace(line, number=2, correction="d = 5")))
    save_review(path, Script((page,), {"q": {"d": Decision(1, f"x{note}x")}}))
    script = load_review(path)
    assert script.pages == (page,)
    assert script.decisions["q"]["d"].note == " ".join(f"x{note}x".split())


def test_a_line_stays_confirmed_though_its_spaces_differ(tmp_path):
    line = Line("d =  5", 1, handwritten=True, correction="d = 5")
    save_review(tmp_path / "r.yaml", Script((Page(Path("a.png"), "0", 1, (line,)),)))
    assert load_review(tmp_path / "r.yaml").lines[0].is_certain


def test_a_line_that_is_deleted_is_struck_out(tmp_path):
    (tmp_path / "r.yaml").write_text(FORMAT_1.replace('  1: "M = 3240 Nm"\n', ""))
    assert [line.wording for line in load_review(tmp_path / "r.yaml").lines] == ["", "I = 7324000", ""]


def test_a_later_format_is_refused_whatever_its_keys(tmp_path):
    (tmp_path / "r.yaml").write_text("Format: 3\nsheets: []")
    with pytest.raises(solver.InputError, match="not 3"):
        load_review(tmp_path / "r.yaml")


def test_the_longest_script_that_is_read_can_be_opened_again(tmp_path):
    doubts = tuple(Doubt(at, at + 4, {f"{rival}.5": 1.5 for rival in range(10)}) for at in (4, 11, 18))
    lines = [Line("M = 2400 x 1.35 = 3240 Nm", at, Box(0, 0, 9, 9), doubts, True) for at in range(1, 3501)]
    script = Script(tuple(Page(Path("a.pdf"), "0", at + 1, tuple(lines[35 * at : 35 * at + 35])) for at in range(100)))
    save_review(tmp_path / "r.yaml", script)
    assert load_review(tmp_path / "r.yaml") == script


@pytest.fixture
def edited(tmp_path):
    """Marks a typed answer with a slip, changes its review file, and marks it again."""
    (tmp_path / "a.txt").write_text("\n".join(changed("27.65", "21.65")))
    checker, review = solver.Checker(write_question(tmp_path)), tmp_path / "r.yaml"
    assert checker.check(tmp_path / "a.txt", review=review).awarded == 5

    def edit(old="", new="", encoding="utf-8"):
        if old:
            review.write_text(
                review.read_text(encoding="utf-8").replace(old, new, 1), encoding=encoding, newline="\r\n"
            )
        return checker.check(tmp_path / "a.txt", review=review)

    return edit


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16"])
def test_a_corrected_line_is_marked_and_the_file_is_left_as_the_person_saved_it(edited, tmp_path, encoding):
    assert edited("21.65", "27.65", encoding).awarded == 6
    saved = (tmp_path / "r.yaml").read_bytes()
    assert edited().awarded == 6
    assert (tmp_path / "r.yaml").read_bytes() == saved


@pytest.mark.parametrize("keys", ["marks:\n  quiz/beam: {sigma: {marks", "Marks:\n  QUIZ/Beam: {Sigma: {MARKS"])
def test_marks_that_a_person_sets_stand(edited, keys):
    report = edited("\nmarks:", f"\n{keys}: 1.5, note: The method is right.}}}}")
    step = solver.to_json(report)["results"][0]["steps"][2]
    assert (report.awarded, step["reviewed"], step["reason"]) == (5.5, True, "The method is right.")


@pytest.mark.parametrize(
    ("old", "new", "cause"),
    [
        ("\nmarks:", "\nmarks:\n  quiz/beam: {sigma: 3}", "worth 2"),
        ("\nmarks:", "\nmarks:\n  quiz/beam: {sigma: full}", "not a number"),
        ('"typed"', '"typed; 9-99"', "damaged"),
        ("format: 2", "format: 3", "Update Stepmark"),
        ("confirmed: []", "confirmed: [77]", "no line 77"),
        ('  1: "M', '  one: "M', "not a line's number"),
        ('Nm"\n', "Nm\n", "not valid YAML"),
    ],
)
def test_a_fault_in_the_file_is_named_and_the_file_is_kept(edited, tmp_path, old, new, cause):
    with pytest.raises(solver.InputError, match=cause) as raised:
        edited(old, new)
    assert raised.value.place.file.endswith("r.yaml") and raised.value.place.line
    assert new.strip().splitlines()[-1] in (tmp_path / "r.yaml").read_text()


@pytest.mark.parametrize(
    ("marks", "warning"),
    [
        ("quiz/beam: {sigmaa: 2}", "no step sigmaa.*Did you mean sigma"),
        ("quiz/baem: {sigma: 2}", "quiz/baem is not being marked.*Did you mean quiz/beam"),
    ],
)
def test_marks_for_a_question_or_step_that_is_not_there_get_a_warning(edited, marks, warning):
    with pytest.warns(StepmarkWarning, match=warning):
        assert edited("\nmarks:", f"\nmarks:\n  {marks}").awarded == 5


def test_decisions_on_a_file_that_has_changed_are_put_aside_and_not_lost(edited, tmp_path):
    edited("\nmarks:", "\nmarks:\n  quiz/beam: {sigma: 0}")
    (tmp_path / "a.txt").write_text("\n".join(ANSWER))
    with pytest.warns(StepmarkWarning, match=r"r\.yaml\.1\.old"):
        assert set(verdicts(edited()).values()) == {"correct"}
    assert "{sigma: 0}" in (tmp_path / "r.yaml.1.old").read_text()


def test_another_file_is_not_taken_for_a_review(tmp_path):
    (tmp_path / "a.txt").write_text(ANSWER[0])
    with pytest.raises(solver.InputError, match="not a review file"):
        solver.Checker(question := write_question(tmp_path)).check(tmp_path / "a.txt", review=question)


@pytest.mark.parametrize("texts", [["d = 5 mm"] * 10_000, ["x" * 300_000]], ids=["lines", "characters"])
def test_the_review_of_the_longest_answer_opens_again(tmp_path, texts):
    lines = tuple(Line(text, number) for number, text in enumerate(texts, 1))
    save_review(tmp_path / "review.yaml", Script((Page(Path("a.txt"), "0a", 0, lines),)))
    assert [line.text for line in load_review(tmp_path / "review.yaml").lines] == texts
