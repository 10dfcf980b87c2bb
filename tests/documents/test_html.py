import json
import re
from functools import cache
from itertools import pairwise
from xml.etree import ElementTree

import pypdfium2
import pytest
from PIL import Image

import solver
from solver.bank.references import find_questions
from solver.documents.content.booklet import booklet_blocks
from solver.documents.content.composer import Composer
from solver.documents.typesetting.html import HTML, self_contained
from solver.documents.typesetting.templating import fill
from solver.maths.parser import parse_chain
from tests.chromium import PATIENCE, chromium
from tests.pages import text_of
from tests.support import solution_of, solve_text

PAPER, SPRING = "vtu-18me62-2023", "vtu-18me62-2023/1c"
TYPED = """<b>bold</b> &amp; "q" 'r' <math>x</math> <img src="figures/1-helical-spring.svg"> $5 and $6 ಕ"""
AWKWARD = f"""
id: quiz/<i>1
title: </title><i>title
text: |
  {TYPED}
  {"long" * 40}
notes: [<i>note]
given: {{a_very_long_name: 123456.7 mm, b': -1.2345e-7 m}}
steps:
  - name: x
    title: <i>step
    formula: SUM + (SUM)*b'/(SUM)
    unit: mm
""".replace("SUM", " + ".join(["a_very_long_name"] * 9))
ANSWER = "K = 1.2525\nd = 52.286 mm\nD = 6 x 5.3 = 31.8 mm (<i typed)\n" + "long" * 40
LOGO = '<svg xmlns="http://www.w3.org/2000/svg" width="90" height="60"><circle cx="45" cy="30" r="25"/></svg>'
CHILDREN = {"mfrac": 2, "mroot": 2, "msub": 2, "msup": 2, "msubsup": 3}


@pytest.fixture(scope="module")
def tab():
    with chromium() as browser:
        opened = browser.new_page()
        opened.set_default_timeout(PATIENCE * 1000)
        yield opened


def show(tab, path):
    """As on a phone."""
    tab.set_viewport_size({"width": 360, "height": 800})
    tab.goto(path.as_uri())
    tab.evaluate("document.fonts.ready.then(() => {})")


def each(tab, selector, expression):
    return tab.locator(selector).evaluate_all(f"all => all.map(each => {expression})")


def questions():
    return [solution_of(f"{PAPER}/{number}") for number in ("1b", "1c", "2a", "4")]


def handout(path, style):
    return solver.handouts([solution_of(SPRING)], path.parent, style=style, suffix=".html")[0]


def with_own_look(path):
    (path.parent / "logo.svg").write_text(LOGO)
    look = path.parent / "look.yaml"
    look.write_text("institution: <i>College\ncourse: Design\nlogo: logo.svg\npaper_size: letter")
    return solver.paper([solve_text(AWKWARD)], path, look=look)


DOCUMENTS = {
    "booklet": lambda path: solver.booklet(questions(), path),
    "paper": lambda path: solver.paper(questions(), path),
    "scheme": lambda path: solver.scheme(questions(), path),
    "guided": lambda path: handout(path, "guided"),
    "blank": lambda path: handout(path, "blank"),
    "look": with_own_look,
    "awkward": lambda path: solver.booklet([solve_text(AWKWARD)], path),
    "report": lambda path: solver.write_report(solver.Checker(SPRING).check_text(ANSWER), path),
}


@pytest.fixture(scope="module")
def page(tmp_path_factory):
    """Writes each document once, in a folder of its own."""
    return cache(lambda name: DOCUMENTS[name](tmp_path_factory.mktemp(name) / f"{name}.html"))


def test_the_command_writes_one_file(stepmark, tmp_path):
    assert stepmark("booklet", SPRING, "-o", "spring.html")[0] == 0
    assert [file.name for file in tmp_path.iterdir()] == ["spring.html"]


@pytest.mark.parametrize(
    ("formula", "tags", "text"),
    [
        ("a/b", "mfrac mi mi", "ab"),
        ("-x^2", "mo msup mi mn", "−x2"),
        ("(a - b)^2", "msup mo mi mo mi mo mn", "(a−b)2"),
        ("cbrt(tau_max)", "mroot msub mi mi mn", "τmax3"),
        ("i_1'", "msubsup mi mn mo", "i1′"),
        ("Delta_T^2", "msup mi mi mn", "ΔT2"),
    ],
)
def test_a_formula_keeps_its_structure(formula, tags, text):
    maths = ElementTree.fromstring(HTML.inline(HTML.formula(parse_chain(formula)[0][0])))
    assert [element.tag for element in maths.iter() if element.tag not in ("math", "mrow")] == tags.split()
    assert "".join(maths.itertext()) == text


def test_every_formula_of_a_paper_is_sound_and_is_unchanged_by_wrapping():
    solutions = [solution_of(question.id) for question in find_questions([PAPER])]
    source = fill(booklet_blocks(solutions, Composer(HTML, sketches=False)), HTML, "Paper")
    before, after = (re.findall("<math.*?</math>", text) for text in (source, self_contained(source, {})))
    for plain, wrapped in set(zip(before, after, strict=True)):
        assert re.sub("</?mrow.*?>", "", plain) == re.sub("</?mrow.*?>", "", wrapped)
        for element in ElementTree.fromstring(wrapped).iter():
            assert len(element) == CHILDREN.get(element.tag, len(element)), plain


