"""CSV in which text stays text."""

import csv
import io
import re
from collections.abc import Iterable, Sequence


def csv_text(rows: Iterable[Sequence[str | float]]) -> str:
    text = io.StringIO()
    csv.writer(text).writerows(map(_cell, row) for row in rows)
    return text.getvalue()


def _cell(value: str | float) -> str:
    """An apostrophe keeps a spreadsheet from running text as a formula, even where it splits cells at semicolons."""
    return re.sub(r"(^|;)(?=[\s\"]*[=+@＝＋＠－-])", r"\1'", value) if isinstance(value, str) else f"{value:.12g}"
