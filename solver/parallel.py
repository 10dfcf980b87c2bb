"""Long runs on every core, in which one item's failure does not stop the rest.

Workers are always spawned: Windows and macOS do so anyway, and a fork of a process that has run Typst can hang.
"""

import os
import signal
import sys
import threading
import warnings
from collections import deque
from collections.abc import Callable, Iterable, Iterator, Sequence
from concurrent.futures import FIRST_COMPLETED, Future, ProcessPoolExecutor, wait
from concurrent.futures.process import BrokenProcessPool
from contextlib import contextmanager
from dataclasses import dataclass
from multiprocessing import get_context, parent_process
from typing import Generic, TypeVar

from solver.errors import InputError, StepmarkWarning, WriteError, warn

Item = TypeVar("Item")
Result = TypeVar("Result")

_FEWEST_FOR_A_POOL = 4
"""A worker takes a second or two to start, which fewer items than this do not repay."""
_MOST_WORKERS = 61
"""Windows allows no more."""


@dataclass(frozen=True)
class Outcome(Generic[Result]):
    """What one item gave, or else the error that stopped it."""

    value: Result | None = None
    error: InputError | None = None
    warnings: tuple[str, ...] = ()


def cores() -> int:
    return len(os.sched_getaffinity(0)) if hasattr(os, "sched_getaffinity") else os.cpu_count() or 1


def workers_for(items: int, asked: int | None = None) -> int:
    if asked is None:
        asked = cores() if items >= _FEWEST_FOR_A_POOL else 1
    return max(1, min(asked, items, _MOST_WORKERS))


def run_all(
    work: Callable[[Item], Result], items: Iterable[Item], title: str = "Working", workers: int | None = None
) -> list[Outcome[Result]]:
    """`work(item)` for each item, in the items' order. Each distinct warning is issued once, in this process.

    `work` is a module-level function or a `functools.partial` of one. It, the items and the results must pickle.
    """
    queue = list(items)
    outcomes: dict[int, Outcome[Result]] = {}
    with _progress(title, len(queue)) as advance:
        for index, outcome in _outcomes(work, queue, workers_for(len(queue), workers)):
            outcomes[index] = outcome
            advance()
    ordered = [outcomes[index] for index in range(len(queue))]
    for message in dict.fromkeys(message for outcome in ordered for message in outcome.warnings):
        warn(message)
    return ordered


def _attempt(work: Callable[[Item], Result], item: Item) -> Outcome[Result]:
    with warnings.catch_warnings(record=True) as caught:
        warnings.simplefilter("always", StepmarkWarning)
        try:
            value = work(item)
        except InputError as error:
            kind = WriteError if isinstance(error, WriteError) else InputError
            return Outcome(error=kind(error.cause, error.fix, error.place, error.about))
        except Exception as error:
            return Outcome(error=_fault(error))
    return Outcome(value, warnings=tuple(str(each.message) for each in caught if each.category is StepmarkWarning))


def _fault(error: BaseException) -> InputError:
    return InputError(f"unexpected {type(error).__name__}: {error}", "This is a fault in Stepmark; please report it.")


def _outcomes(
    work: Callable[[Item], Result], items: Sequence[Item], workers: int
) -> Iterator[tuple[int, Outcome[Result]]]:
    waiting = deque(range(len(items)))
    while waiting and workers > 1 and (pool := _started_pool(workers)):
        interrupted: list[int] = []
        yield from _until_broken(pool, work, items, waiting, 2 * workers, interrupted)
        # A worker that dies takes its pool with it. Running each of its items alone shows which one was the cause.
        for index in interrupted:
            died: list[int] = []
            yield from _until_broken(_pool(1), work, items, deque([index]), 1, died)
            if died:
                yield index, Outcome(error=InputError("its worker process died", "Check that there is memory free."))
    for index in waiting:
        yield index, _attempt(work, items[index])


def _until_broken(
    pool: ProcessPoolExecutor,
    work: Callable[[Item], Result],
    items: Sequence[Item],
    waiting: deque[int],
    in_hand: int,
    interrupted: list[int],
) -> Iterator[tuple[int, Outcome[Result]]]:
    running: dict[Future[Outcome[Result]], int] = {}
    try:
        while running or (waiting and not interrupted):
            while waiting and not interrupted and len(running) < in_hand:
                index = waiting.popleft()
                try:
                    running[pool.submit(_attempt, work, items[index])] = index
                except BrokenProcessPool:
                    interrupted.append(index)
            for future in wait(running, return_when=FIRST_COMPLETED).done:
                index, error = running.pop(future), future.exception()
                if isinstance(error, BrokenProcessPool):
                    interrupted.append(index)
                else:
                    yield index, Outcome(error=_fault(error)) if error else future.result()
    finally:
        pool.shutdown(cancel_futures=True)


def _pool(workers: int) -> ProcessPoolExecutor:
    return ProcessPoolExecutor(workers, get_context("spawn"), initializer=_end_with_the_parent)


def _end_with_the_parent() -> None:
    # Ctrl+C reaches every process. A worker ends at once, with no traceback, and the parent reports it.
    signal.signal(signal.SIGINT, signal.SIG_DFL)

    def watch() -> None:
        """A worker would otherwise wait for ever for a parent that was killed."""
        if parent := parent_process():
            parent.join()
            os._exit(1)

    threading.Thread(target=watch, daemon=True).start()


def _started_pool(workers: int) -> ProcessPoolExecutor | None:
    """None where workers cannot start, as under a script that lacks `if __name__ == "__main__":`."""
    try:
        pool = _pool(workers)
        for probe in [pool.submit(os.getpid) for _ in range(workers)]:
            probe.result()
    except (BrokenProcessPool, OSError, NotImplementedError):
        warn("worker processes cannot start, so one core is used; a script needs if __name__ == '__main__':")
        return None
    return pool


@contextmanager
def _progress(title: str, total: int) -> Iterator[Callable[[], None]]:
    if total < 2 or not (sys.stderr and sys.stderr.isatty()):
        yield lambda: None
        return
    from rich.console import Console
    from rich.progress import MofNCompleteColumn, Progress

    columns = (*Progress.get_default_columns(), MofNCompleteColumn())
    with Progress(*columns, console=Console(stderr=True), transient=True) as bar:
        task = bar.add_task(title, total=total)
        yield lambda: bar.advance(task)