def test_a_sketch_is_described_without_giving_away_more_than_it_shows():
    worked, blank = (next(Composer(HTML).figures(solution_of(SPRING), answers)) for answers in (True, False))
    assert all(part in worked.fields["description"] for part in ("helical spring", "F = 500", "d = 5.3"))
    assert "F = 500" in blank.fields["description"]
    assert "5.3" not in blank.fields["description"]


@pytest.mark.parametrize("name", DOCUMENTS)
def test_a_document_is_offline_labelled_and_fits_any_screen(name, page, tab):
    requests = []
    tab.on("request", record := lambda request: requests.append(request.url))
    show(tab, page(name))
    tab.remove_listener("request", record)
    assert [url for url in requests if not url.startswith("data:")] == [page(name).as_uri()]
    assert tab.evaluate("document.documentElement.lang && document.title && !document.scripts.length")
    levels = each(tab, "h1, h2, h3, h4", "Number(each.tagName[1])")
    assert levels[0] == levels.count(1) == 1
    assert all(later <= earlier + 1 for earlier, later in pairwise(levels))
    assert all(each(tab, "table", "!!each.querySelector('thead th[scope=col]')"))
    assert all(each(tab, "img", "each.alt && each.naturalWidth"))
    ids = each(tab, "[id]", "each.id")
    assert len(ids) == len(set(ids))
    assert set(each(tab, "a", "each.hash.slice(1)")) <= set(ids)
    for width in (320, 360, 720, 1200):
        tab.set_viewport_size({"width": width, "height": 800})
        assert tab.evaluate("document.documentElement.scrollWidth - document.documentElement.clientWidth") == 0


def test_formulas_are_typeset_and_wrap_on_a_phone(tab, tmp_path):
    show(tab, solver.booklet([solution_of(SPRING)], tmp_path / "spring.html"))
    top, bottom = (f"each.children[{index}].getBoundingClientRect()" for index in (0, 1))
    assert set(each(tab, "mfrac", f"{top}.bottom <= {bottom}.top")) == {True}
    assert not any(each(tab, "math", "each.scrollWidth > each.clientWidth + 1"))


def test_users_text_stays_text(page, tab):
    show(tab, page("awkward"))
    text = tab.evaluate("document.body.innerText")
    assert all(typed in text for typed in (TYPED, "</title><i>title", "<i>note", "<i>step", "long" * 40))
    assert not each(tab, "img", "1")
    show(tab, page("report"))
    assert "(<i typed)" in tab.evaluate("document.body.innerText")


@pytest.mark.parametrize("name", ["paper", "guided", "blank"])
def test_no_answer_hides_in_the_source_of_a_page_for_students(name, page):
    source = re.sub('"data:[^"]*"', "", page(name).read_text(encoding="utf-8"))
    assert "500" in source
    assert not [answer for answer in ("1.2525", "5.2286", "5.3", "31.8", "102.58") if answer in source]


def test_a_page_takes_the_name_logo_and_paper_of_its_institution(page, tab):
    show(tab, page("look"))
    assert "<i>College" in tab.evaluate("document.body.innerText")
    assert each(tab, "img", "each.naturalWidth") == [90]
    pdf = tab.pdf(prefer_css_page_size=True)
    assert pypdfium2.PdfDocument(pdf)[0].get_size() == pytest.approx((612, 792), abs=1)


@pytest.mark.parametrize("name", ["beam.png", "beam.jpg"])
def test_a_questions_own_figure_is_inside_the_page_with_its_caption(name, tab, tmp_path):
    Image.new("RGB", (80, 40)).save(tmp_path / name)
    figure = {"file": name, "caption": 'The "long" <beam>'}
    question = tmp_path / "q.yaml"
    question.write_text(f"marks: 1\ntext: Name it.\npoints: [A beam.]\nfigure: {json.dumps(figure)}")
    written = solver.paper(solver.solve(question), tmp_path / "q.html")
    (tmp_path / name).unlink()
    show(tab, written)
    assert each(tab, "img", "[each.naturalWidth, each.alt]") == [[80, figure["caption"]]]
    assert each(tab, "figcaption", "each.innerText") == [figure["caption"]]


def test_a_screen_reader_still_meets_a_table_where_a_phone_shows_cards(page, tab):
    show(tab, page("report"))
    tree = tab.context.new_cdp_session(tab).send("Accessibility.getFullAXTree")
    nodes = [node for node in tree["nodes"] if not node["ignored"]]
    headers = [node["name"]["value"] for node in nodes if node["role"]["value"] == "columnheader"]
    assert headers == ["Step", "Written", "Expected", "Verdict", "Marks"]
    assert {"table", "rowheader", "cell", "MathMLMath"} <= {node["role"]["value"] for node in nodes}


def test_a_solution_prints_on_two_pages_with_its_working(tab, tmp_path):
    show(tab, solver.booklet([solution_of(SPRING)], tmp_path / "spring.html"))
    pdf = tab.pdf(format="A4")
    assert len(pypdfium2.PdfDocument(pdf)) <= 2
    assert all(part in text_of(pdf) for part in ("Wahl factor", "5.2286", "Results"))
