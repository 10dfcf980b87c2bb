"""Which line states each name in a part: its own, one above the parts, or a `--set`."""

from collections.abc import Collection, Iterator, Mapping, Sequence

from solver.bank.context import Context
from solver.bank.fields import Field, placed
from solver.bank.lines.define import allowances
from solver.bank.lines.find import wanted_by
from solver.bank.lines.rounding import is_rounding
from solver.bank.lines.topic import topic_of, with_rounding
from solver.bank.question import Part
from solver.engine.implicit import counterpart_of, with_implicit
from solver.engine.problem import Formula, Staged, Stated
from solver.engine.quantity import Option, Quantity
from solver.engine.synonyms import ADOPTED
from solver.engine.topic import Topic, plain_name
from solver.errors import InputError


def stated_fields(topic: Topic, part: Part, context: Context) -> tuple[Topic, dict[str, Field], dict[str, Field]]:
    """The topic with all that the lines name, and the line for each given and each choice, by its proper name."""
    given: dict[str, Field] = {}
    choose: dict[str, Field] = {}
    for own, fields in ((given, part.fields["given"]), (choose, part.fields["choose"])):
        for written, field in fields.entries().items():
            name = topic.lookup(written).name
            section = choose if is_adopted(written, topic) else own
            if name in section:
                raise _stated_twice(name, field, section[name])
            section[name] = field
    given = allowances(topic, part) | given
    for field, shared in shared_with(part, topic, context.inexact_names):
        if shared.name not in given:
            topic, given[shared.name] = with_implicit(topic, [shared]), field
            context.used.add(field.key)
    return _apply_overrides(topic, part, context, given, choose), given, choose


def _apply_overrides(
    topic: Topic, part: Part, context: Context, given: dict[str, Field], choose: dict[str, Field]
) -> Topic:
    """An empty value removes a line. In a named part, a name with no `part.` replaces only a value that it states."""
    for key, written, override in context.overrides_for(part.name):
        with placed(override):
            item = topic.recognises(written)
        if item is None:
            continue
        widened = with_implicit(topic, [item])
        other = counterpart_of(widened, item.name)
        name = other if other in given | choose and item.name not in given | choose else item.name
        if part.name and name not in given | choose and "." not in key:
            continue
        context.used.add(override.key)
        if "." not in key and name in given and _is_carried(given[name], context):
            continue
        topic = with_rounding(widened, override)
        is_choice = name in choose or (name not in given and _is_a_choice(topic, item))
        section = choose if is_choice or (isinstance(item, Quantity) and is_rounding(override.word())) else given
        if name != item.name or not override.value:
            section.pop(name, None)
        if override.value:
            section[item.name] = override
    return topic


def is_adopted(written: str, topic: Topic) -> bool:
    """`adopted_rope_diameter` is a choice, even under `given:`."""
    return not topic.knows(written) and plain_name(written).partition("_")[0] in ADOPTED


def shared_with(part: Part, topic: Topic, inexact_names: Collection[str]) -> Iterator[tuple[Field, Quantity | Option]]:
    """The givens above the parts that this one takes: those that it knows, and neither states nor asks for."""
    if not part.shared:
        return
    own = {topic.lookup(name).name for key in ("given", "choose") for name in part.fields[key].entries()}
    own |= {counterpart_of(topic, name) for name in own}
    asked = [wanted_by(field, topic) for field in part.fields["find"].words()]
    own |= {quantity.name for wanted, quantity in asked if quantity and wanted != Staged("actual", quantity.name)}
    for written, field in part.shared.items():
        with placed(field):
            item = topic.recognises(written) if written in inexact_names else topic.knows(written)
        if item and item.name not in own:
            yield field, item


def inexact_shared_names(parts: Sequence[Part]) -> set[str]:
    """The givens above the parts that no topic among them knows exactly."""
    topics = [topic_of(part) for part in parts if part.kind == "topic" and part.shared]
    return {name for name in parts[0].shared if not any(topic.knows(name) for topic in topics)}


def _stated_twice(name: str, field: Field, first: Field) -> InputError:
    return field.error(f"{name} is stated twice, here and on line {first.place.line}", "Remove one of them.")


def check_stated_once(given: Mapping[str, Field], choose: Mapping[str, Field], values: Mapping[str, Stated]) -> None:
    """Only a formula's result can be both given and then rounded or chosen."""
    for name in given.keys() & choose.keys():
        if not isinstance(values[name], Formula):
            raise _stated_twice(name, choose[name], given[name])


def _is_carried(field: Field, context: Context) -> bool:
    return isinstance(field.value, str) and context.refers_back(field.value)


def _is_a_choice(topic: Topic, item: Quantity | Option) -> bool:
    if isinstance(item, Option):
        return True
    return bool(item.sizes) or item.symbol in topic.assumable
