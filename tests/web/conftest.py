import httpx
import pytest

from benchmarks.processes import served
from tests.chromium import PATIENCE, chromium
from tests.web.samples import QUESTIONS


@pytest.fixture(scope="session")
def folder(tmp_path_factory):
    path = tmp_path_factory.mktemp("web") / "served"
    path.mkdir()
    for name, text in QUESTIONS.items():
        (path / name).write_text(text, encoding="utf-8")
    return path


@pytest.fixture(scope="session")
def address(folder):
    """Of the real command, on a port of the system's choosing."""
    with served(folder, "--port", "0") as (found, _):
        yield found


@pytest.fixture(scope="session")
def client(address):
    with httpx.Client(base_url=address, timeout=PATIENCE, trust_env=False) as opened:
        yield opened


@pytest.fixture(scope="module")
def browser():
    with chromium() as launched:
        yield launched


@pytest.fixture
def page(browser, address):
    """Fails its test if a script fails, or if anything is asked of another address."""
    faults = []
    with browser.new_context(base_url=address) as context:
        context.set_default_timeout(PATIENCE * 1000)
        opened = context.new_page()
        opened.on("pageerror", lambda error: faults.append(str(error)))
        opened.on("console", lambda message: "Security Policy" in message.text and faults.append(message.text))
        opened.on("request", lambda sent: sent.url.startswith((address, "data:")) or faults.append(sent.url))
        yield opened
    assert not faults
