import csv
import json
import shutil
from pathlib import Path

import openpyxl
import pytest

import solver
from solver.errors import StepmarkWarning
from solver.files.paths import shipped
from solver.grading.folder import Entry, Folder, Record
from solver.grading.marking_a_class import Job
from solver.grading.students import owners
from solver.marking.settings import MarkingSettings
from solver.sketches import charts
from solver.variants.roster import Student
from tests.pages import assert_within_margins, text_of
from tests.scripts import ANSWER, QUESTION, changed, page_of, write_question


def gradebook(folder="out"):
    with Path(folder, "gradebook.csv").open(encoding="utf-8-sig", newline="") as file:
        return {row["ID"]: row for row in csv.DictReader(file)}


def put(name, lines):
    Path("scripts", name).parent.mkdir(parents=True, exist_ok=True)
    Path("scripts", name).write_text("\n".join(lines))


@pytest.fixture
def graded(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    put("s1.txt", ANSWER)
    put("s2.md", changed("27.65", "276.5"))
    write_question(Path())
    return lambda **options: solver.grade("beam.yaml", scripts="scripts", folder="out", **{"workers": 1, **options})


def test_a_mixed_class_is_graded_on_every_core_and_bad_files_are_listed(graded, stepmark):
    put("=1+1.txt", ANSWER[:2])
    put("s10/1.txt", ANSWER[:3])
    page_of(changed("1.298", "1298")[3:]).save("scripts/s10/2.png")
    put("s11/1.txt", ANSWER[:3])
    put("s11/2.jpg", ["not a photo"])
    put("s12.pdf", ["not a PDF"])
    put("s13.docx", ["a document"])
    put(".DS_Store", ["ignored"])
    code, output, errors = stepmark("grade", "beam.yaml", "scripts", "-o", "out", "--workers", "2")
    assert code == 0 and "Students marked: 5" in output and "Marks to confirm: 4" in output
    assert all(name in errors for name in ("2.jpg", "s12.pdf", "s13.docx"))
    assert {name: (row["quiz/beam"], row["Pending"], row["Total"]) for name, row in gradebook().items()} == {
        "'=1+1": ("2", "0", "2"),
        "s1": ("6", "0", "6"),
        "s2": ("5", "0", "5"),
        "s10": ("4", "2", "4"),
        "s11": ("4", "2", "4"),
        "s12": ("", "", ""),
        "s13": ("", "", ""),
    }
    cells = {row[0].value: row for row in openpyxl.load_workbook("out/gradebook.xlsx").active.iter_rows()}
    assert cells["=1+1"][0].data_type == "s" and [cell.value for cell in cells["s10"][2:6]] == [4, 2, 4, 6]
    assert len(list(Path("out/marked").glob("*.pdf"))) == 5
    assert all(words in text_of("out/class-report.pdf") for words in ("5 scripts", "Mean 4.2 of 6", "s12.pdf"))
    assert_within_margins("out/class-report.pdf")


def test_the_class_report_names_a_slip_in_words_and_a_step_with_no_title_by_its_name(graded, monkeypatch):
    ranking, shown = charts.ranking, []
    monkeypatch.setattr(charts, "ranking", lambda counts, kind: shown.extend(counts) or ranking(counts, kind))
    Path("beam.yaml").write_text(QUESTION.replace("title: Bending stress, ", ""))
    graded()
    assert set(shown) == {("sigma: power of ten", 1)}


def test_the_class_report_builds_in_either_engine(graded, engine):
    assert "Commonest slips" in text_of(graded(engine=engine).report)


def test_a_run_that_is_interrupted_is_taken_up_where_it_stopped(graded, monkeypatch):
    put("s3.txt", ANSWER[:1])
    run, seen = Job.run, []

    def watched(job, student):
        seen.append(student.id)
        if seen == ["s1", "s2"]:
            raise KeyboardInterrupt
        run(job, student)

    monkeypatch.setattr(Job, "run", watched)
    with pytest.raises(KeyboardInterrupt):
        graded()
    graded()
    assert seen == ["s1", "s2", "s2", "s3"] and [row["Total"] for row in gradebook().values()] == ["6", "5", "1"]
    review = Path("out/reviews/s2.yaml")
    review.write_text(review.read_text().replace("276.5", "27.65", 1))
    graded()
    assert seen[4:] == ["s2"] and gradebook()["s2"]["Total"] == "6"
    graded(values={"b": "90 mm"})
    assert seen[5:] == ["s1", "s2", "s3"] and gradebook()["s3"]["Total"] == "1"


def test_no_marked_script_outlives_its_marks(graded):
    put("s3.txt", ANSWER)
    graded()
    Path("scripts/s1.txt").unlink()
    put("s3.txt", [])
    with pytest.warns(StepmarkWarning, match="no script now"):
        graded()
    assert [path.name for path in Path("out/marked").iterdir()] == ["s2.pdf"]
    assert "s1,,6" in Path("out/gradebook.csv.1.old").read_text() and Path("out/reviews/s1.yaml").exists()


def test_the_gradebook_of_another_test_is_kept(graded):
    earlier = graded().gradebook.read_bytes()
    graded()
    assert not list(Path("out").glob("*.old"))
    Path("beam.yaml").write_text(QUESTION.replace("quiz/beam", "quiz/second"))
    with pytest.warns(StepmarkWarning, match="other questions"):
        graded()
    assert Path("out/gradebook.csv.1.old").read_bytes() == earlier and gradebook()["s1"]["quiz/second"] == "6"


def test_files_that_differ_only_in_their_suffix_are_one_student_s(graded):
    put("s3.md", ANSWER[:2])
    put("s3.txt", ANSWER[2:])
    graded()
    assert {name: row["Total"] for name, row in gradebook().items()} == {"s1": "6", "s2": "5", "s3": "6"}


def test_a_record_of_format_1_opens_whole_and_keys_may_be_added_to_it(tmp_path):
    (tmp_path / "class.json").write_text("""{
      "format": 1, "references": ["quiz/a", {"file": "../b.yaml"}], "overrides": {"F": "2 kN"}, "engine": "typst",
      "settings": {"tolerance": 0.02, "carried_credit": 0.5, "wrong_unit_penalty": 1,
                   "missing_unit_penalty": 2, "new": 0},
      "students": [
        {"id": "ME/1", "name": "A", "stem": "ME-1", "files": ["../s/1.pdf"],
         "values": [{"L": "1 m"}], "fault": "x", "new": 0}
      ]
    }""")
    student = Entry("ME/1", "A", "ME-1", [str(tmp_path / "../s/1.pdf")], [{"L": "1 m"}], "x")
    assert Folder(tmp_path).load_record() == Record(
        ["quiz/a", tmp_path / "../b.yaml"], {"F": "2 kN"}, MarkingSettings(0.02, 0.5, 1, 2), "typst", [student]
    )


def test_a_class_of_a_later_format_is_refused_and_left_as_it_is(graded):
    Path("out").mkdir()
    Path("out/class.json").write_text('{"format": 2}')
    for use in (graded, lambda: solver.ClassReview("out")):
        with pytest.raises(solver.InputError, match="reads format 1, not 2"):
            use()
    assert [(path.name, path.read_text()) for path in Path("out").iterdir()] == [("class.json", '{"format": 2}')]


@pytest.mark.parametrize("name", ["class.json", "gradebook.xlsx"])
def test_a_file_that_grade_did_not_write_is_kept(graded, name):
    Path("out").mkdir()
    Path("out", name).write_text("my own")
    with pytest.warns(StepmarkWarning, match=f"kept as .*{name}"):
        graded()
    assert Path("out", f"{name}.1.old").read_text() == "my own"
    assert json.loads(Path("out/class.json").read_text())["students"][0]["files"] == ["../scripts/s1.txt"]


def test_marks_for_other_questions_do_not_slide_into_the_wrong_columns(graded):
    graded()
    Path("beam.yaml").write_text(QUESTION.replace("quiz/beam", "quiz/second"))
    solver.ClassReview("out").set_marks("s1", "quiz/second", "M", 0)
    assert [(row["quiz/second"], row["Notes"]) for row in gradebook().values()] == [("5", ""), ("", "not marked yet")]


def test_a_template_that_is_edited_is_applied_by_the_next_run(graded):
    Path("own").mkdir()
    shipped_page = (shipped("templates") / "typst/document.typ.j2").read_text(encoding="utf-8")
    for words in ("First wording", "Second wording"):
        Path("own/document.typ.j2").write_text(f"{shipped_page}\n{words}\n", encoding="utf-8")
        assert words in text_of(graded(templates="own").marked["s1"])
    assert "Second wording" in text_of(solver.ClassReview("out").publish("s1"))


def test_a_file_that_cannot_be_written_costs_nobody_their_marks(graded):
    earlier = graded().gradebook.read_bytes()
    Path("out/marked/s1.pdf").unlink()
    Path("out/marked/s1.pdf").mkdir()
    put("s1.txt", ANSWER[:1])
    with pytest.raises(solver.InputError, match="cannot write"):
        graded()
    assert Path("out/gradebook.csv").read_bytes() == earlier and Path("out/results/s1.json").exists()


def test_each_student_is_marked_against_their_own_numbers(graded):
    Path("beam.yaml").write_text(QUESTION + "vary: {F: 2 to 9 kN step 0.1, L: 1 to 2 m step 0.05}")
    Path("class.csv").write_text("id,name\nME01,First\nME02,Second\nME03,Third\n")
    manifest = solver.make_variants("beam.yaml", roster="class.csv", workers=1).manifest
    own = json.loads(manifest.read_text())["students"][0]["values"]["quiz/beam"]
    force, length = (float(own[name].split()[0]) for name in "FL")
    shutil.rmtree("scripts")
    for name in ("me01_first.txt", "ME03.txt", "ME99.txt"):
        put(name, [f"M = {force * 1000:g} x {length} = {force * 1000 * length:.5g} Nm"])
    marks = graded()
    assert marks.manifest == manifest.resolve() and marks.absent == ["ME02"]
    assert [error.cause for error in marks.unread] == ["ME99 is no student in the manifest"]
    assert [(row["Name"], row["Total"]) for row in gradebook().values()] == [
        ("First", "1"),
        ("Second", ""),
        ("Third", "0"),
        ("", ""),
    ]
    assert solver.ClassReview("out").report("ME01").awarded == 1


@pytest.mark.parametrize(
    ("label", "ids"),
    [
        ("7", ["7"]),
        ("17 page 7", ["17"]),
        ("scan_7", ["7"]),
        ("scan 7 17", ["7", "17"]),
        ("177", []),
        ("a_b", ["17"]),
        ("me-20-3", ["ME/20/3"]),
    ],
)
def test_a_file_is_known_by_a_whole_id_or_a_name(label, ids):
    assert [each.id for each in owners(label, [Student("7"), Student("17", "A B"), Student("ME/20/3")])] == ids


def test_a_review_needs_no_originals_and_the_gradebook_follows_each_decision(graded):
    page_of(changed("27.65", "2765")).save("scripts/s3.png")
    graded()
    shutil.move("scripts", "elsewhere")
    review = solver.ClassReview("out")
    (query,) = review.report("s3").results[0].queries
    assert review.crop("s3", query.line.number).startswith(b"\xff\xd8") and review.crop("s1", 1) is None
    assert review.set_marks("s3", "quiz/beam", "sigma", 0.5).awarded == 4.5
    assert (gradebook()["s3"]["Total"], gradebook()["s3"]["Pending"]) == ("4.5", "0")
    assert review.set_marks("s3", "quiz/beam", "sigma", None).pending == 2
    with pytest.raises(solver.InputError, match="worth 2"):
        review.set_marks("s3", "quiz/beam", "sigma", 9)
    assert review.correct_line("s3", query.line.number, ANSWER[2]).awarded == 6
    assert "6 of 6" in text_of(review.publish("s3"))
    shutil.move("elsewhere", "scripts")
    assert graded().pending == 0 and gradebook()["s3"]["Total"] == "6"


@pytest.mark.parametrize(
    ("folder", "cause"), [("absent", "cannot read the folder"), ("empty", "no scripts"), ("bad", "damaged")]
)
def test_a_class_with_nothing_to_mark_is_an_error(stepmark, folder, cause):
    Path("empty").mkdir()
    Path("bad").mkdir()
    Path("bad/a.pdf").write_text("x")
    code, _, errors = stepmark("grade", write_question(Path()), folder)
    assert code == 2 and cause in errors
