"""Reviewing a graded class, and practising from a photo."""

import csv
import io
import json
import re
from itertools import count
from pathlib import Path

import matplotlib
import pypdfium2
import pytest
from PIL import Image, ImageDraw, ImageFont
from playwright.sync_api import expect

import solver
from solver.grading.folder import Folder
from solver.grading.review_file import save_review
from solver.grading.scripts import digest_of
from solver.trace.script import Box, Line, Page, Script
from tests.pages import text_of
from tests.web.samples import BAR, MARKUP, press, type_into, words

FONT = Path(matplotlib.get_data_path(), "fonts", "ttf", "DejaVuSans.ttf")
SLIPPED = ["A = 40 x 6 = 2400 mm2", "s = 12000/2400 = 5 MPa"]
"""The area is ten times too large, and the stress follows from it."""
SMUDGED = ["A = 4o x ?? 2/oo", "s = 12000/2400 = 5 MPa"]
_names = count()


def photo(lines):
    picture = Image.new("L", (1000, 1000), 255)
    for at, line in enumerate(lines):
        ImageDraw.Draw(picture).text((100, 110 + 150 * at), line, 0, ImageFont.truetype(FONT, 44))
    saved = io.BytesIO()
    picture.save(saved, "PNG")
    return saved.getvalue()


def add_script(scripts, output, student, read):
    """A photo with its reading already saved, so that what is doubtful does not depend on the reader."""
    file = scripts / f"{student}.png"
    file.write_bytes(photo(SLIPPED))
    boxes = [Box(100, 100 + 150 * at, 800, 170 + 150 * at) for at in range(len(read))]
    lines = [Line(text, at + 1, boxes[at], handwritten=True, legible=False) for at, text in enumerate(read)]
    save_review(Folder(output).review(student), Script((Page(file, digest_of(file), 1, tuple(lines)),)))


class Graded:
    def __init__(self, folder, question):
        self.name = f"class-{next(_names)}"
        self.path, self.scripts, self.question = folder / self.name, folder.parent / f"{self.name}-scripts", question
        self.scripts.mkdir()
        add_script(self.scripts, self.path, "S1", SMUDGED)
        add_script(self.scripts, self.path, "S2", ["A = ??", f"s ?? {MARKUP}"])
        (self.scripts / "S3.txt").write_text("\n".join(SLIPPED))
        self.address = f"/review?folder={self.name}"
        self.grade()

    def grade(self, **options):
        solver.grade(self.question, scripts=self.scripts, folder=self.path, workers=1, **options)

    def marks(self, student):
        """Total and pending, from the gradebook."""
        rows = csv.DictReader(io.StringIO((self.path / "gradebook.csv").read_text(encoding="utf-8-sig")))
        return next((float(row["Total"]), float(row["Pending"])) for row in rows if row["ID"] == student)


@pytest.fixture
def graded(folder):
    return Graded(folder, folder / "bar.yaml")


