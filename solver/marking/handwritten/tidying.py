"""A line as the recogniser gives it, made into what the student would have typed."""

import re
from functools import lru_cache

from solver.marking.digits import is_distinctive
from solver.marking.handwritten.spots import Reading, Spot
from solver.marking.reading.units import split_unit
from solver.maths.numbers import plain_signs
from solver.maths.units import Unit

_MENDS = [
    (re.compile(pattern), plain)
    for pattern, plain in (
        (r"\^(?=[⁰¹²³⁴-⁹⁻])", ""),
        (r"(?<=[xX×])\s?[1Il|][0oO](?=\s?[\^⁰¹²³⁴-⁹⁻])", "10"),
        (r"^\W*[1|](?=\s*=)", "l"),
        (r"[″]|''(?!\w)", '"'),
        (r"=\s*[>7](?=\s*[^\W\d]\w{0,3}\s*=)", " ; "),
        (r"[=≈]\s*[=≈]", "="),
        (r"(?<==)\s*[Il|](?=[\s.,;]*$)", " 1"),
        (r"(?<=[0-9])\s*[mM]\s?[pP]\s?[aA]\b(?![ .·]?[sS]\b)", " MPa"),
        (r"(?<=[0-9])\s?[xX×]\s?10\s?(-[1-9][0-9]?|[369])(?![0-9.])", r" x 10^\1"),
        (r"(?<=[0-9])\s?[xX×]\s?10\s?([24578])(?![0-9.])(?=[^=]*$)", r" x 10^\1"),
        (r"(?<=[\w\"])[\s.]*[-_|\]}][\s._|-]*(?=;|$)", ""),
        (r"(?<=[=≈])\s*[|\[](?=\s*-?[0-9][^\]|]*$)", " "),
    )
]
_TAILED_RESULT = re.compile(
    r"(?<=[=≈])\s*-?\s?(?P<digits>[0-9][0-9.,]*)\s?(?P<tail>(?![xX×eE][-0-9(])[^\W\d_](?:[^\s=;+*/^(-]{0,4}|[^\W\d_]{0,2}[-/*×][^\W\d_]{0,4}[0-9]?))\s*(?=;|$)"
)
_POWER = re.compile(r"\s*[xX*]\s*10\s*\^\s*\(?\s*(-?[0-9]{1,2})\)?|[eE](-?[0-9]{1,2})(?![0-9])")
_ENDS_IN_A_RESULT = re.compile(r"(?:[=≈]|\bsay|\btake|^)\s*[|\[]?\s*-?\s*$", re.IGNORECASE)
_WORKING_GOES_ON = re.compile(
    r"\s*(?:[-+*/^]\s*[\w(]|[xX×]\s*(?!\s|10\s?[\^⁰¹²³⁴-⁹⁻])[\w(]|\)?\(|[²³])|[^\s\d]{1,3}\s*[-+*/×]\s*[0-9(]"
)


def mended(text: str) -> str:
    for pattern, plain in _MENDS:
        text = pattern.sub(plain, text)
    return _TAILED_RESULT.sub(_without_a_garbled_unit, text)


def _without_a_garbled_unit(match: re.Match[str]) -> str:
    """After a short number, letters are more likely a symbol that it multiplies."""
    digits = re.sub(r"\D", "", match["digits"])
    unit, rest = split_unit(match["tail"].replace("×", "*"))
    is_garbled = (unit is None or bool(rest)) and is_distinctive(float(digits[:15]))
    return match[0][: match.start("tail") - match.start()] if is_garbled else match[0]


def stands_as_a_result(spot: Spot) -> bool:
    text = spot.line.text
    before = text[: spot.start].rpartition(";")[2]
    if "=" not in before and spot.after.lstrip().startswith("="):
        return False
    return bool(_ENDS_IN_A_RESULT.search(before)) and not _WORKING_GOES_ON.match(mended(f"1{spot.after}")[1:])


@lru_cache(maxsize=1024)
def what_follows(after: str) -> tuple[int, Unit | None]:
    """The power of ten and the unit, from the text after a number."""
    text = plain_signs(mended(f"=1{after.partition('=')[0].partition(';')[0]}"))[2:]
    power = _POWER.match(text)
    return int(power[1] or power[2]) if power else 0, split_unit(text[power.end() if power else 0 :].strip())[0]


def on_its_own(spot: Spot, reading: Reading, with_unit: bool) -> str:
    """The result with no more than its name, sign, power of ten and unit."""
    statement, (power, unit) = spot.line.text[: spot.start].rpartition(";")[2], what_follows(spot.after)
    names = re.findall(r"([^\W\d]\w*'?)\s*[=≈]", statement)
    sign = "-" * statement.rstrip().endswith("-")
    number = f"{sign}{reading.digits}" + f" x 10^{power}" * bool(power)
    return f"{names[0] if names else 'it'} = {number} {unit.printed if unit and with_unit else ''}"
