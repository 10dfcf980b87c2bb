"""Multiple choice. A numeric question is solved and its option picked; any other carries a key and an explanation."""

import re
from collections.abc import Sequence
from dataclasses import replace
from string import ascii_lowercase

from solver.bank.context import Worked
from solver.bank.fields import Field, Record, placed
from solver.errors import listed
from solver.maths.numbers import last_place
from solver.maths.units import convert, convertible, read_amount
from solver.trace.solution import Options, Section
from solver.trace.steps import Answer, Value

MAX_OPTIONS = 8
_ROUGHLY = 0.02
_ASSERTION_OPTIONS = (
    "A and R are both true, and R explains A",
    "A and R are both true, but R does not explain A",
    "A is true and R is false",
    "A is false and R is true",
)


def options_of(fields: Record, numeric: bool) -> Options | None:
    statements = tuple(
        f"{name}: {fields[key].word()}"
        for key, name in (("assertion", "Assertion (A)"), ("reason", "Reason (R)"))
        if key in fields
    )
    if len(statements) == 1:
        raise fields.whole.error("an assertion needs its reason", "Give both assertion: and reason:.")
    if "options" not in fields and not statements:
        for key in ("key", "lists", "explanation"):
            if key in fields:
                raise fields[key].error(f"{key} needs options", "List them under options:.")
        return None
    items = fields["options"].items()
    if not 2 <= len(items or _ASSERTION_OPTIONS) <= MAX_OPTIONS:
        raise fields["options"].error(
            f"a question has 2 to {MAX_OPTIONS} options", "List them as [first, second, ...]."
        )
    texts = tuple(_as_printed(item) if numeric else item.word() for item in items) or _ASSERTION_OPTIONS
    lists = tuple(
        (title, tuple(item.word() for item in field.items())) for title, field in fields["lists"].entries().items()
    )
    if len(lists) not in (0, 2) or any(len(entries) > len(ascii_lowercase) for _, entries in lists):
        raise fields["lists"].error(
            "a matching question has two short lists", "Write each as its heading and its entries."
        )
    return Options(texts, statements, lists)


def _amounts(option: Field) -> list[str]:
    return re.split(r"\s*;\s*|,\s+|\s+and\s+", option.word())


def _is_a_number(option: Field) -> bool:
    return bool(re.match(r"[-−+]?\.?[0-9]", option.word()))


def _as_printed(option: Field) -> str:
    with placed(option):
        return listed(read_amount(each).written for each in _amounts(option)) if _is_a_number(option) else option.word()


def with_answer(whole: Worked, fields: Record, options: Options) -> Worked:
    """The working, closed by the option that is right. That step takes all the marks."""
    results = [entry.value for entry in whole.working.results if entry.value]
    if "key" in fields:
        index, why = _key(fields["key"], options), fields.required("explanation", "why it is right").text()
    elif results and "options" in fields:
        index = _nearest(fields["options"], results)
        found = f"The working gives {listed(map(str, results))}, which fits only this option."
        why = f"{found} {fields['explanation'].text()}".strip()
    else:
        cause = "nothing is worked out that could pick an option"
        raise fields["options"].error(
            cause, "Give the right one as key:, with an explanation:, in place of the working."
        )
    answer = Answer(
        name="answer",
        title="Answer",
        why=why,
        letter=ascii_lowercase[index],
        wording=options.texts[index],
        weight=1,
        asked=True,
    )
    sections = [
        Section(title, tuple(replace(step, weight=0) for step in steps)) for title, steps in whole.working.sections
    ]
    title, last = sections.pop() if sections else ("", ())
    return whole._replace(
        marks={}, working=replace(whole.working, sections=(*sections, Section(title, (*last, answer))), results=())
    )


def _key(field: Field, options: Options) -> int:
    letters = list(ascii_lowercase[: len(options.texts)])
    if (letter := field.word().lower().strip("().")) not in letters:
        raise field.error(f"the key is '{field.word()}'", f"Use {listed(letters, 'or')}.")
    return letters.index(letter)


def _nearest(field: Field, results: Sequence[Value]) -> int:
    misses = {index: _miss(option, results) for index, option in enumerate(field.items()) if _is_a_number(option)}
    fitting = sorted((miss, index) for index, miss in misses.items() if miss is not None)
    found = listed(map(str, results))
    if not fitting:
        raise field.error(
            f"the working gives {found}, and no option fits", "Check the options, the data and the method."
        )
    if len(fitting) > 1 and fitting[1][0] <= 2 * fitting[0][0]:
        raise field.error(f"the working gives {found}, and two options fit it", "Set the options further apart.")
    return fitting[0][1]


def _miss(option: Field, results: Sequence[Value]) -> float | None:
    """How far it is from the results; None if that is more than its own rounding, and more than 2 %."""
    texts, worst = _amounts(option), 0.0
    if len(texts) != len(results):
        raise option.error(
            f"this option has {len(texts)} values, but find: lists {len(results)}", "Give one for each, in order."
        )
    for text, result in zip(texts, results, strict=True):
        with placed(option):
            value, unit, _ = read_amount(text, result.unit)
        if not convertible(result.unit, unit):
            raise option.error(f"{text} cannot be compared with {result}", "Check its unit.")
        error = abs(convert(result.exact, result.unit, unit) - value)
        if error > max(_ROUGHLY * abs(value), min(last_place(text) / 2, 0.1 * abs(value))):
            return None
        worst = max(worst, error / (abs(value) or 1))
    return worst
