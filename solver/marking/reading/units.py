"""Where a unit ends among the words and symbols that follow a number."""

import re

from solver.errors import InputError
from solver.maths.units import Unit, is_unit_word, parse_unit

_UNIT_WORD = re.compile(
    r"(?P<joint>\s*[-*./(]*\s*)(?P<word>°\s?[CFK]\b|[°%]|million\s+rev[a-z]*|(?<!\s)\"|(?:r\.p\.m\.?|√?[^\W\d_]+))(?P<power>\s?\^\(?-?[0-9.]+\)?|[2-4](?![0-9.]))?\)?"
)
_CLAUSE = re.compile(r"\s*(?:[^\W\d]|[°%]|/\s?°)[^,;(=]{0,40}?(?=\s*(?:$|[,;]|\s\(|\.\s+[A-Z][a-z]))")
_INITIALS = re.compile(r"(?:[A-Za-z]\.\s?){1,3}[A-Za-z]\.?")
_DEGREES = re.compile(r"(?i)(?:°|\bdeg(?:rees?)?)\s*[CFK]\b")
_LITRES = re.compile(r"^\s*l(?=/(?:min|s|hr?)\b)")
_JOINING_WORDS = ("per", "cent", "sq", "square", "cu", "cubic")
_IN_THE_WRONG_CASE = re.compile(r"(?i)n[-.]m|m/s")


def split_unit(text: str) -> tuple[Unit | None, str]:
    """The unit at the start of the text, if it has one, and the rest."""
    unit, rest = _word_by_word(text := _LITRES.sub("L", text))
    clause = _CLAUSE.match(text) if rest else None
    if clause and len(text[clause.end() :].strip()) < len(rest) and (whole := _as_a_whole(clause[0].strip())):
        return whole, text[clause.end() :].strip()
    return unit, rest


def _as_a_whole(clause: str) -> Unit | None:
    """A unit such as 'N per sq mm' or 'H.P.', some of whose words would not pass for one alone."""
    if _INITIALS.fullmatch(clause) and is_unit_word(run_together := re.sub(r"[.\s]", "", clause)):
        return _parsed(run_together)
    words = re.findall(r"[^\W\d_]+", _DEGREES.sub(" deg ", clause))
    longer = [word for word in words if len(word) > 1]
    is_no_formula = longer or _IN_THE_WRONG_CASE.fullmatch(clause)
    is_known = all(is_unit_word(word) or word.lower() in _JOINING_WORDS for word in longer)
    letters_are_known = all(is_unit_word(word) or word in "nrMS" for word in words if len(word) == 1)
    is_odd = _is_minimum(clause) or re.search(r"[^\W\d][015-9]", clause)
    return _parsed(clause) if is_no_formula and is_known and letters_are_known and not is_odd else None


def _is_minimum(spelt: str) -> bool:
    """As in 25 mm min."""
    return bool(re.fullmatch(r"[^/\s]+ min\.?", spelt.strip()))


def _word_by_word(text: str) -> tuple[Unit | None, str]:
    spelt = ""
    while (match := _UNIT_WORD.match(text, len(spelt))) and _belongs(match, spelt):
        spelt += match[0]
    if spelt.count(")") > spelt.count("("):
        spelt = spelt[:-1]
    unit = _parsed(spelt.strip()) if spelt else None
    return unit, text[len(spelt) if unit else 0 :].strip()


def _belongs(match: re.Match[str], so_far: str) -> bool:
    word, joint = match["word"], match["joint"]
    is_known = (
        is_unit_word(word.lstrip("√"))
        or word.startswith(("°", '"', "r.p.m", "million "))
        or (so_far and word in ("S", "ms"))
    )
    is_preposition = word == "in" and re.match(r"\s+[^\W\d]", match.string[match.end() :])
    if not is_known or is_preposition or joint.endswith(". ") or _is_minimum(so_far + match[0]):
        return False
    if not so_far:
        return not joint.strip()
    return bool(joint.strip(" (")) or (len(word) < 4 and "(" not in joint) or word[0] == "°"


def _parsed(text: str) -> Unit | None:
    try:
        return parse_unit(text)
    except InputError:
        return None
