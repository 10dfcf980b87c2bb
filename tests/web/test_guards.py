"""Who may ask, how much they may send, and which files can be reached."""

import socket
import subprocess
import sys

import pytest

from solver.web.guards import MAX_UPLOAD_BYTES
from solver.web.server import _listener
from tests.support import ROOT
from tests.web.samples import BAR, fault, words

SPRING = {
    "topic": "helical-spring",
    "given.load": "300 N",
    "given.deflection": "12 mm",
    "find": "stiffness",
    "do": "save",
}


def test_it_listens_on_the_loopback_address_only():
    with _listener(0) as listener:
        assert listener.getsockname()[0] == "127.0.0.1"


@pytest.mark.parametrize("host", ["example.test", "localhost.example.test", "127.0.0.1.example.test:80", "a@localhost"])
@pytest.mark.parametrize("path", ["/", "/static/live.js"])
def test_a_foreign_host_is_refused(client, host, path):
    assert client.get(path, headers={"Host": host}).status_code == 400


@pytest.mark.parametrize(
    "headers",
    [
        {"Origin": "http://example.test"},
        {"Origin": "null"},
        {"Origin": "http://127.0.0.1:1"},
        {"Sec-Fetch-Site": "cross-site"},
        {"Sec-Fetch-Site": "same-site"},
    ],
)
def test_another_sites_request_is_refused(client, folder, headers):
    assert client.get("/", headers=headers).status_code == 403
    assert client.post("/write", data=SPRING | {"name": "forged"}, headers=headers).status_code == 403
    assert not (folder / "forged.yaml").exists()


def test_its_own_pages_and_a_followed_link_are_answered(client, address):
    assert client.get("/", headers={"Origin": address, "Sec-Fetch-Site": "same-origin"}).status_code == 200
    linked = client.get("/", headers={"Sec-Fetch-Site": "cross-site", "Sec-Fetch-Dest": "document"})
    assert linked.status_code == 200 and "default-src 'none'" in linked.headers["content-security-policy"]


@pytest.mark.parametrize("states_its_length", [True, False])
def test_too_large_an_upload_is_refused(client, states_its_length):
    head = b'--x\r\nContent-Disposition: form-data; name="photos"; filename="a.jpg"\r\n\r\n'
    chunks = [head, *[bytes(MAX_UPLOAD_BYTES // 40)] * 41, b"\r\n--x--\r\n"]
    response = client.post(
        "/practise?id=bar&seed=1",
        content=b"".join(chunks) if states_its_length else iter(chunks),
        headers={"Content-Type": "multipart/form-data; boundary=x"},
    )
    assert response.status_code == 413 and "40 MB" in response.text


def test_nothing_outside_the_folder_is_read(client, folder):
    outside = folder.parent / "outside"
    outside.mkdir()
    (outside / "private.yaml").write_text(BAR.replace("id: bar", "id: private").replace("Tie bar", "Unseen"))
    for name in ("linking", "listing"):
        (folder / name).mkdir()
    (folder / "link.yaml").symlink_to(outside / "private.yaml")
    (folder / "linked-folder").symlink_to(outside)
    (folder / "linking" / "paper.yaml").write_text("title: Links")
    (folder / "linking" / "1.yaml").symlink_to(outside / "private.yaml")
    (folder / "listing" / "paper.yaml").write_text("questions: [../../outside/private.yaml]")
    listed = client.get("/").text
    assert "Unseen" not in listed and "link.yaml lies outside" in listed and "private.yaml lies outside" in listed
    for name in ("private", "../outside/private.yaml", str(outside / "private.yaml"), "linked-folder/private.yaml"):
        for path, key in (("/question", "id"), ("/practise", "id"), ("/download", "id"), ("/write", "from")):
            assert client.get(path, params={key: name}).status_code == 404
    assert client.get("/static/%2e%2e/app.py").status_code == 404


def test_nothing_outside_the_folder_is_written(client, folder):
    assert client.post("/write", data=SPRING | {"name": "../escaped"}).status_code == 303
    assert (folder / "escaped.yaml").exists() and not (folder.parent / "escaped.yaml").exists()
    (folder / "trap.yaml").symlink_to(folder.parent / "target.yaml")
    assert "outside" in fault(client.post("/write", data=SPRING | {"name": "trap", "replace": "trap"}), "name")
    assert not (folder.parent / "target.yaml").exists()


@pytest.mark.parametrize(
    ("path", "status", "says"),
    [
        ("/nowhere", 404, "no such page"),
        ("/docs", 404, "no such page"),
        ("/question", 400, "no usable id"),
        ("/question?id=<i>x", 404, "no question <i>x"),
        ("/practise?id=bar&seed=one", 400, "no usable seed"),
        ("/download?id=bar&kind=film", 400, "no usable kind"),
        ("/write?topic=helical-sprung", 422, "Did you mean helical-spring"),
        ("/review?folder=nowhere", 422, "Name a folder that `grade` wrote"),
        pytest.param(f"/review?folder={'x' * 300}", 422, "Check its name", id="long name"),
        ("/write?from=bar", 422, "edited in its file"),
    ],
)
def test_a_bad_address_gets_a_plain_message(client, path, status, says):
    response = client.get(path)
    assert response.status_code == status and says in words(response.text)


def test_a_missing_folder_and_a_port_in_use_are_bad_input(stepmark):
    code, _, errors = stepmark("serve", "nowhere")
    assert code == 2 and "no such folder" in errors
    with socket.create_server(("127.0.0.1", 0)) as taken:
        code, _, errors = stepmark("serve", "--port", taken.getsockname()[1])
    assert code == 2 and "cannot listen on this port" in errors


def test_other_commands_do_not_import_the_web_framework():
    script = "import sys, solver.cli.app; assert not {'fastapi', 'starlette', 'uvicorn'} & sys.modules.keys()"
    assert subprocess.run([sys.executable, "-c", script], cwd=ROOT).returncode == 0