def test_going_through_a_class_by_its_keys(page, graded):
    page.set_viewport_size({"width": 1200, "height": 800})
    assert graded.marks("S1") == graded.marks("S2") == (0, 4)
    page.goto("/review")
    press(page, page.get_by_role("link", name=graded.name, exact=True))
    press(page, page.get_by_role("link", name="Go through the 4 items"))
    step, saved = page.locator("#step"), page.locator("#saved")
    expect(step).to_have_text(re.compile(r"S1\s*Area"))
    page.wait_for_load_state()
    assert page.locator(".crop").evaluate("image => image.naturalWidth > 2 * image.naturalHeight")
    expect(page.locator(".pair")).to_contain_text("240")

    page.keyboard.press("c")
    page.keyboard.press("ControlOrMeta+A")
    page.keyboard.type(SLIPPED[0])
    page.keyboard.press("Enter")
    expect(saved).to_contain_text("Area: wrong, 0 / 1. Stress: carried, 3 / 3")
    assert graded.marks("S1") == (3, 0)

    expect(step).to_have_text(re.compile(r"S2\s*Area"))
    page.keyboard.press("r")
    expect(step).to_have_text(re.compile(r"S2\s*Stress"))
    assert graded.marks("S2") == (0, 3)
    page.keyboard.press("u")
    expect(saved).to_contain_text("Undone")
    assert graded.marks("S2") == (0, 4)
    page.keyboard.press("a")
    expect(step).to_have_text(re.compile(r"S2\s*Stress"))
    assert MARKUP in page.locator(".lines").text_content() and not page.locator("main i").count()

    page.keyboard.press("m")
    page.keyboard.type("4\n")
    expect(page.get_by_role("alert")).to_contain_text("worth 3")
    page.keyboard.press("Backspace")
    page.keyboard.type("1.5")
    page.keyboard.press("Tab")
    page.keyboard.type("No unit.\n")
    expect(page.locator("#left")).to_contain_text("Nothing left")
    page.reload()
    expect(page.locator("#item")).to_contain_text("Part marks. No unit.")
    assert graded.marks("S2") == (2.5, 0)

    (graded.path / "gradebook.csv").unlink()
    graded.grade()
    assert [graded.marks(each) for each in ("S1", "S2", "S3")] == [(3, 0), (2.5, 0), (3, 0)]
    page.set_viewport_size({"width": 320, "height": 640})
    for path in (page.url, graded.address, "/review"):
        page.goto(path)
        assert page.evaluate("document.documentElement.scrollWidth") <= 320


def hidden_fields(response):
    form = response.text.rpartition("<form")[2]
    return {name: words(value) for name, value in re.findall(r'type="hidden" name="(\w+)" value="([^"]*)"', form)}


def test_undoing_a_correction_puts_back_the_reading_and_the_marks(client, graded):
    item = {"student": "S1", "question": "bar", "step": "A"}
    client.post(graded.address, data=item | {"do": "marks", "marks": "0.5", "note": "Nearly."})
    before = (graded.path / "reviews" / "S1.yaml").read_text()
    corrected = client.post(graded.address, data=item | {"do": "correct", "line": "1", "text": "A = 40 x 6 = 240 mm2"})
    assert "Area: correct, 1 / 1" in corrected.text
    client.post(graded.address, data=hidden_fields(corrected) | {"do": "undo"})
    assert (graded.path / "reviews" / "S1.yaml").read_text() == before


def test_a_review_file_that_is_edited_meanwhile_is_followed(client, graded):
    assert "0 of 4, 4 pending" in client.get(f"{graded.address}&student=S1").text
    review = graded.path / "reviews" / "S1.yaml"
    review.write_text(review.read_text().replace("\nmarks:\n", "\nmarks: {bar: {A: 1}}\n"))
    assert "1 of 4, 3 pending" in client.get(f"{graded.address}&student=S1").text


def test_the_class_page_says_whose_script_was_not_read_whole(client, graded):
    assert "was not read" not in client.get(graded.address).text
    (graded.scripts / "S3.jpg").write_text("not a photo")
    graded.grade()
    assert re.search(r"S3</a>[^/]*Part of the script was not read", client.get(graded.address).text)


def test_the_files_follow_the_decisions(client, graded):
    def file(kind, **more):
        return client.get("/review/file", params={"folder": graded.name, "kind": kind, **more}).content

    for student in ("S1", "S2"):
        client.post(graded.address, data={"student": student, "question": "bar", "step": "sigma", "do": "accept"})
    assert "S2,,3,1,3,4" in file("gradebook").decode()
    assert "Update 2 marked scripts" in client.get(graded.address).text
    assert "3 of 4" in pypdfium2.PdfDocument(file("marked", student="S2"))[0].get_textpage().get_text_range()
    assert "Update 1 marked script " in client.get(graded.address).text
    assert "Update" not in client.post(graded.address, data={"do": "publish"}, follow_redirects=True).text
    assert file("report").startswith(b"%PDF") and file("workbook").startswith(b"PK")
    assert Image.open(io.BytesIO(file("page", student="S1"))).format == "JPEG"


