"""Markdown, LaTeX and HTML, as OCR tools give them, reduced to what a person would have typed."""

import re
import unicodedata

from solver.maths.numbers import plain_signs
from solver.maths.symbols import GREEK

_BREAK = " ; "
_STRUCK = re.compile(r"~~(?:(?!\n\n).){1,2000}?~~|<(del|s|strike)>.{0,2000}?</\1>", re.DOTALL | re.IGNORECASE)
_SAID_TO_BE_STRUCK = re.compile(
    r"[\[(](?:crossed|struck)[ -]out\s*:[^\])]*[\])]|^.*[\[(](?:crossed|struck)[ -]out[\])].*$", re.I
)
_COMMANDS = {
    **GREEK,
    **{"varepsilon": "ε", "varphi": "φ", "vartheta": "θ", "infty": "∞", "int": " ∫", "prime": "'", "%": "%"},
    **dict.fromkeys(("times", "cdot", "ast"), " * "),
    **dict.fromkeys(("approx", "simeq", "cong", "sim"), " ≈ "),
    **dict.fromkeys(("le", "leq", "leqslant"), " <= "),
    **dict.fromkeys(("ge", "geq", "geqslant"), " >= "),
    **dict.fromkeys(("Rightarrow", "implies", "Longrightarrow", "therefore", "quad", "qquad", "\\", "because"), _BREAK),
    **dict.fromkeys(("rightarrow", "to", "longrightarrow"), " → "),
    **dict.fromkeys(("dots", "ldots", "cdots"), " ... "),
    **dict.fromkeys(("left", "right", "big", "Big", "bigg", "displaystyle", "limits", "!", "(", ")", "[", "]"), ""),
    **dict.fromkeys((",", ";", ":", " "), " "),
    **{"div": "/", "circ": "°", "degree": "°", "leftarrow": " ← ", "{": "(", "}": ")", "_": "_"},
}
_DROPPED = ("cancel", "bcancel", "xcancel", "sout", "st", "begin", "end", "tag", "label", "hspace", "color")
_LATEX_TOKEN = re.compile(r"\\([A-Za-z]+|.)|.", re.DOTALL)
_MAX_DEPTH = 30
_REFERENCE = r"(?:from |see |ref\.? )?(?:eqn?|equation|table|fig|page|pg|DD?HB|PSG)(?![a-z])"
"""The start of a reference to a handbook, whose numbers are no working."""
_TIDYING = [
    (re.compile(pattern), plain)
    for pattern, plain in (
        (r"<sup>(.*?)</sup>", r"^(\1)"),
        (r"<sub>(.*?)</sub>", r"_\1"),
        (r"</?(?:b|i|u|em|strong|p|br|span)\s*/?>", " "),
        (r"(?<![\w)])\*{2,3}(?=\S)(.+?)(?<=\S)\*{2,3}(?![\w(])", r"\1"),
        (r"^\s*(?:[#>]+\s*|[-*+•]\s+)+", ""),
        (r"\^\(\s*°\s*\)|\^\s*°", "°"),
        (r"(?<=[0-9])\^(?:\([oO]\)|[oO](?![a-z]))", "°"),
        (r"(?:\.{3,}|…|-{2,}>?|→)\s*\(?[0-9a-z]{1,2}(?:\.[0-9]+\s?[a-z]?)?\)(?=\s|$)|(?:\.{3,}|…|-{3,})[^=;]*", " "),
        (rf"(?i)[(\[]{_REFERENCE}[^()\[\]=]*[)\]]", " "),
        (r"(?<=[\w)\]])\s{2,}\((?:[0-9]{1,2}|[ivx]{1,4}|[a-h])\)\s*$", ""),
        (r"=>|==>|[⇒⟹∴∵]", _BREAK),
        (r"-+>", " → "),
        (r"~=?|≅|≃", " ≈ "),
        (r"[$&`]|✓|✔", " "),
        (r"(?<=[0-9a-zA-Z)°%])(?:\t+| {3,})(?=[^\W\d][^=\t]*=)", _BREAK),
        (r"^([^\W\d][^=\t]*)\t+(?=-?[0-9][^=]*$)", r"\1 = "),
        (r"(?<=[0-9])'(?=[0-9]{3})", ""),
        (r"(?<=[A-Za-z])•(?=[A-Za-z])", "*"),
        (r"\s+", " "),
    )
]
_GROUPED_BY_SPACES = re.compile(r"(?<![\w.,^])(?<![0-9] )[1-9][0-9]{0,2}(?: [0-9]{3})+(?![0-9]| [0-9])")
_SUBSCRIPT_DIGITS = re.compile("[₀-₉]+")


