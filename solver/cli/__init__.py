"""The `stepmark` command: its start, and every way in which it can end."""

import gc
import signal
import sys
import warnings
from contextlib import suppress
from typing import NoReturn

from solver.cli.console import BAD_INPUT, print_error, print_warning
from solver.errors import InputError, Place, StepmarkWarning

_INTERRUPTED = 128 + signal.SIGINT


def main() -> None:
    # At its usual threshold, Python spends a tenth of a short run in looking for garbage among imported modules.
    gc.set_threshold(100_000)
    with suppress(ValueError):  # Only the main thread may set a handler.
        signal.signal(signal.SIGTERM, _unwind)
    for stream in (sys.stdout, sys.stderr):
        # Redirected output on Windows is otherwise in a code page that has no Greek.
        if hasattr(stream, "reconfigure"):
            stream.reconfigure(encoding="utf-8", errors="replace")
    with warnings.catch_warnings():
        warnings.simplefilter("always", StepmarkWarning)
        warnings.showwarning = lambda message, *_, **__: print_warning(str(message))
        try:
            _run()
        except InputError as error:
            print_error(error)
            sys.exit(BAD_INPUT)


def _run() -> None:
    """What the machine refuses, such as output to a full disk, is reported as bad input is."""
    try:
        from solver.cli.app import app

        app(prog_name="stepmark")
    except KeyboardInterrupt:
        sys.exit(_INTERRUPTED)
    except SystemExit as stopped:
        if stopped.code == _INTERRUPTED:
            print_warning("interrupted; every file that was written is whole")
        raise
    except MemoryError:
        raise InputError("there is not enough memory", "Work on fewer questions or pages at a time.") from None
    except OSError as error:
        _drop_unwritable_output()
        place = Place(str(error.filename)) if error.filename else None
        fix = "Check the path and its permissions, and that the disk has room."
        raise InputError(f"cannot read or write: {error.strerror or error}", fix, place) from None


def _unwind(number: int, _frame: object) -> NoReturn:
    """Ends as Ctrl+C does, so that workers are stopped and half-written files are removed."""
    sys.exit(128 + number)


def _drop_unwritable_output() -> None:
    """Python would otherwise try it again on the way out, and change the exit code."""
    try:
        sys.stdout.flush()
    except OSError:
        with suppress(OSError):
            sys.stdout.close()
