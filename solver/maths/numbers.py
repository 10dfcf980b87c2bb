"""Numbers as papers print them, read and written."""

import math
import re
import unicodedata
from functools import lru_cache

from solver.errors import InputError

FIGURES = 5
_LONGEST_NUMBER = 100
SUPERSCRIPTS = "⁰¹²³⁴⁵⁶⁷⁸⁹⁻⁺"
_RAISE = str.maketrans("0123456789-+", SUPERSCRIPTS)
_LOWER = str.maketrans(SUPERSCRIPTS, "0123456789-+")
_SIGNS = str.maketrans(
    {"−": "-", "–": "-", "‑": "-", "×": "*", "·": "*", "⋅": "*", "∗": "*", "÷": "/", "⁄": "/", "’": "'", "′": "'"}
    | {"≤": "<=", "≥": ">=", "º": "°", "˚": "°", "℃": "°C", "℉": "°F", "″": '"', "”": '"'}
    # Full-width letters and digits, and units such as ㎡, from East Asian keyboards.
    | {chr(code): unicodedata.normalize("NFKC", chr(code)) for code in (*range(0xFF01, 0xFF5F), *range(0x338F, 0x33A7))}
)
_DIGITS = r"(?:[0-9]{1,3}(?: [0-9]{3})+(?![0-9/])(?:\.[0-9]+)?|[0-9]+(?:,[0-9]+)*(?:\.[0-9]*)?|\.[0-9]+)"
_POWER = r"10\s*(?:\^|\*\*)\s*[({]?\s*(?P<NAME>[+-]?[0-9]+)\s*[)}]?"
_NUMBER = re.compile(
    rf"""\s*(?P<sign>[+-])?\s*(?:
        {_POWER.replace("NAME", "lone_power")}
      | (?P<whole>[0-9]+)?\s*(?P<vulgar>[¼½¾⅓⅔⅛⅜⅝⅞])
      | (?P<mixed>[0-9]+)[ -](?P<top>[0-9]+)/(?P<bottom>[0-9]+)
      | (?P<digits>{_DIGITS.replace(" ", "[ ]")})
        (?: [eE](?P<exponent>[+-]?[0-9]+)
          | \s*(?:[xX*]|\((?=10\^[+-]?[0-9]+\)))\s*{_POWER.replace("NAME", "power")}
          | \s*(?P<over>[:/]|to\b)\s*(?P<divisor>[0-9]+(?:\.[0-9]+)?) )?
    )""",
    re.VERBOSE,
)
_ZERO_FOR_A_DEGREE = re.compile(f"(?<![{SUPERSCRIPTS}])⁰(?![{SUPERSCRIPTS}])")
_RAISED_POINT = re.compile(rf"^([-+−]?[0-9]+)·(?!10[\^{SUPERSCRIPTS}])(?=[0-9]+(?![0-9.·]))")
_FLATTENED_HALF = r"(?<![0-9.])[0-9]+1/2\s*(?:°|deg)"
_HALF_UNCLEAR = "the fraction in '{}' is unclear", "Write it like 14.5° or 14 1/2°."
_POWER_UNCLEAR = "the power of ten in '{}' is unclear", "Write it like 2.1e5 or 2.1 × 10^5, and a product like 2*105."
_UNCLEAR_IN_A_FORMULA = {
    _FLATTENED_HALF: _HALF_UNCLEAR,
    r"[0-9]\s*[×xX]\s*10(?: ?[-−–][0-9]| ?[1-9]|1[0-2])(?![0-9.])": _POWER_UNCLEAR,
    rf"(?<![\w.])[0-9]+·(?!10[\^{SUPERSCRIPTS}])[0-9]": (
        "the · in '{}' could be a point or a product",
        "Write . or *.",
    ),
}


def plain_signs(text: str) -> str:
    """Text with typographic signs and superscripts in their keyboard spelling."""
    if text.isascii():
        return text
    text = _ZERO_FOR_A_DEGREE.sub("°", text)
    text = re.sub(f"[{SUPERSCRIPTS}]+", lambda raised: "^" + raised[0].translate(_LOWER), text)
    return text.translate(_SIGNS)


def superscript(text: str) -> str:
    return text.translate(_RAISE)


def lowered(raised: str) -> str:
    """Superscripts as ordinary digits, with a true minus sign."""
    return raised.translate(_LOWER).replace("-", "−")


@lru_cache(maxsize=1024)
def split_number(text: str) -> tuple[float, str, str]:
    """The number at the start of the text, how to print it as written, and the rest."""
    plain = text if text.isascii() else plain_signs(_RAISED_POINT.sub(r"\1.", text))
    match = _NUMBER.match(plain)
    if not match:
        raise InputError(f"'{text}' does not start with a number", "Write a number and its unit, such as 500 N.")
    _short_enough(match[0].strip())
    power = match["exponent"] or match["power"] or match["lone_power"]
    try:
        value = _unsigned(match) if power is None else float(f"{_unsigned(match):.15f}e{power}")
    except (ZeroDivisionError, OverflowError, ValueError):
        value = math.inf
    vanished = value == 0 and power is not None and _unsigned(match) != 0
    if vanished or not is_usable(value):
        raise InputError(f"'{text[:40]}' is not a usable number", "Check its exponent or its divisor.")
    _refuse_ambiguity(match, text)
    written = match[0].strip().replace("-", "−", 1) if match["sign"] else match[0].strip()
    if power is not None:
        mantissa = f"{match['digits']} × " if match["digits"] else ""
        written = f"{'−' * (match['sign'] == '-')}{mantissa}10{superscript(str(int(power)))}"
    return -value if match["sign"] == "-" else value, written, plain[match.end() :].strip()


