import pytest
from openpyxl import Workbook

from solver.errors import InputError, StepmarkWarning
from solver.variants.roster import Student, read_roster

CLASS = [Student("007", "Rao, Asha"), Student("1RV21ME002", "José Núñez")]


def roster(tmp_path, text, encoding="utf-8"):
    path = tmp_path / "class.csv"
    path.write_bytes(text.encode(encoding))
    return read_roster(path)


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16", "utf-16-le"])
@pytest.mark.parametrize("separator", ",;\t|")
def test_separators_and_encodings(tmp_path, separator, encoding):
    text = 'id¦name\r\n007¦"Rao, Asha"\r\n1RV21ME002¦José Núñez\r\n'.replace("¦", separator)
    assert roster(tmp_path, text, encoding) == CLASS


@pytest.mark.parametrize(
    "text",
    [
        "Class A, 2026;;\n;;\nSl. No.;USN;STUDENT NAME\n1; 007 ;Rao, Asha\n;;\n2;1RV21ME002;José  Núñez\nTotal: 2;;\n",
        "sep=;\nName of the Student;Roll No.\nRao, Asha;007\nName of the Student;Roll No.\nJosé Núñez;1RV21ME002",
        'First name,Surname,Email address,ID number\n"Rao,",Asha,a@x.in,="007"\nJosé,Núñez,j@x.in,1RV21ME002\n',
        "“USN”\t“NAME”\n“007”\t“Rao, Asha”\n1RV21ME002\tJosé Núñez",
        "id,name\n007, “Rao, Asha”\n1RV21ME002,José Núñez\n",
        "007\tRao, Asha\n1RV21ME002\tJosé Núñez\n",
    ],
)
def test_layouts(tmp_path, text):
    assert roster(tmp_path, text) == CLASS


def test_curly_quotes_within_a_name_are_kept(tmp_path):
    assert roster(tmp_path, "id,name\n1,Asha “Ash” Rao\n") == [Student("1", "Asha “Ash” Rao")]


def test_a_code_page_is_not_guessed_in_silence(tmp_path):
    with pytest.warns(StepmarkWarning, match="Windows-1252.*José"):
        assert roster(tmp_path, "id,name\n1,José\n", "cp1252") == [Student("1", "José")]


def test_a_workbook(tmp_path):
    book = Workbook()
    book.active.append(["Notes"])
    sheet = book.create_sheet()
    for row in (["Section A"], [], [None, "Reg No", "Name"], [None, 7, "Rao, Asha"], [], [None, *CLASS[1]]):
        sheet.append(row)
    sheet["B4"].number_format = "000"
    book.save(tmp_path / "class.xlsx")
    assert read_roster(tmp_path / "class.xlsx") == CLASS


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("id,name\nme1,A\n\nME1,B\n", r"class.csv:4: the id ME1 is there twice, here and on line 2"),
        ("id,name\n,Asha\n", "class.csv:2: 'Asha' has no id"),
        ("id,name\n2.02111E+11,Asha\n", "shortened this id"),
        ("id,name\n", "lists no students"),
        ("Sl No,Name\n1,Asha\n", "no column is headed"),
        ('id,name\n1,"Asha\n2,Ravi\n', "class.csv:2: .*quotation mark"),
        ("", "is empty"),
    ],
)
def test_faults_are_named(tmp_path, text, message):
    with pytest.raises(InputError, match=message):
        roster(tmp_path, text)


def test_a_file_that_is_not_a_workbook(tmp_path):
    (tmp_path / "class.xlsx").write_text("id,name")
    with pytest.raises(InputError, match="not a workbook"):
        read_roster(tmp_path / "class.xlsx")
