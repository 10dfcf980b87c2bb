"""Each part of the site in Chromium, by the keyboard alone."""

import re

import pypdfium2
import pytest
from playwright.sync_api import expect

import solver
from tests.web.samples import MARKUP, SPRING, press, type_into


def downloaded(page, button):
    with page.expect_download() as started:
        press(page, page.get_by_role("button", name=button))
    return started.value


def test_browsing_to_a_question_and_changing_a_number(page):
    page.goto("/")
    type_into(page, page.get_by_label("Search"), "vtu 2023 q1c springs")
    expect(page.locator("#count")).to_have_text("1 question")
    press(page, page.get_by_role("link", name="Helical compression spring"))
    work, load = page.locator("#work"), page.get_by_label("Axial load")
    expect(work).to_contain_text("10 marks")
    sketch = work.locator("img").get_attribute("src")

    type_into(page, load, "450")
    # sqrt(8 × 450 × 6 × 1.2525/(π × 350))
    expect(work).to_contain_text("4.9603")
    expect(work.locator("img")).to_have_attribute("alt", re.compile(r"450\sN"))
    assert work.locator("img").get_attribute("src") != sketch
    expect(load).to_be_focused()

    type_into(page, load, "450 mm")
    expect(page.locator('[id="fault-set.load"]')).to_contain_text("must be a force")
    expect(load).to_have_attribute("aria-invalid", "true")
    expect(work).to_have_attribute("data-stale", "")

    type_into(page, load, "0.45 kN")
    expect(load).to_have_attribute("aria-invalid", "false")
    expect(work).to_contain_text(re.compile(r"0\.45\skN"))
    page.reload()
    expect(load).to_have_value("0.45 kN")
    handout = pypdfium2.PdfDocument(downloaded(page, "Download PDF").path())
    assert "4.9603" in handout[0].get_textpage().get_text_range()


def test_writing_a_question(page, folder, tmp_path):
    page.goto("/write")
    press(page, page.get_by_role("link", name="Helical compression spring"))
    load, status = page.locator('[id="given.load"]'), page.locator("#status")
    type_into(page, load, "300 mm")
    expect(page.locator('[id="fault-given.load"]')).to_contain_text("must be a force")
    type_into(page, load, "300")
    press(page, page.locator('[id="find.stiffness"]'), "Space")
    expect(load).to_have_value("300 N")
    beside_it = page.locator('[id="fault-given.stiffness"]')
    expect(beside_it).to_contain_text("Too little data")
    press(page, beside_it.get_by_role("link", name="deflection", exact=True))
    page.keyboard.type("12 mm")
    expect(status).to_contain_text("The question solves")
    expect(page.locator("#work .results")).to_contain_text(re.compile(r"25\s*N/mm"))

    type_into(page, page.locator("#text"), f"{MARKUP} A load of 300 N shortens a spring by ")
    press(page, page.get_by_role("button", name="Deflection"))
    expect(page.locator("#work")).to_contain_text(re.compile(r"shortens a spring by 12\smm"))
    type_into(page, page.get_by_label("File name"), "my spring")
    file = downloaded(page, "Download the YAML")
    file.save_as(tmp_path / file.suggested_filename)
    (solution,) = solver.solve(tmp_path / "my-spring.yaml", values={"load": "600 N"})
    assert solution.value("stiffness", "N/mm") == pytest.approx(50)
    assert solution.text == f"{MARKUP} A load of 600 N shortens a spring by 12 mm"

    press(page, page.get_by_role("button", name="Save in my folder"))
    page.wait_for_url("**/question?id=my-spring")
    assert (folder / "my-spring.yaml").read_bytes() == (tmp_path / "my-spring.yaml").read_bytes()


def test_a_draft_is_still_guarded_after_its_pdf_is_downloaded(page):
    page.goto(f"/write?from={SPRING}")
    type_into(page, page.get_by_label("Title"), "Mine")
    page.on("dialog", lambda dialog: dialog.accept())
    assert downloaded(page, "Download a PDF").suggested_filename.endswith(".pdf")
    with page.expect_event("dialog") as asked:
        press(page, page.get_by_role("link", name="All topics"))
    assert asked.value.type == "beforeunload"
    # Closing the browser while the dialog is still being answered can hang.
    page.wait_for_url("**/write")


def test_a_quantity_is_found_by_another_of_its_names(page):
    page.goto("/write?topic=helical-spring")
    expect(page.locator('[id="given.clearance"]')).to_be_hidden()
    type_into(page, page.get_by_label("Look for a quantity"), "clash")
    expect(page.locator('[id="given.clearance"]')).to_be_visible()
    expect(page.locator('[id="given.load"]')).to_be_hidden()


