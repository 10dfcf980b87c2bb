"""A part whose author lists the formulas. It becomes a small topic of its own, and is solved like any other."""

import re
from collections.abc import Mapping
from dataclasses import replace

from solver.bank.context import Context, Worked, carried_from
from solver.bank.fields import Field, Record, placed
from solver.bank.lines.formula_checks import result_unit, with_full_turns
from solver.bank.question import Part
from solver.engine import Quantity, Relation, Topic, Worksheet
from solver.engine.problem import FromEarlierParts, Problem
from solver.engine.solving import work
from solver.errors import InputError, Place, did_you_mean
from solver.maths.dimensions import (
    dimension_of,
    usual_unit,
)
from solver.maths.numbers import refuse_garbled_numbers
from solver.maths.parser import NAME, is_symbol, parse_chain
from solver.maths.tree import Call, Comparison, Node, Op, Sym, symbols_in, with_children
from solver.maths.units import Amount, Unit, parse_unit, read_amount

_STEP_KEYS = ("name", "title", "formula", "unit", "marks", "why")
_PROCEDURE = "all steps"


def work_formulas(part: Part, context: Context) -> Worked:
    fields = _given_fields(part, context)
    given = {name: _given(field, context) for name, field in fields.items()}
    units = {name: _unit_of(stated) for name, stated in given.items()}
    quantities = [Quantity(name, name, unit.text, "", above=None) for name, unit in units.items()]
    places = {name: field.place for name, field in fields.items()}
    relations: list[Relation] = []
    marks = {}
    for item in part.fields["steps"].items():
        step = item.record(_STEP_KEYS)
        name = _new_name(step.required("name", "delta").word(), step["name"], places)
        places[name] = step["formula"].place
        with placed(step.required("formula", "F/k")):
            equation = _equation(name, step, units)
            try:
                units[name] = result_unit(name, step["unit"], equation, units)
            except InputError as error:
                raise _with_advice_on_weights(error, given) from None
            equation = with_full_turns(equation, units)
        relations.append(Relation(equation, why=step["why"].text()))
        title = step["title"].word()
        quantities.append(
            Quantity(name, name, units[name].text, title, above=None if equation.left == Sym(name) else 0)
        )
        if "marks" in step:
            marks[name] = step["marks"].marks()
    names = [quantity.name for quantity in quantities[len(given) :]]
    asked = _asked(part, names, relations)

    def all_steps(sheet: Worksheet) -> None:
        sheet.find(*names)
        sheet.report(*asked)

    topic = Topic("", "", quantities, relations, procedures={_PROCEDURE: all_steps})
    try:
        solved = work(Problem(topic, given, find=(_PROCEDURE,)), context.numbering)
    except InputError as error:
        failed = [name for name in error.about if name in names] or [name for name in error.about if name in places]
        raise error.at(places[failed[0]] if failed else part.fields["steps"].place) from None
    solved = replace(solved, find=tuple(entry._replace(value=None) for entry in solved.results), figures=())
    return Worked(solved, {name: stated.written for name, stated in given.items() if isinstance(stated, Amount)}, marks)


def _with_advice_on_weights(error: InputError, given: Mapping[str, Amount | FromEarlierParts]) -> InputError:
    """With no topic to say that a force is wanted, lb and the kg of kg/cm² are masses."""
    for name, stated in given.items():
        if isinstance(stated, Amount) and (mass := re.search(r"\blb\b|\bkg(?=[*/]cm)", stated.unit.text)):
            error.fix += f" If the {mass[0]} in {name} is a force, write {mass[0]}f."
            break
    return error


def _given_fields(part: Part, context: Context) -> dict[str, Field]:
    fields = dict(part.fields["given"].entries())
    formulas = " ".join(str(item.record(_STEP_KEYS)["formula"].value) for item in part.fields["steps"].items())
    for name in set(re.findall(NAME, formulas)) & (context.shared.keys() - fields.keys()):
        fields[name] = context.shared[name]
        context.used.add(name)
    for _, name, override in context.overrides_for(part.name):
        if name in fields:
            fields[name] = override
            context.used.add(override.key)
    for name, field in fields.items():
        _new_name(name, field, {})
    return fields


def _new_name(name: str, field: Field, taken: dict[str, Place]) -> str:
    if name in taken:
        raise field.error(f"{name} is already used on line {taken[name].line}", "Give each step a name of its own.")
    if not is_symbol(name):
        raise field.error(
            f"'{name}' cannot be a symbol", "Use a letter, then letters, digits and _, as in F_t. pi is taken."
        )
    return name


def _given(field: Field, context: Context) -> Amount | FromEarlierParts:
    with placed(field):
        if context.refers_back(field.word()):
            return carried_from(field.word(), context)
        return read_amount(field.word())


def _unit_of(stated: Amount | FromEarlierParts) -> Unit:
    """Speeds of rotation keep their own unit, so that rpm counts turns and rad/s counts radians."""
    if isinstance(stated, Amount):
        return parse_unit("degC") if stated.unit.is_temperature else stated.unit
    units = {name: value.unit for name, value in stated.inputs.items()}
    dimension = dimension_of(stated.formula, units)
    return next((unit for unit in units.values() if unit.dimension == dimension), usual_unit(dimension))


def _equation(name: str, step: Record, units: dict[str, Unit]) -> Comparison:
    refuse_garbled_numbers(step["formula"].word())
    sides, signs = parse_chain(step["formula"].word())
    if signs not in ((), ("=",)):
        raise InputError("a step's formula may have one = and no other comparison", "Split it into several steps.")
    sides = tuple(side if "e" in units else _with_exponentials(side) for side in sides)
    equation = Comparison("=", *sides) if signs else Comparison("=", Sym(name), sides[0])
    for symbol in symbols_in(equation):
        if symbol not in units and (symbol != name or (not signs and name in symbols_in(sides[0]))):
            fix = did_you_mean(symbol, units, "Add it under given:, or work it out in an earlier step.")
            raise InputError(f"{symbol} is neither given nor worked out before this step", fix)
    if name not in symbols_in(equation):
        raise InputError(f"the equation does not hold {name}", "Name the step after its unknown.")
    return equation


def _with_exponentials(node: Node) -> Node:
    if isinstance(node, Op) and node.op == "^" and node.left == Sym("e"):
        return Call("exp", (_with_exponentials(node.right),))
    return with_children(node, _with_exponentials)


def _asked(part: Part, names: list[str], relations: list[Relation]) -> list[str]:
    """What `find:` lists, or else each step that no later one uses."""
    for field in part.fields["find"].words():
        if field.word() not in names:
            raise field.error(f"no step is named {field.word()}", did_you_mean(field.word(), names))
    unused = [name for at, name in enumerate(names) if not any(name in later.symbols for later in relations[at + 1 :])]
    return [field.word() for field in part.fields["find"].words()] or unused
