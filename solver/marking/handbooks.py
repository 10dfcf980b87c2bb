"""Whether a value that is not the solution's may come from another handbook or another assumption."""

from __future__ import annotations

from collections.abc import Container
from dataclasses import dataclass

from solver.marking.comparing import own_result
from solver.marking.digits import digits_of
from solver.marking.reading.claims import Claim
from solver.marking.scheme import Scheme, Target, Values
from solver.marking.slips import Diagnosis


@dataclass
class Handbooks:
    scheme: Scheme
    written: Container[Target]
    values: Values
    """Both grow as the steps are judged."""

    def may_differ(self, target: Target, claim: Claim) -> bool:
        """A value that is taken, or that can be read from a table, or an empirical formula with other constants."""
        if _is_taken(target):
            return True
        can_be_assumed = target.quantity and target.quantity.symbol in self.scheme.topics[target.part].assumable
        if not claim.arithmetic:
            return bool(can_be_assumed) or (not claim.has_working and self._is_tabulated(target))
        has_its_inputs = all(self._shows(claim, source) for source in self.scheme.sources(target))
        has_other_constants = any(each not in claim.digits for each in target.constants)
        return bool(can_be_assumed and has_its_inputs and has_other_constants and own_result(claim))

    def input_taken_otherwise(self, target: Target, claim: Claim, diagnosis: Diagnosis) -> Target | None:
        """An input that the question leaves open, and that neither this line nor any other has as the solution does."""
        if claim.arithmetic:
            is_sound = diagnosis.slip in ("formula", "miscopied") and own_result(claim) is not None
        else:
            is_sound = not diagnosis.explained and (claim.has_working or self._is_tabulated(target))
        for source in self.scheme.sources(target) if is_sound else ():
            is_to_blame = not diagnosis.misread or diagnosis.misread[0] == source.value.key
            if is_to_blame and self._is_open(source) and not (claim.arithmetic and self._shows(claim, source)):
                return source
        return None

    def _is_open(self, target: Target) -> bool:
        return target not in self.written and (_is_taken(target) or self._is_tabulated(target))

    def _is_tabulated(self, target: Target) -> bool:
        """Whether it is worked from table values alone, so that another book may list it ready."""
        sources = self.scheme.sources(target)
        return bool(sources) and all(
            (each.step and each.step.kind == "look-up") or self._is_tabulated(each) for each in sources
        )

    def _shows(self, claim: Claim, source: Target) -> bool:
        own = self.values.get(source.value.key, source.value.exact)
        return digits_of(own) in ("", "1") or own in claim.digits


def _is_taken(target: Target) -> bool:
    return target.step is not None and target.step.kind in ("look-up", "assumption", "decision")
