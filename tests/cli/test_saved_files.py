"""Question files, answers and rosters give the same result however they were saved or typed."""

import json
import re
from pathlib import Path

import pytest

from solver import InputError
from solver.bank.yaml_file import parse_yaml
from solver.variants.roster import read_roster
from tests.support import solve_text

QUESTION = """id: spring
topic: helical-spring
marks: 4
text: "A spring at 20 °C: find its stress under {load}."
given: {load: "1,200 N", wire_diameter: 8 mm, index: 5}
choose:
  stress_formula: 'wahl'
find: [shear_stress]
notes: ["One note, not two."]
"""
ANSWER = "K = (4 × 5 - 1)/(4 × 5 - 4) + 0.615/5 = 1.3105\ntau = 8 × 1200 × 5 × 1.3105/(pi × 8²) = 312.9 N/mm²\n"
ROSTER = "usn,name\nA1,José Müller\n"


def curled(text):
    return re.sub(r"'(.*?)'", r"‘\1’", re.sub(r'"(.*?)"', r"“\1”", text))


SAVINGS = {
    "BOM": lambda text: text.encode("utf-8-sig"),
    "UTF-16": lambda text: text.replace("\n", "\r\n").encode("utf-16"),
    "UTF-16 with no mark": lambda text: text.encode("utf-16-be"),
    "Windows-1252": lambda text: text.replace("\n", "\r\n").encode("cp1252"),
    "old Macintosh line ends": lambda text: text.replace("\n", "\r").encode(),
    "non-breaking spaces": lambda text: text.replace(" ", "\u00a0").encode(),
    "typographic spaces": lambda text: text.replace(" ", "\u2002").replace("i", "i\u200b").encode(),
    "stray spaces": lambda text: ("\n" + text.replace("\n", "  \n\n")).encode(),
    "capital keys": lambda text: re.sub(r"\b[a-z_]+(?=:)|^usn,name", lambda key: key[0].upper(), text).encode(),
    "curly quotes": lambda text: curled(text).encode(),
}


@pytest.mark.filterwarnings("ignore:.*was read as Windows-1252")
@pytest.mark.parametrize("saved", SAVINGS)
def test_the_result_is_the_same(stepmark, saved):
    for name, text in (("q.yaml", QUESTION), ("a.txt", ANSWER), ("r.csv", ROSTER)):
        Path(name).write_bytes(SAVINGS[saved](text))
    (solution,) = json.loads(stepmark("solve", "q.yaml", "--json")[1])["solutions"]
    assert solution["text"] == "A spring at 20 °C: find its stress under 1,200 N."
    assert solution["notes"] == ["One note, not two."]
    assert solution["steps"][-1]["value"] == pytest.approx(312.86, rel=1e-4)
    assert json.loads(stepmark("check", "q.yaml", "a.txt", "--json")[1])["awarded"] == 4
    assert read_roster(Path("r.csv")) == [("A1", "José Müller")]


@pytest.mark.parametrize(
    ("written", "read"),
    [
        ("“It's so: yes”", "It's so: yes"),
        ("Known as “Wahl's”, or ‘K’", "Known as “Wahl's”, or ‘K’"),
        (">\n  “First”, then: “second”\n  “third”", "“First”, then: “second” “third”"),
        ("'It is “so”, too'", "It is “so”, too"),
        ('"It is “so”, too"', "It is “so”, too"),
        ("“One” and “two”", "“One” and “two”"),
    ],
)
def test_curly_quotes_within_a_text_stay(written, read):
    assert parse_yaml(f"text: {written}\n", "q.yaml").entries()["text"].text() == read


def test_a_question_pasted_with_its_markdown_fence():
    assert parse_yaml("```yaml\nmarks: 4\n```\n", "q.yaml").entries()["marks"].place.line == 2


@pytest.mark.parametrize(
    ("old", "new", "cause"),
    [
        ("marks: 4", "marks: 4\nMarks: 5", r"q\.yaml:4: .* twice"),
        ("index: 5", "index: 5, index: 6", r"q\.yaml:5: .* twice"),
        ("index: 5", "index: 5, Wire Diameter: 9 mm", r"q\.yaml:5: .* twice"),
        ("at 20 °C", r"with \beta", r"q\.yaml:4: .* control character"),
    ],
)
def test_what_would_be_lost_is_refused(old, new, cause):
    with pytest.raises(InputError, match=cause):
        solve_text(QUESTION.replace(old, new))


def test_a_brake_drum_of_one_millimetre_gets_a_warning(stepmark):
    stepmark("new", "band-brake", "-o", "q.yaml")
    assert "usual" in stepmark("solve", "q.yaml", "--set", "drum_diameter=1 mm")[2]
