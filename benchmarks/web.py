"""How soon the web page answers a changed number, sketch included. Run `python -m benchmarks.web [REF...]`.

It starts the real server. Every request has a value not sent before, so no solution or sketch is reused.
"""

import shutil
import statistics
import sys
import tempfile
import threading
import time
from collections.abc import Sequence
from pathlib import Path

import httpx

from benchmarks.processes import CHROMIUM_FLAGS, MACHINE, PAPER, SPRING, served
from solver.bank.question import Question
from solver.bank.references import find_questions, whole_bank
from solver.variants.givens import givens_of

TARGET_MS = 150
ROUNDS = 5
KEY_TO_PAINT = """async ([name, value]) => {
  const box = document.getElementById(name), work = document.getElementById("work");
  const changed = new Promise((done) => new MutationObserver(done).observe(work, { childList: true }));
  const start = performance.now();
  box.value = value;
  box.dispatchEvent(new Event("input", { bubbles: true }));
  await changed;
  await Promise.all([...work.querySelectorAll("img")].map((image) => image.decode()));
  await new Promise((done) => requestAnimationFrame(() => setTimeout(done)));
  return performance.now() - start;
}"""


def processor_ms(pid: int) -> float:
    """Of a process and its children so far, which a busy machine changes little. Zero except on Linux."""
    tasks = list(Path(f"/proc/{pid}/task").glob("*"))
    try:
        own = sum(int((task / "schedstat").read_text().split()[0]) for task in tasks) / 1e6
        return own + sum(
            processor_ms(int(child)) for task in tasks for child in (task / "children").read_text().split()
        )
    except OSError:
        return 0.0


def changed(client: httpx.Client, pid: int, question: str, name: str, value: str) -> tuple[float, float] | None:
    """Elapsed and processor milliseconds, unless the answer lacks a solution with a sketch."""
    used, start = processor_ms(pid), time.perf_counter()
    page = client.get("/question", params={"id": question, f"set.{name}": value}).text
    times = (time.perf_counter() - start) * 1e3, processor_ms(pid) - used
    return times if 'src="data:image/svg+xml' in page else None


def question_times(client: httpx.Client, pid: int, questions: Sequence[Question]) -> dict[str, tuple[float, ...]]:
    """For each question with a sketch, the medians for the first of its givens that can change alone."""
    medians = {}
    for question in questions:
        for given in (each for each in givens_of(question) if each.amount and each.amount.unit.text):
            values = [
                f"{given.amount.value * (1 + count / 997):.6g} {given.amount.unit.text}"
                for count in range(1, ROUNDS + 2)
            ]
            times = [changed(client, pid, question.id, given.keys[0], value) for value in values]
            if all(times):
                medians[question.id] = tuple(map(statistics.median, zip(*times[1:], strict=True)))
                break
    return medians


def report(medians: dict[str, tuple[float, ...]]) -> None:
    for column, kind in enumerate(("elapsed", "processor")):
        ordered = sorted((times[column], name) for name, times in medians.items())
        over = sum(ms >= TARGET_MS for ms, _ in ordered)
        print(
            f"{len(ordered)} questions, {kind}: spring {medians[SPRING][column]:.0f} ms, "
            f"median {ordered[len(ordered) // 2][0]:.0f} ms, slowest {ordered[-1][0]:.0f} ms ({ordered[-1][1]}); "
            f"{over} over {TARGET_MS} ms"
        )


def beside_a_slow_request(client: httpx.Client, pid: int) -> None:
    booklet = threading.Thread(target=client.get, args=(f"/download?paper={PAPER}",))
    booklet.start()
    times: list[float] = []
    while booklet.is_alive():
        times.append(changed(client, pid, SPRING, "load", f"{400 + len(times) / 100} N")[0])
    print(f"spring while a booklet is built: median {statistics.median(times):.0f} ms, slowest {max(times):.0f} ms")


def in_the_browser(address: str) -> None:
    if not (program := shutil.which("chromium")):
        print("from the key to the painted page: not measured, since chromium is not installed")
        return
    from playwright.sync_api import sync_playwright

    with sync_playwright() as playwright:
        page = playwright.chromium.launch(executable_path=program, args=CHROMIUM_FLAGS).new_page()
        page.goto(f"{address}/question?id={SPRING}")
        times = [page.evaluate(KEY_TO_PAINT, ["set.load", f"{450 + count} N"]) for count in range(23)][3:]
    print(f"spring, from the key to the painted page in Chromium: median {statistics.median(times):.0f} ms")


def main() -> None:
    questions = find_questions([SPRING, *sys.argv[1:]]) if sys.argv[1:] else whole_bank()
    print(f"{MACHINE}; medians of {ROUNDS} rounds")
    with (
        tempfile.TemporaryDirectory() as folder,
        served(folder, "--port", "0") as (address, pid),
        httpx.Client(base_url=address, headers={"X-Stepmark-Live": "1"}, timeout=600, trust_env=False) as client,
    ):
        report(question_times(client, pid, questions))
        beside_a_slow_request(client, pid)
        in_the_browser(address)


if __name__ == "__main__":
    main()
