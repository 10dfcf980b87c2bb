"""Running the real command, and what a run costs. Needs Linux or macOS."""

import os
import platform
import re
import subprocess
import sys
import time
from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from pathlib import Path
from typing import NamedTuple

STEPMARK = [sys.executable, "-m", "solver"]
PAPER, SPRING = "vtu-18me62-2023", "vtu-18me62-2023/1c"
MACHINE = f"Python {platform.python_version()}, {os.cpu_count()} cores, {platform.machine()}"
CHROMIUM_FLAGS = ["--disable-gpu", "--disable-quic", "--disable-background-networking", "--disable-component-update"]


class Cost(NamedTuple):
    clock: float
    processor: float
    """Seconds, its workers' included."""
    megabytes: float
    """Of its largest process."""


def run_process(command: Sequence[str | Path]) -> Cost:
    start = time.perf_counter()
    process = subprocess.Popen(command, stdout=subprocess.DEVNULL, env=os.environ | {"PYTHONDONTWRITEBYTECODE": ""})
    _, status, usage = os.wait4(process.pid, 0)
    if status:
        sys.exit(f"{' '.join(map(str, command))} failed")
    megabytes = usage.ru_maxrss * (1 if sys.platform == "darwin" else 1024) / 1e6
    return Cost(time.perf_counter() - start, usage.ru_utime + usage.ru_stime, megabytes)


@contextmanager
def served(*arguments: str | Path) -> Iterator[tuple[str, int]]:
    """The address and the process id of `stepmark serve`."""
    with subprocess.Popen([*STEPMARK, "serve", *arguments], stdout=subprocess.PIPE, text=True) as server:
        try:
            yield re.search(r"http://127\.0\.0\.1:[0-9]+", server.stdout.readline())[0], server.pid
        finally:
            server.terminate()
