"""Where files are, and what they may be called."""

import re
from pathlib import Path

OUTPUT_FOLDER = Path("output")


def shipped(folder: str) -> Path:
    """A data folder: inside the package in a wheel, beside it in a checkout."""
    package = Path(__file__).parents[1]
    return package / folder if (package / folder).is_dir() else package.parent / folder


def path_or_none(name: str | Path | None) -> Path | None:
    return Path(name) if name else None


def safe_name(text: str) -> str:
    """Text as one harmless part of a file name."""
    return re.sub(r"[^\w]+", "-", text).strip("-")[:80] or "untitled"
