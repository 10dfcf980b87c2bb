"""How strictly to mark."""

from dataclasses import dataclass

from solver.errors import InputError
from solver.trace.verdicts import Verdict


@dataclass(frozen=True)
class MarkingSettings:
    tolerance: float = 0.01
    """How far a result may be from the expected one, as a share of it, beyond its own rounding."""
    carried_credit: float = 1.0
    """The share of its marks that a step earns when it follows from an earlier slip."""
    wrong_unit_penalty: float = 0.5
    """Marks lost for the right number with the wrong unit."""
    missing_unit_penalty: float = 0.0
    """Marks lost when a result that was asked for has no unit."""

    def __post_init__(self) -> None:
        ranges = {"tolerance": 0.2, "carried_credit": 1, "wrong_unit_penalty": 100, "missing_unit_penalty": 100}
        for name, most in ranges.items():
            if not 0 <= getattr(self, name) <= most:
                raise InputError(
                    f"the {name.replace('_', ' ')} is {getattr(self, name):g}", f"It must be from 0 to {most}."
                )

    def credit(self, verdict: Verdict) -> float:
        """The share of a step's marks that the verdict earns."""
        return {"correct": 1, "carried": self.carried_credit}.get(verdict, 0)
