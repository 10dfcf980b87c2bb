"""Every topic file is laid out as docs/adding-a-topic.md says, so that one who has read one can read all."""

import ast

import pytest

from solver.topics import topic_modules
from tests.support import ROOT

TOPICS = ROOT / "solver" / "topics"
LISTS = ["QUANTITIES", "OPTIONS", "RULES"]


def name_of(statement):
    if isinstance(statement, ast.Assign):
        return ast.unparse(statement.targets[0])
    return ast.unparse(statement.target) if isinstance(statement, ast.AnnAssign) else getattr(statement, "name", None)


@pytest.mark.parametrize("topic", topic_modules())
def test_quantities_options_rules_and_procedures_come_in_that_order(topic):
    body = ast.parse((TOPICS / f"{topic_modules()[topic].replace('.', '/')}.py").read_text("utf-8")).body
    names = [name_of(statement) for statement in body]
    assert names[-1] == "TOPIC"
    if "for_layout" in names:
        return
    lists = [name for name in names if name in LISTS]
    assert lists in (LISTS, ["QUANTITIES", "RULES"])
    passed = [ast.unparse(argument) for argument in body[-1].value.args[2:]]
    assert passed == ["QUANTITIES", "RULES", "OPTIONS"][: len(lists)]
    keywords = {keyword.arg: keyword.value for keyword in body[-1].value.keywords}
    assert "about" in keywords
    procedures = keywords["procedures"].values if "procedures" in keywords else []
    assert all(names.index(each.id) > names.index("RULES") for each in procedures if isinstance(each, ast.Name))


@pytest.mark.parametrize(
    "file",
    sorted([*TOPICS.glob("*/*.py"), *(ROOT / "solver" / "sketches").glob("*/*.py")]),
    ids=lambda file: "/".join(file.parts[-3:]),
)
def test_what_is_shared_keeps_its_own_name_and_is_not_private(file):
    tree = ast.parse(file.read_text("utf-8"))
    assert ast.get_docstring(tree)
    for statement in (node for node in ast.walk(tree) if isinstance(node, ast.ImportFrom)):
        is_from_a_package = (ROOT / statement.module.replace(".", "/")).is_dir()
        assert [name.name for name in statement.names if name.asname] == []
        assert is_from_a_package or [name.name for name in statement.names if name.name.startswith("_")] == []
