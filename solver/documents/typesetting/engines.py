"""Source to PDF, by pdflatex or by the embedded Typst."""

import os
import re
import shutil
import subprocess
import tempfile
from collections.abc import Iterator, Mapping
from contextlib import contextmanager
from functools import lru_cache
from pathlib import Path

from solver.errors import InputError, WriteError
from solver.files.paths import safe_name

_SECONDS_A_PASS = 300


class TexError(InputError):
    """pdflatex stopped."""


class TexUnusableError(TexError):
    """There is no TeX here, or it lacks a package."""


@contextmanager
def _temporary_folder(files: Mapping[str, bytes]) -> Iterator[Path]:
    try:
        with tempfile.TemporaryDirectory(prefix="stepmark-") as folder:
            for name, data in files.items():
                Path(folder, name).parent.mkdir(parents=True, exist_ok=True)
                Path(folder, name).write_bytes(data)
            yield Path(folder)
    except OSError as error:
        raise WriteError(
            f"cannot build in the temporary folder: {error.strerror}", "Check that the disk has room."
        ) from None


def name_for_tex(text: str) -> str:
    """Text as a part of a file name that any TeX can read."""
    return safe_name(text.encode("ascii", "ignore").decode())


def has_tex() -> bool:
    return shutil.which("pdflatex") is not None


def compile_latex(source: str, pictures: Mapping[str, bytes]) -> bytes:
    if not has_tex():
        raise TexUnusableError("pdflatex is not installed", "Install TeX, or use --engine typst.")
    with _temporary_folder({"main.tex": source.encode(), **pictures}) as folder:
        # The first pass only learns the page numbers and bookmarks.
        for draft in (["-draftmode"], []):
            _run_pdflatex(
                ["pdflatex", "-interaction=batchmode", "-halt-on-error", "-no-shell-escape", *draft, "main.tex"], folder
            )
        return (folder / "main.pdf").read_bytes()


def _run_pdflatex(command: list[str], folder: Path) -> None:
    confined = os.environ | {"openin_any": "p", "openout_any": "p", "max_print_line": "400"}
    try:
        run = subprocess.run(
            command, cwd=folder, env=confined, stdin=subprocess.DEVNULL, capture_output=True, timeout=_SECONDS_A_PASS
        )
    except subprocess.TimeoutExpired:
        raise InputError(f"pdflatex did not finish in {_SECONDS_A_PASS} s", "Check any changed template.") from None
    except OSError as error:
        raise TexUnusableError(f"pdflatex cannot be run: {error.strerror}", "Use --engine typst.") from None
    if run.returncode == 0:
        return
    log = (folder / "main.log").read_text(errors="replace") if (folder / "main.log").exists() else ""
    missing = re.search(r"File `([^']+\.(?:sty|cls|clo|cfg|def|fd))' not found|Font .*=(\S+) .*not loadable", log)
    if missing or not log:
        lack = f"lacks {missing[1] or missing[2]}" if missing else "does not start"
        raise TexUnusableError(
            f"this TeX {lack}", "Install texlive-latex-recommended and lmodern, or use --engine typst."
        )
    said = " ".join(line.strip("! ") for line in log.splitlines() if re.match(r"!(?!  ==>)|l\.[0-9]", line))
    raise TexError(f"pdflatex stopped: {said}", "Check any changed template; -o NAME.tex writes the source.")


@lru_cache(maxsize=16)
def svg_as_pdf(drawing: bytes, name: str) -> bytes:
    """pdflatex cannot read SVG. `name` is for an error, and holds nothing that needs escaping."""
    page = f'#set page(width: auto, height: auto, margin: 0pt, fill: none)\n#image("{name}.svg", width: 100mm)'
    return compile_typst(page, {f"{name}.svg": drawing})


def compile_typst(source: str, pictures: Mapping[str, bytes], system_fonts: bool = False) -> bytes:
    import typst

    with _temporary_folder({"main.typ": source.encode(), **pictures}) as folder:
        try:
            pdf = typst.compile(str(folder / "main.typ"), root=str(folder), ignore_system_fonts=not system_fonts)
        except typst.TypstError as error:
            if picture := re.search(r"┌─ .*?([^/\\]+)\.svg:", error.diagnostic or ""):
                fix = "Save it again as a plainer SVG, or as PNG."
                raise InputError(f"the picture {picture[1]} cannot be drawn: {error}", fix) from None
            fix = "Check any changed template; -o NAME.typ writes the source."
            raise InputError(f"Typst stopped: {error}", fix) from None
    assert isinstance(pdf, bytes)
    return pdf
