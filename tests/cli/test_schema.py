"""The JSON Schema says what the reader of question files does."""

import ast
import json
from importlib import import_module

import pytest
import yaml
from jsonschema import Draft7Validator

from tests.support import ROOT

SCHEMA = json.loads((ROOT / "solver" / "question.schema.json").read_bytes())
VALIDATOR = Draft7Validator(SCHEMA)


def loaded(text):
    """With numbers as numbers, as an editor reads it."""
    return yaml.load(text, yaml.CSafeLoader)


def keys_that_are_read():
    for file in (*(ROOT / "solver" / "bank").rglob("*.py"), ROOT / "solver" / "variants" / "ranges.py"):
        names = vars(import_module(".".join(file.relative_to(ROOT).with_suffix("").parts)))
        for node in ast.walk(ast.parse(file.read_bytes())):
            if isinstance(node, ast.Call) and getattr(node.func, "attr", "") == "record":
                yield frozenset(eval(ast.unparse(node.args[0]), names))


def test_it_has_the_keys_of_each_record_that_is_read_and_no_others():
    Draft7Validator.check_schema(SCHEMA)
    records = [each["properties"] for each in SCHEMA["definitions"].values() if "properties" in each]
    assert set(map(frozenset, records)) == set(keys_that_are_read())


def test_the_bank_and_the_worked_examples_fit_it():
    documents = {file: loaded(file.read_bytes()) for file in (ROOT / "question_bank").rglob("*.yaml")}
    for file in (ROOT / "tests" / "validation").glob("*.yaml"):
        documents |= {case["name"]: case["question"] for case in loaded(file.read_bytes()) if "question" in case}
    assert len(documents) > 100
    assert [(name, error.message) for name, each in documents.items() for error in VALIDATOR.iter_errors(each)] == []


@pytest.mark.parametrize(
    "text",
    [
        "{topic: shaft, givn: {}}",
        "{topic: shaft, given: [1]}",
        "{steps: [{name: y}]}",
        "{questions: [{mark: 1}]}",
        "[1]",
    ],
)
def test_what_the_reader_refuses_does_not_fit(text):
    assert not VALIDATOR.is_valid(loaded(text))


def test_the_command_prints_it(stepmark):
    assert json.loads(stepmark("--schema")[1]) == SCHEMA