def test_the_boxes_follow_an_arrangement(page):
    page.goto("/write?topic=gear-train")
    type_into(page, page.get_by_label("Arrangement", exact=True), "P meshes Q")
    type_into(page, page.locator('[id="given.teeth_q"]'), "40")
    expect(page.locator("#status")).to_contain_text("Now tick what to find")
    type_into(page, page.get_by_label("Arrangement", exact=True), "P tickles Q")
    expect(page.locator("#fault-layout")).to_contain_text("tickles")
    expect(page.locator('[id="given.teeth_q"]')).to_have_value("40")


def numbers_of_the_bar(page):
    return [float(number) for number in re.findall(r"[0-9.]*[0-9]", page.locator("#statement > p").inner_text())]


def test_practising(page):
    page.goto("/practise?search=tie+bar")
    press(page, page.get_by_role("link", name="Tie bar"))
    page.wait_for_url(re.compile("seed=[0-9]+"))
    page.goto("/practise?id=bar&seed=1")
    width, thickness, load = numbers_of_the_bar(page)
    assert (width, thickness, load) != (40, 6, 12)
    area, marks, revealed = width * thickness, page.locator("#marks"), page.locator("#revealed .step")
    stress = f"{1000 * load / area:.5g}"

    type_into(page, page.get_by_label("Your working"), f"A = {width:g} x {thickness:g} = {10 * area:g} mm2 {MARKUP}")
    page.keyboard.press("Control+Enter")
    expect(marks).to_contain_text("Your marks: 0 of 4")
    expect(marks).to_contain_text("<img src=x")
    assert not marks.locator("img").count()
    expect(marks).to_be_focused()

    working = f"A = {width:g} x {thickness:g} = {10 * area:g} mm2\n"
    working += f"s = {1000 * load:g}/{10 * area:g} = {100 * load / area:.4g} MPa"
    type_into(page, page.get_by_label("Your working"), working)
    press(page, page.get_by_role("button", name="Mark my answer"))
    expect(marks).to_contain_text("Your marks: 3 of 4")
    expect(marks).to_contain_text("Carried")

    press(page, page.get_by_role("button", name="Show the first step"))
    expect(revealed).to_have_count(1)
    assert stress not in page.locator("#revealed").text_content()
    expect(page.get_by_role("button", name="Show the next step")).to_be_focused()
    page.keyboard.press("Enter")
    expect(revealed).to_have_count(2)
    expect(revealed.last).to_contain_text(stress)
    expect(page.get_by_label("Your working")).to_have_value(working)
    expect(marks).to_contain_text("3 of 4")


@pytest.mark.parametrize("path", ["/?search=tilted", "/question?id=ID", "/practise?id=ID&seed=1&steps=9"])
def test_markup_in_a_question_shows_as_text(page, path):
    page.goto(path.replace("ID", "%3Ci%3Eodd%3C/i%3E%26id"))
    expect(page.locator("main")).to_contain_text(MARKUP)
    expect(page.locator("main")).to_contain_text("<i>title</i>")
    assert not page.locator("main i, main img").count() and page.title() != "run"


@pytest.mark.parametrize(
    "path", ["/", f"/question?id={SPRING}", "/write", f"/write?from={SPRING}", f"/practise?id={SPRING}&seed=1&steps=99"]
)
def test_a_page_fits_a_phone_and_labels_its_controls(page, path):
    page.set_viewport_size({"width": 320, "height": 640})
    page.goto(path)
    page.evaluate("document.querySelectorAll('details').forEach(each => each.open = true)")
    assert page.evaluate("document.documentElement.scrollWidth") <= 320
    controls = page.locator("input:not([type=hidden]), select, textarea")
    assert controls.evaluate_all("all => all.filter(each => !each.labels.length).map(each => each.name)") == []
    ids = page.locator("[id]").evaluate_all("all => all.map(each => each.id)")
    assert len(ids) == len(set(ids))


def test_a_server_that_does_not_answer_is_reported_and_loses_nothing(page):
    page.goto("/practise?id=bar&seed=1")
    page.context.set_offline(True)
    type_into(page, page.get_by_label("Your working"), "A = 240")
    page.keyboard.press("Control+Enter")
    expect(page.get_by_role("alert")).to_contain_text("does not answer")
    expect(page.get_by_label("Your working")).to_have_value("A = 240")


def test_the_forms_work_without_scripts(browser, address):
    with browser.new_context(base_url=address, java_script_enabled=False) as context:
        page = context.new_page()
        page.goto("/question?id=bar")
        page.fill('[name="set.F"]', "24 kN")
        page.get_by_role("button", name="Solve").click()
        expect(page.locator("#work .results")).to_contain_text("100")
        page.goto("/write?topic=helical-spring")
        page.fill('[name="given.load"]', "3 m")
        page.get_by_role("button", name="Check the question").click()
        expect(page.locator('[id="fault-given.load"]')).to_contain_text("must be a force")
        page.goto("/practise?id=bar&seed=1")
        page.get_by_role("button", name="Show the first step").click()
        expect(page.locator("#revealed .step")).to_have_count(1)
