"""Every command and example in the manual works, whichever page it is on, and its generated pages are up to date."""

import json
import os
import re
import shlex
import shutil
import subprocess
from importlib.util import find_spec
from itertools import pairwise
from pathlib import Path
from textwrap import dedent

import httpx
import pytest
import typer
import yaml
from PIL import Image

import solver
from benchmarks.penmanship import Hand
from benchmarks.processes import STEPMARK, served
from solver.bank.question import KINDS
from solver.bank.references import find_questions
from solver.cli.app import app
from solver.documents.content.look import read_look
from solver.documents.reference import reference_pages
from solver.engine.tables import Table
from solver.grading.review_file import load_review
from solver.maths.units import read_amount
from solver.variants.drawing import Drawer
from tests.support import ROOT

PAGES = {
    page.relative_to(ROOT).as_posix(): page.read_text(encoding="utf-8")
    for page in (ROOT / "README.md", *sorted((ROOT / "docs").glob("*.md")))
}
COMMANDS = typer.main.get_command(app)
SPRING = {
    "marks": "4",
    "topic": "helical-spring",
    "text": "A spring of index {index} and {wire_diameter} wire carries {load}.",
    "given": {"load": "500 N", "index": "6", "wire_diameter": "5 mm"},
    "find": "shear_stress",
}


def blocks(page, *languages):
    found = re.findall(r"^ *```(\w*)\n(.*?)^ *```", PAGES[page], re.DOTALL | re.MULTILINE)
    return [dedent(text) for language, text in found if language in languages]


def examples(language):
    return [
        pytest.param(text, id=f"{page}-{number}")
        for page in PAGES
        for number, text in enumerate(blocks(page, language), 1)
    ]


def commands(page):
    lines = "".join(blocks(page, "sh", "")).replace("\\\n", " ").splitlines()
    return [shlex.split(line, comments=True)[1:] for line in lines if line.startswith("stepmark ")]


def furnish(text):
    """Makes the files that an example takes its reader to have."""
    Path("answer.txt").write_text(blocks("docs/marking.md", "text")[0], encoding="utf-8")
    Path("scripts").mkdir(exist_ok=True)
    Path("scripts/1XX26ME001.txt").write_bytes(Path("answer.txt").read_bytes())
    Path("class.csv").write_text("id,name\n1XX26ME001,First\n")
    for picture in map(Path, re.findall(r"[\w/-]+\.(?:png|jpg|svg)\b", text)):
        picture.parent.mkdir(exist_ok=True)
        if picture.suffix == ".svg":
            picture.write_text('<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 9 9"/>')
        else:
            Image.new("RGB", (9, 9)).save(picture)


def write_pages(arguments):
    """The photos or the PDF that a command checks."""
    inputs = (Path(each) for before, each in pairwise(arguments) if before not in ("-o", "--output"))
    for count, file in enumerate(each for each in inputs if each.suffix in (".jpg", ".pdf")):
        line = blocks("docs/marking.md", "text")[0].splitlines()[count]
        Hand().pages([line])[0].crop((0, 0, 1400, 500)).save(file)


def assert_it_serves(arguments):
    with served(*arguments) as (address, _):
        assert "vtu-18me62-2023/1c" in httpx.get(address, timeout=60, trust_env=False).text


def assert_it_installs_completion(arguments):
    """The shell is found among the command's parents, so it must outlive the command."""
    if not shutil.which("bash"):
        pytest.skip("bash is not installed")
    script = f"{shlex.join([*STEPMARK, *arguments])} && echo done"
    subprocess.run(["bash", "-c", script], env=os.environ | {"HOME": str(Path.cwd())}, check=True)
    assert "stepmark" in Path(".bashrc").read_text()


def flags_of(command):
    return {flag for parameter in command.params for flag in (*parameter.opts, *parameter.secondary_opts)} | {"--help"}


def test_each_block_is_of_a_kind_that_is_tested():
    kinds = {kind for text in PAGES.values() for kind in re.findall(r"^ *```(\w+)", text, re.MULTILINE)}
    assert kinds <= {"sh", "yaml", "python", "json", "text", "csv"}


@pytest.mark.parametrize("page", [page for page in PAGES if commands(page)])
def test_the_commands_of_a_page_run_in_order(page, stepmark, monkeypatch):
    monkeypatch.setenv("PYTHONPATH", str(ROOT))
    furnish("")
    for arguments in commands(page):
        if arguments[0] == "serve":
            assert_it_serves(arguments[1:])
        elif arguments[0] == "--install-completion":
            assert_it_installs_completion(arguments)
        else:
            write_pages(arguments if arguments[0] == "check" else [])
            code, out, errors = stepmark(*arguments[: arguments.index(">") if ">" in arguments else None])
            assert code == 0 and out, (arguments, errors)


