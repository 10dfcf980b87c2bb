"""The folder that the server was given, which holds every file of the user's that it reads or writes."""

import os
from collections import deque
from collections.abc import Iterator
from pathlib import Path

from solver.bank.question import PAPER_FILE
from solver.bank.yaml_file import read_yaml
from solver.engine.topic import plain_name
from solver.errors import InputError

MAX_DEPTH, MAX_FOLDERS = 4, 2000
_NOT_THE_USERS = {"node_modules", "site-packages", "__pycache__"}


def is_inside(folder: Path, path: Path) -> bool:
    """Links are followed. `folder` is already resolved."""
    try:
        return path.resolve().is_relative_to(folder)
    except (OSError, RuntimeError, ValueError):
        return False


def inside(folder: Path, name: str | Path) -> Path:
    if not is_inside(folder, path := folder / name):
        raise InputError(
            f"{name} lies outside the folder that Stepmark was started in",
            "Move it in, or start `stepmark serve` in a folder that holds it.",
        )
    return path


def is_yaml(name: str) -> bool:
    return name.lower().endswith((".yaml", ".yml"))


def check_question_file(folder: Path, file: Path) -> None:
    """A paper reads other files, and a question reads its paper. All must be inside."""
    for each in (file, file.with_name(PAPER_FILE), *(file.parent.iterdir() if file.name == PAPER_FILE else ())):
        if is_yaml(each.name) or each == file:
            inside(folder, each)
    try:
        fields = {plain_name(key): field for key, field in read_yaml(file).entries().items()}
    except InputError:
        return  # It names nothing, and whatever reads it reports the fault.
    for item in fields["questions"].items() if "questions" in fields else ():
        if isinstance(item.value, str) and not is_inside(folder, file.parent / item.word()):
            raise item.error(f"{item.word()} lies outside the folder", "Copy it into the folder.")


def files_in(folder: Path) -> Iterator[os.DirEntry[str]]:
    """Nearest first. It enters no hidden or linked folder, and gives up early in one as large as a home folder."""
    waiting = deque([(str(folder), 0)])
    for _ in range(MAX_FOLDERS):
        if not waiting:
            return
        place, depth = waiting.popleft()
        try:
            with os.scandir(place) as listing:
                entries = sorted(listing, key=lambda entry: entry.name)
        except OSError:
            continue
        for entry in entries:
            if entry.name.startswith(".") or entry.name in _NOT_THE_USERS:
                continue
            if not entry.is_dir(follow_symlinks=False):
                yield entry
            elif depth < MAX_DEPTH:
                waiting.append((entry.path, depth + 1))


def without_folder(folder: Path, text: str) -> str:
    """A message with its paths made relative."""
    return text.replace(f"{folder}{os.sep}", "")
