"""What the cotter joints share: a cotter in shear, and the slot that it needs through a round rod and its socket."""

from solver.engine import Handbook, Multiples, Notice, Option
from solver.topics._criteria import ROUNDING
from solver.topics.rod_joints import _rods
from solver.topics.rod_joints._failure import UNCHECKED

EVEN_MILLIMETRES = Multiples(2, "mm", "multiple of 2 mm")

SLOTTED_ROD = "pi/4*d_1^2 - d_1*t"
SLOTTED_SOCKET = "pi/4*(d_2^2 - d_1^2) - (d_2 - d_1)*t"

_ACROSS_THE_SLOT = "From tension across the slot alone."
SLOTTED_DIAMETERS = [
    Handbook("d_1 = 2*t/pi + sqrt((2*t/pi)^2 + 4*P/(pi*sigma_t))", why=_ACROSS_THE_SLOT),
    Handbook("d_2 = 2*t/pi + sqrt((d_1 - 2*t/pi)^2 + 4*P/(pi*sigma_t))", why=_ACROSS_THE_SLOT),
]
TOO_THIN_FOR_BOTH = Notice(
    f"P/sigma_t + P/sigma_c > {ROUNDING}*pi/4*d_1^2",
    "This diameter is too small for crushing as well as tension, whatever the thickness of the cotter.",
    when=UNCHECKED,
)
CONFINED_CRUSHING = _rods.crushing(2, "Steel in confined bearing carries about twice its tensile stress.")


def of_given_width(width: str) -> tuple[Option, Handbook]:
    """List the rule before the usual proportion, whose place it takes once the load and the width are given."""
    choices = {"proportion": "in the usual proportion", "shear": "thick enough not to shear at its width"}
    # A product is known only if all its factors are.
    return (
        Option("cotter_rule", "Rule for the cotter", choices, implied_when={"shear": (f"P*{width} > 0",)}),
        Handbook(f"t = P/(2*{width}*tau_k)", why="From double shear alone.", when={"cotter_rule": "shear"}),
    )
