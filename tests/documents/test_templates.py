"""A user's own templates, and what the manual promises them."""

import re

import pytest

import solver
from solver import InputError
from solver.errors import StepmarkWarning
from tests.pages import text_of
from tests.support import ROOT, solve_text

SUFFIXES = {"latex": "tex", "typst": "typ", "html": "html"}
MANUAL = (ROOT / "docs" / "documents.md").read_text(encoding="utf-8")


@pytest.fixture
def booklet(tmp_path):
    def write(name="q.pdf", engine="auto"):
        return solver.booklet([solve_text("points: [A point.]")], tmp_path / name, engine=engine, templates=tmp_path)

    return write


def documented(heading):
    """The names in code type in the first two cells of each row of a table."""
    rows = MANUAL.split(f"\n| {heading} |")[1].split("\n\n")[0].splitlines()[2:]
    return [[re.findall(r"`(\w+)`", cell) for cell in row.split("|")[1:3]] for row in rows]


@pytest.mark.parametrize("folder", SUFFIXES)
def test_each_format_has_the_blocks_that_the_manual_lists(folder):
    listed = {name for names, _ in documented("promised block") + documented("internal block") for name in names}
    assert {file.name.split(".")[0] for file in (ROOT / "templates" / folder).iterdir()} == listed


@pytest.mark.parametrize("suffix", SUFFIXES.values())
def test_each_promised_variable_is_filled(suffix, tmp_path):
    promised = {name: variables for (name,), variables in documented("promised block")}
    for name, variables in promised.items():
        uses = "".join(f"<< {variable} >>" for variable in variables)
        (tmp_path / f"{name}.{suffix}.j2").write_text(f"[{name}]{uses}")
    (look := tmp_path / "look.yaml").write_text("institution: Our College")
    source = solver.paper([solve_text("points: [A point.]")], tmp_path / f"q.{suffix}", templates=tmp_path, look=look)
    assert all(f"[{name}]" in source.read_text(encoding="utf-8") for name in promised)


def test_a_template_is_replaced_from_the_folder_of_its_format_first(booklet, engine, tmp_path):
    (tmp_path / engine).mkdir()
    (tmp_path / engine / f"title.{SUFFIXES[engine]}.j2").write_text("Our College\n\n")
    (tmp_path / f"title.{SUFFIXES[engine]}.j2").write_text("Another College\n\n")
    assert "Our College" in text_of(booklet(engine=engine))


@pytest.mark.parametrize(
    ("suffix", "setting"),
    [("tex", r"\definecolor{accent}{HTML}{7A1F1F}"), ("html", "<style>:root { --accent: #7A1F1F }</style>")],
)
def test_a_document_template_can_include_the_preamble_and_add_to_it(booklet, tmp_path, suffix, setting):
    (tmp_path / f"document.{suffix}.j2").write_text(f'<% include "preamble.{suffix}.j2" %>{setting}<< body >>')
    source = booklet(f"q.{suffix}").read_text(encoding="utf-8")
    assert 0 < source.upper().index("1F3F77") < source.index("7A1F1F") < source.index("A point.")


@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16", "cp1252"])
def test_a_template_is_read_however_it_was_saved(booklet, tmp_path, encoding):
    (tmp_path / "title.html.j2").write_text("<h1>École</h1>", encoding=encoding)
    assert "<main>\n<h1>École</h1>" in booklet("q.html").read_text(encoding="utf-8")


def test_a_folder_with_nothing_for_this_format_is_warned_of(booklet, tmp_path):
    (tmp_path / "title.tex.j2").write_text("Our College")
    with pytest.warns(StepmarkWarning, match="replaces none of the typst templates"):
        booklet("q.typ")


@pytest.mark.parametrize(
    ("line", "cause"),
    [
        ("<% if %>", "Expected an expression"),
        ("<< missing >>", "'missing' is undefined"),
        ("<< 1 / 0 >>", "division by zero"),
        ("<< title.__class__.__name__ >>", "unsafe"),
        ('<% include "title.typ.j2" %>', "includes itself"),
    ],
)
def test_a_fault_in_a_template_is_named_with_its_line(booklet, tmp_path, line, cause):
    (tmp_path / "title.typ.j2").write_text(f"One\nTwo\n{line}\n")
    with pytest.raises(InputError, match=rf"title.typ.j2:3: .*{cause}"):
        booklet("q.typ")


def test_a_failed_build_leaves_the_earlier_output(booklet, engine, tmp_path):
    (tmp_path / f"title.{SUFFIXES[engine]}.j2").write_text(r"\nosuchcommand #nosuchfunction()")
    (tmp_path / "q.pdf").write_text("earlier")
    with pytest.raises(InputError, match="stopped"):
        booklet(engine=engine)
    assert (tmp_path / "q.pdf").read_text() == "earlier"


@pytest.mark.parametrize("engine", ["latex"], indirect=True)
def test_a_tex_that_lacks_a_package_falls_back(booklet, engine, tmp_path):
    (tmp_path / "preamble.tex.j2").write_text(r"\usepackage{nosuchpackage}" + "\n\\relax\n")
    (tmp_path / "title.typ.j2").write_text("Our College\n\n")
    with pytest.warns(StepmarkWarning, match="lacks nosuchpackage.sty"):
        assert "Our College" in text_of(booklet())
