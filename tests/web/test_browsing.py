import re

import pypdfium2
import pytest

from solver.bank.references import whole_bank
from solver.variants.givens import givens_of
from solver.web.jobs.changing import changed_solution
from solver.web.shelf import Shelf
from tests.web.samples import BAR, SPRING, fault, words


def ids(response):
    return re.findall(r'href="/question\?id=([^"]*)"', response.text)


def test_the_list_is_narrowed_by_paper_topic_and_words(client):
    assert {question.id for question in whole_bank()} <= set(ids(client.get("/")))
    springs = ids(client.get("/?paper=vtu-18me62-2023&topic=helical-spring"))
    assert SPRING in springs and all(each.startswith("vtu-18me62-2023/1") for each in springs)
    assert "vtu-18me62-2023/7a" in ids(client.get("/?search=CONE+clutch"))
    assert "No questions" in words(client.get("/?search=zeppelin").text)


def test_the_shelf_follows_the_folder(tmp_path):
    shelf = Shelf(tmp_path)
    (tmp_path / "quiz").mkdir()
    (tmp_path / "quiz" / "paper.yaml").write_text("title: Quiz")
    (tmp_path / "quiz" / "1.yaml").write_text(BAR)
    (tmp_path / "quiz" / "2.yaml").write_text("topic: shaft\nmarks: lots")
    (tmp_path / "settings.yaml").write_text("colour: blue")
    for name in ("a", "b"):
        (tmp_path / f"{name}.yaml").write_text(BAR)
    contents = shelf.contents()
    assert [key for key, each in contents.questions.items() if each.file] == ["bar", "b.yaml:bar", "quiz/bar"]
    assert len(contents.unreadable) == 1 and re.match(r"quiz.2\.yaml:2: 'lots'", contents.unreadable[0])
    (tmp_path / "a.yaml").write_text(BAR.replace("Tie bar", "Strut"))
    assert shelf.find("bar").title == "Strut"


def has_parts_with_units(question):
    amounts = (given.amount for given in givens_of(question))
    in_parts = question.parts[0].name or "what_if" in question.fields
    return in_parts and any(amount and amount.unit.text not in ("", "percent") for amount in amounts)


@pytest.mark.parametrize("question", list(filter(has_parts_with_units, whole_bank())), ids=lambda each: each.id)
def test_the_boxes_of_a_question_in_parts_reach_its_solution(question):
    boxes = [box for group in changed_solution(question, {}).groups.values() for box in group if box.unit]
    sent = {box.name: box.value for box in boxes}
    assert not changed_solution(question, sent).is_changed
    assert list(changed_solution(question, sent | {boxes[0].name: "3 zorks"}).faults) == [boxes[0].name]


def test_a_bare_number_keeps_the_questions_unit(client):
    assert "σ = F A = 24 × 1000 240 = 100 MPa" in words(client.get("/question?id=bar&set.F=24").text)


def test_what_a_change_leaves_behind_is_said(client):
    overloaded = words(client.get("/question", params={"id": SPRING, "set.load": "900 N", "set.colour": "red"}).text)
    assert "A check fails" in overloaded and "Clear one" in overloaded and "states no colour" in overloaded
    freed = client.get("/question", params={"id": SPRING, "set.load": "900 N", "set.wire_diameter": ""})
    assert "A check fails" not in freed.text and "900 N" in words(freed.text)
    assert "The question has 500 N" in fault(client.get("/question", params={"id": SPRING, "set.load": ""}), "set.load")


def test_a_multiple_choice_question_is_worked_with_other_numbers(client, folder):
    unmarked = re.sub(", marks: .", "", BAR).replace("id: bar", "id: choice").replace("Tie", "A")
    (folder / "choice.yaml").write_text(f"{unmarked}options: [50 MPa, 70 MPa]")
    changed = words(client.get("/question?id=choice&set.F=24+kN").text)
    assert "100 MPa" in changed and "left out" in changed and "70 MPa" not in changed
    posed = client.get("/practise?id=choice&seed=1")
    assert posed.text.count('type="radio"') == 2 and "fits only" not in posed.text
    for letter, marks in (("a", "4 of 4"), ("b", "0 of 4")):
        assert marks in client.post("/practise?id=choice&seed=1", data={"working": letter}).text


@pytest.mark.parametrize(("kind", "has_answer"), [("booklet", True), ("blank", False)])
def test_downloads(client, kind, has_answer):
    response = client.get("/download", params={"id": "bar", "kind": kind, "set.F": "18 kN"})
    assert response.headers["content-disposition"] == f'attachment; filename="bar-{kind}.pdf"'
    text = pypdfium2.PdfDocument(response.content)[0].get_textpage().get_text_range()
    assert "18" in text and ("75" in text) == has_answer


def test_an_address_may_use_another_name_for_a_given(client):
    page = client.get("/question", params={"id": SPRING, "set.force": "450"}).text
    # sqrt(8 × 450 × 6 × 1.2525/(π × 350))
    assert "4.9603" in page and "states no" not in page


def test_a_download_is_refused_rather_than_leave_a_value_unchanged(client):
    misspelt = client.get("/download", params={"id": SPRING, "set.lode": "450 N"})
    assert misspelt.status_code == 422 and "Did you mean load" in misspelt.text
    assert client.get("/download?paper=vtu-18me62-2023&set.load=450").status_code == 400


def test_a_whole_paper_is_downloaded(client):
    response = client.get("/download?paper=dit-machine-elements-2015&kind=paper")
    assert "Machine Elements" in pypdfium2.PdfDocument(response.content)[0].get_textpage().get_text_range()


def test_practice_gives_away_nothing_that_was_not_tried(client, folder):
    (folder / "fixed.yaml").write_text(BAR.replace("id: bar", "id: fixed").replace("Tie", "A") + "vary: {F: [17 kN]}")
    path, stress = "/practise?id=fixed&seed=1", "70.833"  # 17000/240
    assert stress not in client.get(f"{path}&steps=1").text and stress in client.get(f"{path}&steps=2").text
    marked = client.post(path, data={"working": "A = 40 x 6 = 240 mm2"}).text
    assert "1 of 4" in marked and "70.8" not in marked
    assert "nothing to mark" in client.post(path, data={"working": " "}).text
