"""An interrupted run, a full disk or a file that is in use leaves the earlier outputs as they were."""

import errno
import os
import shutil
import signal
import subprocess
import sys
from contextlib import suppress
from pathlib import Path

import pytest

from tests.support import ROOT, wait_until

SPRING = "vtu-18me62-2023/1c"
VARIANTS = ("variants", SPRING, "--roster", "class.csv", "-o", "out", "--seed")
RUNS = {
    "pdf": (("booklet", SPRING, "--engine", "typst", "-o", "out/a.pdf", "--set"), "load=500 N", "load=450 N"),
    "source": (("booklet", SPRING, "-o", "out/a.typ", "--set"), "load=500 N", "load=450 N"),
    "variants": (VARIANTS, 1, 2),
}


def outputs():
    return {path: path.is_file() and path.read_bytes() for path in Path("out").rglob("*")}


@pytest.fixture
def roster(stepmark):
    Path("class.csv").write_text("id,name\n1,First\n2,Second\n")


@pytest.mark.usefixtures("roster")
@pytest.mark.parametrize("failure", [KeyboardInterrupt(), OSError(errno.ENOSPC, "No space left on device")], ids=repr)
@pytest.mark.parametrize(
    ("run", "last"),
    [("pdf", "a.pdf"), ("source", "a.typ"), ("variants", "2_Second_key.pdf"), ("variants", "answers.csv")],
)
def test_a_run_that_stops_half_way_through_a_file(stepmark, monkeypatch, run, last, failure):
    command, first, second = RUNS[run]
    assert stepmark(*command, first)[0] == 0
    before, write = outputs(), Path.write_bytes

    def failing(path, data):
        if last in path.name:
            write(path, data[: len(data) // 2])
            raise failure
        return write(path, data)

    monkeypatch.setattr(Path, "write_bytes", failing)
    code, _, errors = stepmark(*command, second)
    assert outputs() == before
    if isinstance(failure, OSError):
        assert code == 2
        assert f"{last}: cannot write the file: No space left" in errors
        assert "partial" not in errors
    else:
        assert code == 130


@pytest.mark.usefixtures("roster")
def test_a_file_that_another_program_holds_open(stepmark, monkeypatch):
    stepmark(*VARIANTS, 1)
    before, replace = outputs(), Path.replace

    def refusing(source, target):
        if Path("out/papers.pdf") in (source, target):
            raise PermissionError(errno.EACCES, "The file is in use")
        return replace(source, target)

    monkeypatch.setattr(Path, "replace", refusing)
    code, _, errors = stepmark(*VARIANTS, 2)
    assert (code, outputs()) == (2, before)
    assert "papers.pdf: cannot write the file: The file is in use" in errors


@pytest.mark.usefixtures("roster")
@pytest.mark.parametrize("run", ["pdf", "variants", "terminal"])
def test_a_real_limit_on_the_size_of_files(stepmark, run):
    resource = pytest.importorskip("resource")
    command, first, second = RUNS.get(run, (("solve", SPRING, "--set"), "load=500 N", "load=450 N"))
    stepmark(*command, first)
    before, most = outputs(), 40_000 if run in RUNS else 100
    with Path("printed.txt").open("wb") as printed:
        stopped = subprocess.run(
            [sys.executable, "-B", "-m", "solver", *command, str(second)],
            env={"PYTHONPATH": str(ROOT)},
            preexec_fn=lambda: resource.setrlimit(resource.RLIMIT_FSIZE, (most, most)),
            stdout=printed,
            stderr=subprocess.PIPE,
            encoding="utf-8",
        )
    assert (stopped.returncode, outputs()) == (2, before), stopped.stderr
    assert "File too large" in stopped.stderr
    assert "Traceback" not in stopped.stderr


def is_running(process_group):
    """A process that has ended but was not waited for does not count."""
    listed = subprocess.run(["ps", "-A", "-o", "pgid=,stat="], capture_output=True, text=True, check=True).stdout
    return any(group == str(process_group) and state[0] != "Z" for group, state in map(str.split, listed.splitlines()))


@pytest.mark.skipif(sys.platform == "win32" or not shutil.which("ps"), reason="needs signals and ps")
@pytest.mark.usefixtures("roster")
@pytest.mark.parametrize(("name", "code"), [("SIGINT", 130), ("SIGTERM", 143), ("SIGKILL", -9)])
def test_a_real_signal_leaves_the_earlier_class_and_no_worker(stepmark, name, code):
    stepmark(*VARIANTS, 1)
    before = outputs()
    Path("class.csv").write_text("id\n" + "".join(f"{number}\n" for number in range(1, 2000)))
    run = subprocess.Popen(
        [sys.executable, "-m", "solver", *VARIANTS, "2", "--workers", "2"],
        env={"PYTHONPATH": str(ROOT)},
        stderr=subprocess.PIPE,
        encoding="utf-8",
        start_new_session=True,
        preexec_fn=lambda: signal.signal(signal.SIGINT, signal.SIG_DFL),
    )
    try:
        wait_until(lambda: any(Path("out").glob(".*.partial/papers/*.pdf")))
        run.send_signal(getattr(signal, name))
        errors = run.communicate(timeout=120)[1]
        wait_until(lambda: not is_running(run.pid))
    finally:
        with suppress(ProcessLookupError):
            os.killpg(run.pid, signal.SIGKILL)
    assert run.returncode == code
    assert "Traceback" not in errors
    assert before.items() <= outputs().items() if name == "SIGKILL" else before == outputs()
