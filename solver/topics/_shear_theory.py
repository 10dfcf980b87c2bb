"""The shear that a ductile metal can carry, where a question gives only its tension."""

from solver.engine import Assume, Option
from solver.topics._options import When

_SHARES = {"max-shear": 0.5, "distortion-energy": 0.577}

SHEAR_THEORY = Option(
    "shear_theory",
    "Shear from tension by",
    {"max-shear": "the maximum shear stress theory", "distortion-energy": "the distortion energy theory"},
    default="max-shear",
    reason="It errs on the safe side.",
)


def in_shear(shear: str, tension: str, when: When | None = None) -> list[Assume]:
    """The one symbol as a share of the other, by each theory."""
    return [
        Assume(
            f"{shear} = {share}*{tension}",
            why=f"By {SHEAR_THEORY.wording(theory)}.",
            when={**(when or {}), "shear_theory": theory},
        )
        for theory, share in _SHARES.items()
    ]
