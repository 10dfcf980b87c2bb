import pytest

import solver
from solver.bank.question import read_question
from solver.bank.references import whole_bank
from solver.bank.solving import solve_question
from solver.bank.yaml_file import parse_yaml
from solver.topics import load_topic, topic_modules
from solver.web.jobs import writing
from solver.web.jobs.draft import Draft, fits_the_form, from_form, from_question
from solver.web.jobs.writing import filled_form
from tests.support import solution_of
from tests.web.samples import fault

SPRING = {"given.load": "300 N", "given.deflection": "12 mm"}


@pytest.fixture(autouse=True)
def no_typesetting(monkeypatch):
    monkeypatch.setattr(writing, "solution_html", lambda solution: solution.text)


def spring(stated=SPRING, find=("stiffness",), **rest):
    return filled_form(Draft("helical-spring", stated=dict(stated), find=list(find), **rest), [])


@pytest.mark.parametrize("topic", topic_modules())
def test_every_topic_has_a_box_for_each_of_its_names(topic):
    form, known = filled_form(Draft(topic), []), load_topic(topic)
    assert {row.name for row in form.usual + form.others} == set(known.by_name)
    assert len(form.options) == len(known.options) and not form.faults


def keeps_its_working(question):
    harmless = {"ranges for fresh numbers", "multiple-choice options", "marks for single steps", "course outcome"}
    return fits_the_form(question) and set(from_question(question, as_example=False)[1]) <= harmless


@pytest.mark.parametrize("question", list(filter(keeps_its_working, whole_bank())), ids=lambda question: question.id)
def test_a_question_of_the_bank_survives_the_form(question):
    form = filled_form(from_question(question, as_example=False)[0], [])
    assert not form.faults
    before, after = solution_of(question.id), solve_question(form.question)
    values = [{step.name: step.value.si for step in each.steps if step.value} for each in (before, after)]
    assert values[1] == pytest.approx(values[0]) and after.text == before.text


def test_each_faulty_value_is_marked_even_before_anything_is_ticked():
    form = spring({"given.load": "3 m", "given.index": "0.5", "given.deflection": "12 mm", "given.pitch": "wide"}, ())
    assert set(form.faults) == {"given.load", "given.index", "given.pitch"} and not form.yaml


def test_too_little_data_leads_to_the_boxes_that_would_do():
    (at, found), *others = spring({"given.load": "300 N"}).faults.items()
    assert at == "given.stiffness" and not others and "given.deflection" in [words.box for words in found.fix]
    assert "_" not in found.cause + "".join(words.text for words in found.fix)


@pytest.mark.parametrize(
    ("changes", "at", "says"),
    [
        ({"marks": "many"}, "marks", "not a number of marks"),
        ({"marks": ""}, "marks", "marks is missing"),
        ({"text": "It takes {lode} and {deflectoin}."}, "text", "not a given"),
        ({"find": ["load"]}, "given.load", "both given and asked"),
        (
            {"stated": SPRING | {"given.wire_diameter": "4", "choose.wire_diameter": "5"}},
            "choose.wire_diameter",
            "both",
        ),
        ({"stated": SPRING | {"given.stiffness": "9"}, "find": ["energy"]}, None, "contradict"),
    ],
)
def test_a_fault_stands_beside_its_field(changes, at, says):
    ((where, found),) = spring(**changes).faults.items()
    assert says in found.cause and (where == at if at else where.startswith("given."))


@pytest.mark.parametrize(
    "text", ["a: b # c", "- [x] {y z!} *w", "null", "'so' \"it\" is", "one\ntwo", "ಕ 3:1 %", "--- x"]
)
def test_any_wording_comes_back_from_the_file(text, tmp_path):
    line = text.replace("\n", " ")
    (tmp_path / "q.yaml").write_text(spring(text=text, title=line, notes=line).yaml, encoding="utf-8")
    (solution,) = solver.solve(tmp_path / "q.yaml")
    assert (solution.text, solution.title, solution.notes) == (text, line, (line,))


@pytest.mark.parametrize(
    ("typed", "kept"),
    [
        ("Under 300N it sinks 12 mm.", "Under {load} it sinks {deflection}."),
        ("1300 N, 300 N/mm, 300 N-m, 0.12 mm", "1300 N, 300 N/mm, 300 N-m, 0.12 mm"),
        ("It sinks 12 mm in a 12 mm hole.", "It sinks 12 mm in a 12 mm hole."),
    ],
)
def test_a_typed_value_follows_the_form_where_it_can_be_no_other(typed, kept):
    assert spring(text=typed).question.fields["text"].text() == kept


def test_text_pasted_from_a_word_processor_loses_its_control_characters():
    assert from_form([("text", "One\x0btwo\tthree\x07\r\n")]).text == "One\ntwo three"


def test_a_question_with_no_wording_states_its_data():
    assert spring().html.endswith("axial load 300 N; deflection 12 mm. Find the stiffness.")


def test_a_file_is_replaced_only_when_that_is_ticked(client, folder):
    (folder / "term").mkdir()
    file = folder / "term" / "coil.yaml"
    file.write_text(first := spring(id="term/coil").yaml)
    assert 'value="coil"' in client.get("/write?from=term/coil").text
    sent = SPRING | {"topic": "helical-spring", "name": "coil", "find": "energy", "do": "save"}
    assert "already has term/coil.yaml" in fault(client.post("/write?from=term/coil", data=sent), "name")
    assert file.read_text() == first
    saved = client.post("/write?from=term/coil", data=sent | {"replace": "coil"})
    assert saved.headers["location"] == "/question?id=term/coil" and "find: [energy]" in file.read_text()
    assert "meaning of its own" in fault(client.post("/write", data=sent | {"name": "Paper.yaml"}), "name")


def test_what_the_form_cannot_hold_is_named():
    text = "topic: helical-spring\nmarks: 2\ngiven: {wire_radius: 2 mm, force: 9 N}\n"
    text += "find: [unrounded_pitch, rate]\noutcome: CO1"
    draft, left_out = from_question(read_question(parse_yaml(text, "q.yaml"), "q"), as_example=False)
    assert (draft.stated, draft.find) == ({"given.load": "9 N"}, ["stiffness"])
    assert left_out == ["course outcome", "wire radius", "unrounded pitch"]


def test_a_given_may_be_a_multiple_of_another():
    form = spring({"given.wire_diameter": "4", "given.mean_diameter": "8 times the wire diameter"}, ["outer_diameter"])
    assert solve_question(form.question).value("outer_diameter", "mm") == pytest.approx(36)
