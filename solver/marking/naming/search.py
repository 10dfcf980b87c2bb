"""Deciding all lines together: each line extends the best few accounts so far in every way that it can."""

from __future__ import annotations

import re
from collections.abc import Sequence
from dataclasses import replace

from solver.marking.checking import traced_and_checked
from solver.marking.model.methods import Methods
from solver.marking.naming.account import Account, Finding
from solver.marking.naming.agreeing import agreeing
from solver.marking.naming.choosing import chosen
from solver.marking.naming.differing import differing
from solver.marking.naming.guessing import by_other_methods
from solver.marking.naming.odds import Odds
from solver.marking.reading.claims import Claim

_ACCOUNTS_KEPT = 10
_SURE = 6.5
"""With these odds for agreeing, nothing else is tried for a line. An account this far behind the best is dropped."""
_MOST_CLAIMS = 200


def name_lines(claims: Sequence[Claim], methods: Methods, tolerance: float, text: str) -> Account:
    lines, checks = traced_and_checked(claims[:_MOST_CLAIMS], methods.own, tolerance)
    accounts = [Account(methods.own, lines, checks)]
    for line in lines:
        extended = [
            each
            for rank, account in enumerate(accounts)
            for each in _extended(Odds(account, line, tolerance), methods if rank < 2 else None, text)
        ]
        extended.sort(key=lambda account: -account.score)
        distinct = {_outlook(account): account for account in reversed(extended)}
        best = sorted(distinct.values(), key=lambda account: -account.score)[:_ACCOUNTS_KEPT]
        accounts = [account for account in best if account.score > best[0].score - _SURE]
    return accounts[0]


def _extended(odds: Odds, methods: Methods | None, text: str) -> list[Account]:
    account, claim = odds.account, odds.claim
    unnamed = account.with_line(Finding(), 0)
    is_a_power = claim.is_only_a_side and not claim.unit and re.fullmatch(r"\w+\^[234]", claim.name)
    if is_a_power or not (claim.name or claim.unit or claim.has_working or claim.comment):
        return [unnamed]
    found = [each for target in account.model.targets for each in agreeing(odds, target)]
    best = max((each.score - account.score for each in found), default=0)
    if best < _SURE:
        found += chosen(odds)
        if not (odds.repeated or (claim.rounds and not odds.fault)):
            found += (replace(each, score=each.score - best / 3) for each in differing(odds))
        is_open = claim.has_working or all(each.score <= account.score for each in found)
        if methods and best < _SURE / 2 and is_open and not odds.line.repeats:
            found += by_other_methods(odds, methods, text)
    return [unnamed, *found]


def _outlook(account: Account) -> tuple[object, ...]:
    """Accounts that are alike in this judge the lines to come alike, so only the best of them is kept."""
    wrong = (at for at, finding in enumerate(account.findings) if finding.kind == "wrong")
    return account.methods, frozenset(account.chosen.items()), frozenset(account.slips), *wrong
