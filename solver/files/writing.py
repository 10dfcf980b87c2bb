"""Writing outputs whole or not at all."""

import os
import shutil
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path

from solver.errors import InputError, Place, WriteError


def write_whole(path: Path, data: bytes) -> None:
    """Write a file so that a failure leaves the earlier one as it was."""
    partial = path.with_name(f".{os.getpid()}-{path.name[-100:]}.partial")
    try:
        path.parent.mkdir(parents=True, exist_ok=True)
        try:
            partial.write_bytes(data)
            partial.replace(path)
        finally:
            partial.unlink(missing_ok=True)
    except OSError as error:
        raise _unwritten(path, error) from None


def _unwritten(path: Path, error: OSError) -> WriteError:
    fix = "Check that the disk has room and that no other program has the file open, or name another place with -o."
    return WriteError(f"cannot write the file: {error.strerror}", fix, Place(str(path)))


@contextmanager
def written_together(folder: Path) -> Iterator[Path]:
    """A hidden folder for files that must agree with one another. They move into `folder` once all are written."""
    staging = folder / f".{os.getpid()}-{os.urandom(4).hex()}.partial"
    try:
        yield staging
        _move_all(staging, folder)
    except InputError as error:
        if error.place and Path(error.place.file).is_relative_to(staging):
            error.place = Place(str(folder / Path(error.place.file).relative_to(staging)))
        raise
    finally:
        shutil.rmtree(staging, ignore_errors=True)


def _move_all(staging: Path, folder: Path) -> None:
    """If one cannot be replaced, as when another program has it open, the earlier files are all put back."""
    moves: list[tuple[Path, Path]] = []
    try:
        for file in sorted(filter(Path.is_file, staging.rglob("*"))):
            path = folder / file.relative_to(staging)
            try:
                path.parent.mkdir(parents=True, exist_ok=True)
                for source, target in [(path, staging / f".earlier-{len(moves)}")] * path.is_file() + [(file, path)]:
                    moves.append((source, target))
                    source.replace(target)
            except OSError as error:
                raise _unwritten(path, error) from None
    except BaseException:
        for source, target in reversed(moves):
            if not source.exists():
                target.replace(source)
        raise
