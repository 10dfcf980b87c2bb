"""From what a user types to the questions that it means."""

import re
from collections.abc import Callable, Iterable, Iterator
from pathlib import Path

from solver.bank.question import PAPER_FILE, Question, natural_order, question_files, read_file, read_paper
from solver.errors import InputError, Place, did_you_mean, listed
from solver.files.paths import shipped
from solver.trace.solution import full_question

_FILLER = {"q", "qn", "question", "no"}


def paper_folders() -> dict[str, Path]:
    """The bank's papers by id. Those in a `question_bank` folder where the command is run come first."""
    folders: dict[str, Path] = {}
    for bank in (Path("question_bank"), shipped("question_bank")):
        for file in sorted(bank.glob(f"*/{PAPER_FILE}")):
            folders.setdefault(file.parent.name, file.parent)
    return folders


def whole_bank() -> list[Question]:
    return [question for folder in paper_folders().values() for question in read_file(folder / PAPER_FILE)]


def find_questions(references: Iterable[str | Path]) -> list[Question]:
    """Each question once, in the order asked for."""
    found = [question for reference in references for question in _resolve(reference)]
    places = {(Path(q.fields.whole.place.file).resolve(), q.fields.whole.place.line, q.id): q for q in found}
    return list(places.values())


def file_by_file(references: Iterable[str]) -> Iterator[str | Path]:
    """A folder of loose questions as its files, so that one bad file hides no other."""
    for reference in references:
        yield from _files_in(Path(reference)) if _is(reference, Path.is_dir) else [reference]


def _is(reference: str | Path, test: Callable[[Path], bool]) -> bool:
    """A loose reference may be empty, too long for a path, or hold characters that no path can."""
    try:
        return bool(reference) and test(Path(reference))
    except (OSError, ValueError):
        return False


def _resolve(reference: str | Path) -> list[Question]:
    path = Path(reference)
    if _is(reference, Path.is_dir):
        return [question for file in _files_in(path) for question in read_file(file)]
    if _is(reference, Path.exists):
        return read_file(path)
    if isinstance(reference, Path) or path.suffix.lower() in (".yaml", ".yml"):
        raise InputError("there is no such file", "Check the path.", Place(str(path)))
    paper, _, label = reference.partition("/")
    folder = paper_folders().get(paper)
    if folder and re.fullmatch(r"[\w-]+", label) and (folder / f"{label}.yaml").is_file():
        return read_file(folder / f"{label}.yaml")
    return read_file(folder / PAPER_FILE) if folder and not label else _loosely(reference)


def _files_in(folder: Path) -> list[Path]:
    if (folder / PAPER_FILE).is_file():
        return [folder / PAPER_FILE]
    files = question_files(folder) + sorted(folder.glob(f"*/{PAPER_FILE}"), key=lambda path: natural_order(str(path)))
    if not files:
        raise InputError("the folder has no question files", "They end in .yaml.", Place(str(folder)))
    return files


def _words(text: str) -> list[str]:
    return re.findall(r"[^\W_]+", text.lower())


def _loosely(reference: str) -> list[Question]:
    """A paper's id or alias, or enough of its words, and then perhaps a question's label."""
    words, folders = _words(reference), paper_folders()
    names = {
        name: [_words(each) for each in (name, *read_paper(folder / PAPER_FILE).aliases)]
        for name, folder in folders.items()
    }
    for count in range(len(words), 0, -1):
        start = words[:count]
        exact = [name for name, spellings in names.items() if any("".join(start) == "".join(s) for s in spellings)]
        papers = exact or [name for name, spellings in names.items() if any(set(start) <= set(s) for s in spellings)]
        if not papers:
            continue
        questions = {name: read_file(folders[name] / PAPER_FILE) for name in papers}
        matches = {name: found for name in papers if (found := _labelled(questions[name], words[count:]))}
        if len(matches) > 1:
            raise InputError(f"'{reference}' could mean {listed(matches, 'or')}", "Name one of them.")
        if not matches:
            labels = [question.label for name in papers for question in questions[name]]
            raise InputError(
                f"{listed(papers, 'or')} has no question '{' '.join(words[count:])}'", f"It has {listed(labels)}."
            )
        return next(iter(matches.values()))
    fix = did_you_mean(reference, folders, "Name a file, a folder, or one of the ids that `stepmark list` shows.")
    raise InputError(f"no file or question matches '{reference}'", fix)


def _labelled(questions: list[Question], words: list[str]) -> list[Question]:
    if not words:
        return questions
    label = re.sub(r"^q(?=[0-9])", "", "".join(word for word in words if word not in _FILLER))
    exact = [question for question in questions if "".join(_words(question.label)) == label]
    return exact or [question for question in questions if full_question(question.label) == label]
