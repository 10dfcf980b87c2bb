"""Reading `find:`: quantities, procedures, and results before and after rounding."""

from collections.abc import Mapping

from solver.bank.fields import Field, placed
from solver.bank.lines.rounding import with_stated_rounding
from solver.bank.question import Part
from solver.engine import Quantity, Topic
from solver.engine.problem import FromEarlierParts, Staged, Stated
from solver.engine.sizes import StatedRounding
from solver.engine.topic import plain_name
from solver.maths.units import Amount

_BEFORE = ("unrounded", "calculated", "exact", "theoretical", "required")
_BOUNDS = {"least": "up", "minimum": "up", "min": "up", "greatest": "down", "maximum": "down", "max": "down"}
_AFTER = ("actual", "corrected")
_ROUNDED = ("rounded", "standard")


def wanted_by(field: Field, topic: Topic) -> tuple[str | Staged, Quantity | None]:
    """What one word of `find:` asks for, and the quantity that it concerns."""
    written = field.word()
    name = plain_name(written)
    if name in topic.procedures:
        return name, None
    with placed(field):
        if isinstance(item := topic.recognises(written), Quantity):
            return item.name, item
        first = name.partition("_")[0]
        has_prefix = any(first in words for words in (_BEFORE, _BOUNDS, _AFTER, _ROUNDED))
        item = topic.recognises(written.strip()[len(first) + 1 :]) if has_prefix and "_" in name else None
    if isinstance(item, Quantity):
        if first in _AFTER:
            return Staged("actual", item.name), item
        if first in _ROUNDED:
            return item.name, item
        if first in _BEFORE or ((item.sizes or item.stated_rounding) and item.rounding == _BOUNDS[first]):
            return Staged("unrounded", item.name), item
    raise field.error(f"{topic.name} cannot find '{written}'", topic.names_near(written, topic.procedures))


def _asks_for_a_size(field: Field, topic: Topic) -> bool:
    return plain_name(field.word()).partition("_")[0] in (*_ROUNDED, "adopted") and not topic.knows(field.word())


def round_as_asked(topic: Topic, find: Mapping[str | Staged, Field], choose: dict[str, Stated]) -> Topic:
    """To ask for a size both before and after rounding is to ask for the standard size, unless another is chosen."""
    is_design = any(each in topic.procedures for each in find)
    for each, field in find.items():
        name = each if isinstance(each, str) else each.name
        if (quantity := topic.by_name.get(name)) is None:
            continue
        is_before = each == Staged("unrounded", name)
        if name in choose:
            if is_before and not quantity.sizes and not quantity.stated_rounding:
                topic = topic.extended([with_stated_rounding(quantity, StatedRounding())])
        elif (is_before and name in find) or (each == name and _asks_for_a_size(field, topic)):
            if quantity.sizes is None:
                fix = f"Say how under choose:, as in '{name}: up to {f'5 {quantity.unit.text}'.strip()}'."
                raise field.error(f"{name} has no standard sizes to round to", fix)
            if not is_design:
                choose[name] = StatedRounding()
    return topic


def read_find(topic: Topic, part: Part, given: Mapping[str, Stated]) -> dict[str | Staged, Field]:
    fields = part.fields.required("find", "design" if "design" in topic.procedures else "[name, name]").words()
    found = {wanted_by(field, topic)[0]: field for field in fields}
    if topic.procedures.keys().isdisjoint(found):
        for name in (name for name in given if name in found):
            fix = f"Remove it from one or the other, or ask for actual_{name} to have it worked out after rounding."
            if isinstance(given[name], Amount | FromEarlierParts):
                raise found[name].error(f"{name} is both given and asked for", fix)
    return found
