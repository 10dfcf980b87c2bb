"""The command that opens Stepmark in a browser."""

import os
import sys
from pathlib import Path
from typing import Annotated

import typer


def serve(
    folder: Annotated[
        Path, typer.Argument(metavar="[FOLDER]", help="Holds your questions and marked classes.")
    ] = Path(),
    port: Annotated[
        int | None, typer.Option(metavar="N", min=0, max=65535, help="By default 8642, or else any free one.")
    ] = None,
    browser: Annotated[bool, typer.Option(help="Open the page in a browser, when run from a terminal.")] = True,
) -> None:
    """Browse, write, practise and review on a local web page."""
    from solver.web import server

    def ready(address: str) -> None:
        typer.echo(f"Stepmark is at {address} with the files in {folder.resolve()}\nPress Ctrl+C to stop it.")
        if browser and sys.stdout.isatty() and _has_a_screen():
            import threading
            import webbrowser

            # Some browsers do not return until they are closed.
            threading.Thread(target=webbrowser.open, args=(address,), daemon=True).start()

    server.serve(folder, port, ready)


def _has_a_screen() -> bool:
    """Without one, a text browser would take over the terminal."""
    return sys.platform in ("win32", "darwin") or any(map(os.environ.get, ("DISPLAY", "WAYLAND_DISPLAY")))
