"""Taking a size in place of a worked value, and letting a given yield to it."""

import math
from collections.abc import Sequence

from solver.engine.planning.moves import reachable
from solver.engine.quantity import Quantity, in_sentence
from solver.engine.rules import OwnRelation
from solver.engine.sizes import WHOLE_NUMBERS, Sizes, StatedRounding, round_to, sizes_at
from solver.engine.working import diagnosis
from solver.engine.working.ledger import AS_CHOSEN, Fact, Ledger
from solver.engine.working.recording import establish
from solver.errors import InputError, listed
from solver.maths.evaluation import compare
from solver.maths.symbols import subscripted
from solver.maths.tree import Call, Sym
from solver.trace.steps import Calculation, Check, Choice, Excerpt, Value

CHECK_TOLERANCE = 2e-4
"""Values that print alike, give or take the last figure, pass a check against each other."""
_AS_GOOD_AS_WHOLE = 1e-3


def take_size(
    ledger: Ledger,
    quantity: Quantity,
    bounds: Sequence[Fact],
    sizes: Sizes | None,
    releasing: bool = True,
    aim: OwnRelation | None = None,
) -> None:
    """Take the chosen size, or else round the governing one of `bounds`.

    If `releasing`, a given behind the size becomes a limit. `aim`, a formula of the question's, gives way if none does.
    """
    symbol = quantity.symbol
    pick = min if quantity.rounding == "down" else max
    bound = pick(bounds, key=lambda fact: fact.value.exact).value if bounds else None
    value = ledger.pins.pop(symbol, None)
    why, table = AS_CHOSEN, None
    if value is None:
        assert bound is not None
        value, why, table = _rounded(ledger, quantity, bounds, bound, sizes)
    lineage = frozenset().union(*(fact.lineage for fact in bounds))
    step = Choice(
        kind="standard-size",
        name=quantity.name,
        title=quantity.title,
        why=why,
        value=value,
        table=table,
        weight=0.5 if bound else 0.0,
        subject=quantity.name,
        bound=bound,
    )
    ledger.write(step, lineage)
    if bound and releasing and bounds[0].derived:
        if yielding := _yielding(ledger, quantity, bounds[0]):
            ledger.release(yielding)
        elif aim:
            _give_up(ledger, aim)
        elif symbol in ledger.must_round:
            ledger.overriding |= {symbol}
        if quantity.rounding != "nearest" and symbol not in ledger.overriding:
            _flag_shortfall(ledger, quantity, value, bound, lineage)
    establish(ledger, symbol, Fact(value, lineage=lineage))
    release_fixed_limits(ledger)


def show_whole_count(ledger: Ledger, quantity: Quantity) -> None:
    """Nobody fits 6.4 belts. This step says how many, and the other results keep the value as it was worked."""
    fact = ledger.facts[quantity.symbol]
    if quantity.sizes is not WHOLE_NUMBERS or quantity.rounding != "up" or not fact.derived:
        return
    if math.isclose(fact.value.exact, round(fact.value.exact), rel_tol=_AS_GOOD_AS_WHOLE):
        return
    formula = Call("ceil", (Sym(quantity.symbol),))
    whole = ledger.taken_value(quantity, math.ceil(fact.value.exact))
    step = Calculation(
        name=f"rounded_{quantity.name}",
        title="Rounded up",
        value=whole._replace(symbol=subscripted(quantity.symbol, "whole")),
        inputs={quantity.symbol: fact.value},
        formula=formula,
        working=formula,
    )
    ledger.write(step, fact.lineage)


def _give_up(ledger: Ledger, aim: OwnRelation) -> None:
    ledger.release(ledger.symbol(aim.source))
    ledger.drop(aim)


def _rounded(
    ledger: Ledger, quantity: Quantity, bounds: Sequence[Fact], bound: Value, sizes: Sizes | None
) -> tuple[Value, str, Excerpt | None]:
    stated = quantity.stated_rounding or StatedRounding()
    sizes = stated.sizes or (sizes and sizes_at(sizes, bound.si, bound.unit))
    assert sizes is not None, f"{quantity.name} has no sizes to adopt from"
    direction = stated.direction or quantity.rounding
    size = round_to(sizes, bound.si, direction)
    if size is None or (stated.sizes and not quantity.allows(size)):
        names = diagnosis.data_behind(ledger, (name for fact in bounds for name in sorted(fact.basis)))
        comes_to = f"the {in_sentence(quantity.title) or quantity.name} comes to {bound}"
        if stated.sizes:
            cause = f"{comes_to}, which cannot be rounded to a {sizes.noun}"
            raise InputError(cause, "Round it to a finer step.", about=[quantity.name])
        cause = f"no design exists: {comes_to}, beyond every {sizes.noun}"
        raise InputError(cause, f"Check {listed(names)}, or set {quantity.name} under choose:.", about=names)
    article = "an" if sizes.noun.startswith(("even", "odd")) else "a"
    rounding = "Rounded to the nearest" if direction == "nearest" else f"Rounded {direction} to {article}"
    why = f"{'The governing value is taken. ' if len(bounds) > 1 else ''}{rounding} {sizes.noun}."
    return ledger.taken_value(quantity, size), why, sizes.excerpt


def _yielding(ledger: Ledger, quantity: Quantity, bound: Fact) -> str | None:
    """The given that becomes a limit. A mere result, such as a free length, does not upset the aims behind it."""
    givens = [
        each for each in ledger.topic.quantities if each.symbol in bound.basis and is_unreleased(ledger, each.symbol)
    ]
    limits = [each for each in givens if each.limit and not (each.limit == "target" and bound.at_no_margin)]
    if quantity.sizes is None:
        step = next(entry.step for entry in reversed(ledger.written) if entry.step.value == bound.value)
        if isinstance(step, Calculation) and not step.familiar:
            limits = [each for each in limits if each.limit != "target" and each.symbol in step.inputs]
    asked = [each for each in givens if each.symbol in ledger.giving_way]
    return next((each.symbol for each in (*asked, *limits)), None)


def release_fixed_limits(ledger: Ledger) -> None:
    """Turn each allowable value or aim into a limit once the other data fix its actual value."""
    for quantity in ledger.topic.limits:
        if is_unreleased(ledger, quantity.symbol) and quantity.symbol not in ledger.overriding:
            others = frozenset(s for s, fact in ledger.facts.items() if not fact.derived and s != quantity.symbol)
            if quantity.symbol in reachable(ledger.rules.relations, others - ledger.overriding):
                ledger.release(quantity.symbol)


def is_unreleased(ledger: Ledger, symbol: str) -> bool:
    """Whether it is in force as it was given or taken, and has not become a limit."""
    return symbol in ledger.facts and not ledger.facts[symbol].derived and symbol not in ledger.limits


def _flag_shortfall(ledger: Ledger, quantity: Quantity, value: Value, bound: Value, lineage: frozenset[str]) -> None:
    """A chosen size on the wrong side of what the data need fails, whether or not a later check would notice."""
    wanted = ">=" if quantity.rounding == "up" else "<="
    if not compare(wanted, value.exact, bound.exact, CHECK_TOLERANCE):
        why = f"The chosen size is too {'small' if wanted == '>=' else 'large'}."
        check = Check(
            name=f"check_{quantity.name}", title="Check", why=why, left=value, right=bound, wanted=wanted, holds=False
        )
        ledger.write(check, lineage)
