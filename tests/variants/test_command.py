import csv
import hashlib
import json
from pathlib import Path

import pypdfium2
import pytest

import solver
from solver.bank.question import read_question
from solver.bank.yaml_file import parse_yaml
from solver.variants.manifest import digest
from solver.variants.printing import Job, file_stem
from solver.variants.roster import Student
from tests.pages import text_of

QUESTION = """id: beam
marks: 2
text: Find the moment of {F} at {L}.
given: {F: 2 kN, L: 1.5 m}
steps: [{name: M, title: Moment, formula: F*L, unit: N*m}]
vary: {F: 11 to 99 kN step 2, L: 1.11 to 1.99 m step 0.02}
"""
NAME = r"=SUM(A1) $x$ #b \c ../&"


@pytest.fixture
def variants(stepmark):
    Path("beam.yaml").write_text(QUESTION)

    def run(*rows, options=(), folder="out"):
        with Path("class.csv").open("w", newline="", encoding="utf-8") as file:
            csv.writer(file).writerows([("ID", "Name"), *rows])
        return stepmark("variants", "beam.yaml", "--roster", "class.csv", "--seed", 7, "-o", folder, *options)

    return run


def students(folder="out"):
    return {each["id"]: each for each in json.loads(Path(folder, "manifest.json").read_bytes())["students"]}


def moment(student):
    force, length = (float(value.split()[0]) for value in student["values"]["beam"].values())
    return round(force * length * 1000)


def test_each_student_gets_a_paper_a_key_and_rows_of_answers(variants, engine):
    assert variants(("A1", "Asha Rao"), ("A2", NAME), options=("--engine", engine))[0] == 0
    with Path("out/answers.csv").open(encoding="utf-8-sig") as file:
        answers = {row["id"]: row for row in csv.DictReader(file) if row["kind"] == "answer"}
    for identity, student in students().items():
        paper, key = (text_of(Path("out", student[kind])) for kind in ("paper", "key"))
        assert student["name"] in paper
        assert student["values"]["beam"]["F"] in paper
        assert str(moment(student)) not in paper.replace(" ", "")
        assert str(moment(student)) in key.replace(" ", "")
        assert float(answers[identity]["value"]) == moment(student)
        assert paper in text_of("out/papers.pdf")
    assert answers["A2"]["name"] == f"'{NAME}"
    assert students()["A2"]["paper"] == "papers/A2_SUM-A1-x-b-c_paper.pdf"


def test_a_paper_and_its_key_are_each_headed_as_what_they_are(variants):
    variants(("A1", "Asha"))
    files = (Path("out", students()["A1"][kind]) for kind in ("paper", "key"))
    titles = [pypdfium2.PdfDocument(file).get_metadata_value("Title") for file in files]
    assert titles == ["Question paper", "Marking scheme"]


def test_numbers_do_not_depend_on_the_roster_or_the_workers(variants):
    variants(("A3", "Asha"))
    variants(*((f"A{number}", "Ravi") for number in range(5)), folder="whole", options=["--duplex"])
    assert students()["A3"]["values"] == students("whole")["A3"]["values"]
    assert len({moment(student) for student in students("whole").values()}) == 5
    assert len(pypdfium2.PdfDocument("whole/papers.pdf")) == 10


def test_check_marks_a_student_against_their_own_numbers(variants, stepmark):
    variants(("A1", "Asha"), ("A2", "Ravi"))
    Path("answer.txt").write_text(f"M = {moment(students()['A1'])} N m")
    check = ("check", "beam.yaml", "answer.txt", "--json", "--manifest", "out/manifest.json")
    marks = [json.loads(stepmark(*check, "--student", each)[1])["results"][0]["awarded"] for each in ("a1", "A2")]
    assert marks == [2, 0]
    assert "no paper was made for the student Z9" in stepmark(*check, "--student", "Z9")[2]
    assert "nothing named 'Q'" in stepmark(*check, "--student", "A1", "--set", "Q=1")[2]
    assert "go together" in stepmark(*check)[2]
    Path("beam.yaml").write_text(QUESTION.replace("F*L", "2*F*L"))
    assert "changed after the papers were made" in stepmark(*check, "--student", "A1")[2]
    for text, message in (('{"format": 2}', "reads format 1"), ("[1]", "not a manifest"), ("{", "not a manifest")):
        Path("out/manifest.json").write_text(text)
        code, _, errors = stepmark(*check, "--student", "A1")
        assert (code, message in errors) == (2, True)


def test_the_digest_that_saved_manifests_hold_stays_the_same(variants):
    variants(("A1", "Asha"))
    stated = '[{"given": {"F": "2 kN", "L": "1.5 m"}, "steps": [{"formula": "F*L", "name": "M", "unit": "N*m"}]}]'
    (question,) = json.loads(Path("out/manifest.json").read_bytes())["questions"]
    assert question["digest"] == hashlib.sha256(stated.encode()).hexdigest()[:16]


def test_a_changed_formula_that_is_added_to_a_topic_changes_the_digest():
    text = "topic: helical-spring\nmarks: 2\ngiven: {load: 9 N}\nfind: twice\ndefine: {twice: {formula: 2*load}}"
    first, second = (read_question(parse_yaml(each, "q.yaml"), "q") for each in (text, text.replace("2*", "3*")))
    assert digest(first) != digest(second)


def test_one_failure_does_not_stop_the_rest(variants, monkeypatch):
    variants(("A1", "Asha"), ("A2", "Ravi"))
    publish = Job._publish

    def failing(job, solutions, candidate, *paths):
        if candidate.id == "A1":
            raise solver.InputError("the disk is full")
        return publish(job, solutions, candidate, *paths)

    monkeypatch.setattr(Job, "_publish", failing)
    code, _, errors = variants(("A1", "Asha"), ("A2", "Ravi"))
    assert (code, list(students())) == (2, ["A2"])
    assert "A1 has no paper: the disk is full" in errors
    assert [path.name for path in Path("out/papers").iterdir()] == ["A2_Ravi_paper.pdf"]


def test_a_character_that_the_fonts_lack_is_warned_of(variants):
    code, _, errors = variants(("A1", "आशा"))
    assert code == 0
    assert "A1: the embedded fonts have no" in errors
    assert Path("out/papers/A1_आशा_paper.pdf").is_file()


def test_file_names_are_distinct_and_short():
    stems = [file_stem(Student(identity, "क" * 200)) for identity in ("A/1", "A-1", "A_1", "..", "x" * 99, "x" * 100)]
    assert len(set(stems)) == len(stems)
    assert all(len(stem.encode()) < 140 and not set(stem) & set("/.") for stem in stems)


def test_a_file_name_has_only_what_the_file_system_can_spell(monkeypatch):
    monkeypatch.setattr("sys.getfilesystemencoding", lambda: "ascii")
    assert file_stem(Student("A1", "José Rao")) == "A1_Jos-Rao"
    assert file_stem(Student("é1")) != file_stem(Student("è1"))