@pytest.mark.parametrize("page", PAGES)
def test_what_a_page_names_exists(page):
    spans = re.findall(r"`([^`\n]+)`", PAGES[page]) + "".join(blocks(page, "sh")).splitlines()
    every_flag = flags_of(COMMANDS).union(*map(flags_of, COMMANDS.commands.values()))
    for span in spans:
        flags = set(re.findall(r"(?<![\w-])--[a-z][a-z-]*", span.partition("#")[0]))
        if named := re.match(r"stepmark ([a-z]+)", span):
            assert flags <= flags_of(COMMANDS.commands[named[1]]), span
        elif span.startswith(("--", "stepmark --")):
            assert flags <= every_flag, span
        elif named := re.match(r"make (\w+)", span):
            assert f"\n{named[1]}:" in (ROOT / "Makefile").read_text(), span
        elif named := re.match(r"python -m (benchmarks\.\w+)", span):
            assert find_spec(named[1]), span
        elif named := re.match(r"solver\.(\w+)(?:\(|$)", span):
            assert hasattr(solver, named[1]), span
        elif re.fullmatch(r"(solver|tests|benchmarks|docs|templates)/[\w/.-]*", span) and "my_element" not in span:
            assert (ROOT / span).exists(), span


@pytest.mark.parametrize("page", PAGES)
def test_each_link_leads_to_its_file_and_heading(page):
    for name, anchor in re.findall(r"(?:\]\(|src=\")(?!http)([^)#\"]*)#?([^)\"]*)", PAGES[page]):
        target = (ROOT / page).parent / name if name else ROOT / page
        assert target.exists(), name
        if anchor:
            headings = re.findall(r"^#+ (.*)", target.read_text(encoding="utf-8"), re.MULTILINE)
            assert anchor in [re.sub(r"[^\w -]", "", each).lower().replace(" ", "-") for each in headings], name


@pytest.mark.usefixtures("stepmark")
@pytest.mark.parametrize("text", examples("yaml"))
def test_each_yaml_example_is_read(text):
    """It is a question or a paper, a look, the head of a review file, or some keys to add to a question."""
    furnish(text)
    keys, file = yaml.load(text, yaml.CBaseLoader), Path("example.yaml")
    file.write_text(text, encoding="utf-8")
    if "confirmed" in keys:
        file.write_text(text + "pages: [{file: a.jpg, read: {1: &a ['', typed], 2: *a, 3: *a}}]\n", encoding="utf-8")
        assert [line.wording for line in load_review(file).lines] == list(keys["lines"].values())
        return
    if "institution" in keys:
        assert read_look(file).institution == keys["institution"]
        return
    if keys.keys().isdisjoint((*KINDS, "parts", "questions")):
        file.write_text(yaml.dump(SPRING | keys), encoding="utf-8")
    assert all(solution.steps and not solution.warnings for solution in solver.solve(file))
    if "vary" in keys:
        assert Drawer(find_questions([file])[0]).draw(0, "A1").values


@pytest.mark.usefixtures("stepmark")
@pytest.mark.parametrize("text", examples("python"))
def test_each_python_example_runs(text, capsys):
    furnish("")
    before = set(Path().iterdir())
    exec(text, {"__name__": "__main__"})
    assert capsys.readouterr().out or set(Path().iterdir()) > before


@pytest.mark.parametrize("text", examples("json"))
def test_each_json_example_is_json(text):
    assert json.loads(text)


def test_the_manifest_has_the_keys_that_are_shown(stepmark):
    furnish("")
    stepmark("variants", "vtu-18me62-2023/1c", "--roster", "class.csv", "-o", ".")
    shown, written = json.loads(blocks("docs/variants.md", "json")[0]), json.loads(Path("manifest.json").read_bytes())
    assert shown.keys() == written.keys()
    assert all(shown[key][0].keys() == written[key][0].keys() for key in ("questions", "students"))


def test_the_typed_answer_loses_the_marks_of_its_second_line_alone():
    (result,) = solver.to_json(solver.Checker("VTU 18ME62 Q7a").check_text(blocks("docs/marking.md", "text")[0]))[
        "results"
    ]
    assert [step["line"] for step in result["steps"] if step["awarded"] < step["marks"]] == [2]


def test_the_values_that_are_shown_are_read_or_refused():
    table, refused = PAGES["docs/limits.md"].split("## Values")[1].split("##")[0].split("These are refused")
    written = "".join(row.split("|")[1] for row in table.strip().splitlines())
    for text in re.findall(r"`(-?[0-9][^`]*)`", written):
        assert read_amount(text).value
    for text in re.findall(r"`([^`]+)`", refused):
        with pytest.raises(solver.InputError):
            read_amount(text)


def test_the_table_is_read(tmp_path):
    (text,) = [text for text in blocks("docs/adding-a-topic.md", "", "csv") if text.startswith("# title:")]
    (tmp_path / "table.csv").write_text(text, encoding="utf-8")
    table = Table(str(tmp_path / "topic.py"), "table.csv")
    assert len(table.rows) == len(text.splitlines()) - 3
    assert table.source


def test_the_topic_reference_is_up_to_date():
    pages = {page.name: page.read_text(encoding="utf-8") for page in (ROOT / "docs" / "topics").glob("*.md")}
    assert pages == reference_pages(), "run make docs"
