"""A line as right by another named method, which the question leaves open."""

from __future__ import annotations

from collections.abc import Iterator

from solver.marking.digits import close
from solver.marking.model.methods import Method, Methods
from solver.marking.model.targets import Target
from solver.marking.names import stems
from solver.marking.naming.account import Account
from solver.marking.naming.agreeing import agreeing
from solver.marking.naming.explaining import explained
from solver.marking.naming.odds import UNSAID, Odds
from solver.marking.naming.signatures import POSSIBLE


def by_other_methods(odds: Odds, methods: Methods, text: str) -> Iterator[Account]:
    account = odds.account
    for method in methods.others:
        is_named = _is_named(method.wording, method, text)
        if any(method.option == each.option for each in account.methods) or (
            _is_named(method.in_place_of, method, text) and not is_named
        ):
            continue
        if not (model := methods.model(account.methods | {method})) or not _keeps_earlier_lines(
            odds, other := account.under(method, model)
        ):
            continue
        theirs = Odds(other, odds.line, odds.tolerance)
        for target in model.targets:
            twin = account.model.by_name.get(target.name)
            if not (twin and close(other.right[target.index], account.right[twin.index], 1e-6)):
                found = agreeing(theirs, target, UNSAID * (not is_named))
                yield from (each for each in found if is_named or not _may_be_a_slip(odds, twin, each))


def _keeps_earlier_lines(odds: Odds, other: Account) -> bool:
    account = odds.account
    if sum(name not in other.model.by_name for name in account.named) > 1:
        return False
    pairs = zip(account.findings, other.findings, strict=True)
    kept = ((old.target, new.target) for old, new in pairs if old.kind == "right")
    return all(
        close(other.right[new.index], account.right[old.index], odds.tolerance) for old, new in kept if old and new
    )


def _may_be_a_slip(odds: Odds, twin: Target | None, account: Account) -> bool:
    """A method that the answer does not name is never taken where a plain slip explains the line as well."""
    found = explained(odds, twin, account.findings[-1].scale) if twin else None
    return bool(found and found.strength > POSSIBLE)


def _is_named(wording: str, method: Method, text: str) -> bool:
    """Whether the answer has the words that tell one of the two methods from the other."""
    telling = (
        stems(wording) - (stems(method.wording) & stems(method.in_place_of)) - stems(method.option.replace("_", " "))
    )
    people = stems(" ".join(word for word in wording.split() if word[0].isupper())) & telling
    return bool(people & stems(text)) if people else bool(telling) and telling <= stems(text)