def _short_enough(number: str) -> str:
    if len(number) > _LONGEST_NUMBER:
        raise InputError(f"'{number[:40]}...' is too long for a number", "Use a power of ten, as in 2.1e5.")
    return number


def is_usable(value: float) -> bool:
    """Whether it is far enough inside the range of floats for any two such numbers to be multiplied or divided."""
    return value == 0 or 1e-100 < abs(value) < 1e100


def _refuse_ambiguity(match: re.Match[str], text: str) -> None:
    rest = match.string[match.end() :].strip()
    is_ratio = not rest and (match["over"] == ":" or "1" in (match["digits"], match["divisor"]))
    if match["over"] in (":", "to") and not is_ratio:
        raise InputError(f"'{text[:40]}' could be a range or a ratio", "Give one value, or write a ratio like 3:2.")
    if re.match(r"[xX*]\s*10[-+ ]*[0-9]", rest):
        raise _unclear(text, *_POWER_UNCLEAR)
    if match["divisor"] and re.match(_FLATTENED_HALF, match.string):
        raise _unclear(text, *_HALF_UNCLEAR)
    if re.match(r"[.,][0-9]", rest):
        raise InputError(f"the points and commas in '{text[:40]}' are unclear", "Write it like 1200.5.")


def refuse_garbled_numbers(formula: str) -> None:
    """Text pasted from a PDF has 2.1 × 105 for 2.1 × 10⁵, and 141/2° for 14½°. Both would pass as arithmetic."""
    for pattern, words in _UNCLEAR_IN_A_FORMULA.items():
        if re.search(pattern, formula):
            raise _unclear(formula, *words)


def _unclear(text: str, cause: str, fix: str) -> InputError:
    return InputError(cause.format(text[:40]), fix)


def _unsigned(match: re.Match[str]) -> float:
    if match["vulgar"]:
        return float(match["whole"] or 0) + unicodedata.numeric(match["vulgar"])
    if match["mixed"]:
        return float(match["mixed"]) + float(match["top"]) / float(match["bottom"])
    if match["lone_power"]:
        return 1.0
    return read_digits(match["digits"]) / float(match["divisor"] or 1)


def last_place(text: str) -> float:
    """What the last digit of the number at the start of the text is worth: 0.01 for 5.23, and 10 for 1.25e3."""
    match = _NUMBER.match(plain_signs(text))
    if not match or not match["digits"] or match["divisor"]:
        return 0.0
    digits = match["digits"]
    decimal_comma = "," in digits and read_digits(digits) != float(digits.replace(",", "").replace(" ", ""))
    decimals = len(digits.rpartition("," if decimal_comma else ".")[2]) if decimal_comma or "." in digits else 0
    return float(f"1e{int(match['exponent'] or match['power'] or 0) - decimals}")


def read_digits(digits: str) -> float:
    """Digits with Western or Indian grouping (1,200 and 1,00,000), or a decimal comma (0,3)."""
    digits = _short_enough(digits).replace(" ", "")
    if "," not in digits or re.fullmatch(r"[1-9][0-9]{0,2}(,[0-9]{2,3})*,[0-9]{3}(\.[0-9]*)?", digits):
        return float(digits.replace(",", ""))
    if re.fullmatch(r"[0-9]+,[0-9]+", digits):
        return float(digits.replace(",", "."))
    raise InputError(f"the commas in '{digits}' are unclear", "Write it with a decimal point and no commas.")


def rounded(value: float, figures: int = FIGURES) -> float:
    """To significant figures, with a half going up as on a calculator."""
    return float(f"{value * (1 + 1e-14):.{figures - 1}e}")


def is_everyday(value: float) -> bool:
    """Whether it prints with no sign and no power of ten."""
    return 1e-3 <= value < 1e6


def split_power(value: float) -> tuple[str, int]:
    """The digits to print, and the power of ten that follows them: 0 for numbers of everyday size."""
    if value == 0:
        return "0", 0
    if is_everyday(abs(value)):
        return f"{value:.12g}", 0
    mantissa, power = f"{value:.11e}".split("e")
    return mantissa.rstrip("0").rstrip("."), int(power)


def format_number(value: float) -> str:
    """A number for running text: 0.25, −3, 5.76 × 10⁶."""
    digits, power = split_power(value)
    digits = digits.replace("-", "−")
    return f"{digits} × 10{superscript(str(power))}" if power else digits
