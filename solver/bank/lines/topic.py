"""The topic of a part: the one that it names, laid out and extended as the question says."""

import re
from collections.abc import Callable
from functools import lru_cache

from solver.bank.fields import Field, placed
from solver.bank.lines.define import is_allowable_stress, with_additions
from solver.bank.lines.find import wanted_by
from solver.bank.lines.rounding import is_rounding, read_rounding, with_stated_rounding
from solver.bank.question import Part
from solver.engine.implicit import with_implicit
from solver.engine.quantity import Option, Quantity
from solver.engine.sizes import StatedRounding
from solver.engine.topic import Topic
from solver.errors import InputError
from solver.topics import load_topic


def topic_of(part: Part) -> Topic:
    """The topic that it names, with all that the question adds to it."""
    topic = with_additions(named_topic(part), part.base or part)
    for written, field in (part.fields["given"].entries() | part.fields["choose"].entries()).items():
        if not topic.knows(written):
            topic = with_implicit(topic, [_item(topic, field)])
    for field in part.fields["choose"].entries().values():
        topic = with_rounding(topic, field)
    return with_implicit(topic, [wanted_by(field, topic)[1] for field in part.fields["find"].words()])


def _item(topic: Topic, field: Field) -> Quantity | Option:
    """What a line's key names."""
    with placed(field):
        if item := topic.recognises(field.key):
            return item
    if field.key[:1].isdigit() and not field.value:
        raise field.error(f"'{field.key}' stands alone", "Inside { }, a value with a comma needs quotes.")
    fix = topic.names_near(field.key)
    stresses = [each.name for each in topic.quantities if is_allowable_stress(each)]
    if stresses and re.search("yield|ultimate|safety|^fos$", field.key.lower()):
        fix += f" A strength and a factor of safety can stand for a stress, as in {stresses[0]}: 380 MPa / 2.5."
    raise field.error(f"{topic.name} has nothing named '{field.key}'", fix)


def with_rounding(topic: Topic, field: Field) -> Topic:
    if not (isinstance(field.value, str) and is_rounding(field.word())):
        return topic
    quantity = topic.lookup(field.key.rpartition(".")[2])
    if isinstance(quantity, Option):
        return topic
    with placed(field):
        stated_rounding = read_rounding(field.word(), quantity)
    return (
        topic
        if stated_rounding == (quantity.stated_rounding or StatedRounding())
        else topic.extended([with_stated_rounding(quantity, stated_rounding)])
    )


def named_topic(part: Part) -> Topic:
    with placed(part.fields["topic"]):
        topic = load_topic(part.fields["topic"].word())
    layout = part.fields["layout"]
    if topic.for_layout is None:
        if layout.value:
            raise layout.error(f"{topic.name} takes no layout", "Remove it.")
        return topic
    lines: dict[str, Field] = {}
    for item in part.fields.required("layout", f"[{', '.join(topic.layout)}]").items():
        if lines.setdefault(item.word(), item) is not item:
            raise item.error(
                f"the layout has '{item.word()}' twice", "Remove one, or give each part a name of its own."
            )
    try:
        return _laid_out(topic.for_layout, tuple(lines))
    except InputError as error:
        raise error.at(next((lines[line] for line in error.about if line in lines), layout).place) from None


@lru_cache(maxsize=64)
def _laid_out(build: Callable[[tuple[str, ...]], Topic], lines: tuple[str, ...]) -> Topic:
    return build(lines)
