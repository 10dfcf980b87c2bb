"""Cutting a line into its statements, and each statement into its sides."""

import re
from collections.abc import Iterator

from solver.marking.reading.labels import STRONG_LABEL
from solver.marking.reading.results import read_result
from solver.marking.reading.sides import read_side

_ROUNDED_TO = re.compile(
    r"(?<=[0-9A-Za-z)])\s?[,(;]?\s?(?:→|\b(?:so |hence |and )?(?:say|take|use|adopt|so|i\.e\.,?|"
    r"rounded(?: up| down| off)?(?: to)?|round(?:ing)? (?:up |off )?to)(?![a-z]):?)"
    r"\s?M?(?=[0-9][^=,;]*(?:$|[,;]| and |\. ))"
)
_SIGN = re.compile(
    r"[(\[]|[)\]]|<=|>=|[=≈<>]|(?<![0-9]):|:(?![0-9])|;|←|→|"
    r"(?:,|\.(?= )|\b(?:and|or)\b|\bso\b|\bthen\b|\bgives\b|\bgiving\b)\s*(?=(?:[^\W\d]|(?<=and )\()[^=,]*=)"
)
_ASIDE = re.compile(r"(?<=[\w°%]) [(\[]([^()\[\]=]{1,40}=[^()\[\]=]{1,30})[)\]](?:\.?$|(?=[,;]))")
"""A statement in brackets after a result."""
_REFERENCE = re.compile(r"(?i)\b(from|and|in|into|using|with|equations?|eqn?s?\.?) ?\([0-9]{1,2}\)(?! ?[-+*/^(0-9])")
"""To an earlier equation."""
_PER_CENT_OF = re.compile(r"(?<== )([0-9.]+) ?% of (?=[^=]+=)")
_NUMBERING = re.compile(
    r"^(?:step\s*[0-9]+\s*[.:)]?|\(?(?:[0-9]{1,2}|[ivx]{1,4}|[a-h])[.)])\s+(?=[^\W\d])", re.IGNORECASE
)


def statements(text: str) -> Iterator[list[tuple[str, str]]]:
    """Each statement on a line as its sides, with the sign before each."""
    text = _REFERENCE.sub(r"\1", _NUMBERING.sub("", STRONG_LABEL.sub("", text, count=1)))
    text = _ROUNDED_TO.sub(" ≈ ", text) if "=" in text else text
    text = _PER_CENT_OF.sub(r"\1/100 * ", _ASIDE.sub(r"; \1", text))
    balanced = text.count("(") + text.count("[") == text.count(")") + text.count("]")
    sides: list[tuple[str, str]] = []
    start, before, depth = 0, "", 0
    for match in _SIGN.finditer(text):
        sign = match[0].strip()
        if sign in "([)]":
            depth += (1 if sign in "([" else -1) * balanced
        elif depth <= 0 and match.start() >= start:
            side = text[start : match.start()]
            compares = sign[0] in "<>"
            ends_a_result = (
                sign == ":" and "=" in text[: match.start()] and before != ":" and "=" in text[match.end() :]
            )
            joins = (sign in ("=", "≈", ":") and not ends_a_result) or (
                compares and not sides and read_side(side).is_name
            )
            if joins or sides or sign in ";←→" or compares:
                sides.append((before, side))
                start, before = match.end(), sign if joins else ""
                if not joins:
                    yield sides
                    sides = []
                if compares and not joins and (limit := read_result(text[start:].strip())):
                    start = len(text) - len(limit.rest)
    yield [*sides, (before, text[start:])]