def without_struck_out(text: str) -> str:
    """Line numbers stay as they were."""
    return _STRUCK.sub(lambda struck: "\n" * struck[0].count("\n"), text)


def plain_line(line: str) -> str:
    line = _SAID_TO_BE_STRUCK.sub("", line)
    if "\\" in line or "{" in line:
        line = _Latex(line.replace("~", " ")).run()
    if not line.isascii():
        line = "".join(map(_plain_letter, line))
        line = _SUBSCRIPT_DIGITS.sub(lambda digits: "_" + unicodedata.normalize("NFKC", digits[0]), line)
        line = plain_signs(re.sub(r"(?<![\w.])0·(?=[0-9])", "0.", line).replace("µ", "μ"))
    if line.lstrip().startswith("|"):
        line = line.strip(" |").replace("|", _BREAK if "=" in line else " : ")
    line = re.sub(r"\|([^|=]+)\|", r" abs(\1)", line)
    line = _GROUPED_BY_SPACES.sub(lambda digits: digits[0].replace(" ", ""), line)
    for pattern, plain in _TIDYING:
        line = pattern.sub(plain, line)
    return line.strip(" ;")


def _plain_letter(letter: str) -> str:
    """Letters from an equation editor, and the digits of other scripts."""
    if letter.isdecimal():
        return str(unicodedata.decimal(letter))
    is_styled = unicodedata.decomposition(letter).startswith("<font>")
    return unicodedata.normalize("NFKC", letter) if is_styled else {"ᴇ": "E", "٫": "."}.get(letter, letter)


class _Latex:
    def __init__(self, line: str) -> None:
        self.tokens = list(_LATEX_TOKEN.finditer(line))[::-1]

    def run(self, depth: int = 0) -> str:
        parts = []
        while self.tokens and not (depth and self.tokens[-1][0] == "}"):
            parts.append(self.item(depth))
        if self.tokens:
            self.tokens.pop()
        return "".join(parts)

    def argument(self, depth: int) -> str:
        while self.tokens and self.tokens[-1][0] == " ":
            self.tokens.pop()
        if not self.tokens or depth > _MAX_DEPTH:
            return ""
        if self.tokens[-1][0] == "{":
            self.tokens.pop()
            return self.run(depth + 1)
        return self.item(depth + 1)

    def item(self, depth: int) -> str:
        token = self.tokens.pop()
        command, braced = token[1], bool(self.tokens) and self.tokens[-1][0] == "{"
        if command is None:
            if token[0] == "^" and braced:
                return f"^({self.argument(depth)})"
            if token[0] == "_" and braced:
                return "_" + re.sub(r"[\W_]", "", self.argument(depth)) + " "
            if token[0] == "{" and depth <= _MAX_DEPTH:
                inside = self.run(depth + 1)
                return inside if inside == "," else f"({inside})"
            return token[0]
        if command in ("frac", "dfrac", "tfrac"):
            return f"(({self.argument(depth)})/({self.argument(depth)}))"
        if command == "sqrt":
            degree = ""
            while not braced and self.tokens and self.tokens[-1][0] in "[]23456789":
                degree += self.tokens.pop()[0]
            degree, inside = degree.strip("[]"), self.argument(depth)
            return f"(({inside})^(1/{degree}))" if degree else f" sqrt({inside})"
        if command in _DROPPED:
            self.argument(depth)
            return " "
        if command in _COMMANDS:
            return _COMMANDS[command]
        if braced and command not in ("sin", "cos", "tan", "ln", "log", "exp"):
            return self.argument(depth)
        return f" {command}"