def test_the_files_keep_the_templates_that_the_class_was_graded_with(client, folder, graded):
    for name in ("house", "../elsewhere"):
        (folder / name).mkdir()
        (folder / name / "title.typ.j2").write_text("Our College\n\n")
    address = f"/review/file?folder={graded.name}&kind=marked&student=S3"
    graded.grade(templates=folder / "house")
    assert "Our College" in text_of(client.get(address).content)
    graded.grade(templates=folder.parent / "elsewhere")
    assert "outside the folder" in client.get(address).text
    assert client.get(graded.address).status_code == 200


def test_a_bad_decision_changes_nothing(client, graded):
    item, review = {"student": "S1", "question": "bar", "step": "A"}, graded.path / "reviews" / "S1.yaml"
    before = review.read_bytes()
    for bad in (
        {"do": "accept", "student": "S9"},
        {"do": "accept", "step": "B"},
        {"do": "correct", "line": "99", "text": "x"},
        {"do": "correct", "line": "x"},
        {"do": "marks", "marks": "some"},
        {"do": "marks", "marks": "-1"},
        {},
    ):
        assert client.post(graded.address, data=item | bad).status_code in (400, 422), bad
    assert review.read_bytes() == before


def test_a_class_reaches_nothing_outside_the_folder(client, folder, graded):
    def is_refused(address):
        response = client.get(address)
        return response.status_code == 422 and "outside the folder" in response.text

    assert is_refused("/review?folder=..") and is_refused(f"/review/file?folder={folder.parent}&kind=gradebook")
    (outside := folder.parent / "elsewhere.yaml").write_text(BAR)
    record = graded.path / "class.json"
    original = record.read_text()
    for reference in ({"file": "../../elsewhere.yaml"}, str(outside)):
        record.write_text(json.dumps(json.loads(original) | {"references": [reference]}))
        assert is_refused(f"{graded.address}&student=S1")
    record.write_text(original)
    for name in ("gradebook.csv", "reviews/S1.yaml"):
        (graded.path / name).unlink()
        (graded.path / name).symlink_to(outside)
        assert is_refused(graded.address)
        (graded.path / name).unlink()


def test_practising_from_a_photo(page, folder):
    pytest.importorskip("rapidocr", reason="the scan extra is not installed")
    (folder / "shot.yaml").write_text(BAR.replace("id: bar", "id: shot").replace("Tie", "A") + "vary: {F: [18 kN]}")
    page.goto("/practise?id=shot&seed=1")
    marks, upload = page.locator("#marks"), page.get_by_label("photos")
    upload.set_input_files({"name": "<i>a.jpg", "mimeType": "image/jpeg", "buffer": b"not a picture"})
    press(page, page.get_by_role("button", name="Mark my answer"))
    expect(marks).to_contain_text(re.compile(r"^\s*i-a\.jpg: the file is damaged"))

    with page.expect_file_chooser() as choosing:
        press(page, upload, "Space")
    working = photo(["A = 40 x 6 = 240 mm2", "s = 18000/240 = 75 MPa"])
    choosing.value.set_files({"name": "page.png", "mimeType": "image/png", "buffer": working})
    press(page, page.get_by_role("button", name="Mark my answer"))
    expect(marks).to_contain_text("Your marks: 4 of 4")
    expect(marks.locator("img")).to_be_visible()
    assert not list(folder.rglob("page.png"))

    press(page, page.get_by_text("What was read"))
    press(page, page.get_by_role("button", name="Mend it"))
    expect(page.get_by_label("Your working")).to_have_value(re.compile("75"))
    type_into(page, page.get_by_label("Your working"), "A = 40 x 6 = 240 mm2")
    page.keyboard.press("Control+Enter")
    expect(marks).to_contain_text("Your marks: 1 of 4")
