"""The ASME code's factors on the loads of a shaft: for shock and fatigue, and for buckling under thrust."""

from solver.engine import Assume, Handbook, Notice, Option, Quantity, Relation
from solver.topics._options import names_of
from solver.topics.shafts._hollow import HOLLOW, SOLID

SHOCK_FACTORS = [
    Quantity("bending_factor", "K_b", "", "Shock factor in bending", aliases=("km", "kb", "cm"), usual=(1, 3)),
    Quantity("torsion_factor", "K_t", "", "Shock factor in torsion", aliases=("kt", "ct"), usual=(1, 3)),
]
THRUST = [
    Quantity("axial_load", "F_a", "N", "Axial load", aliases=("thrust",)),
    Quantity("axial_stress", "sigma_a", "MPa", "Stress from the axial load alone"),
    Quantity("column_factor", "alpha", "", "Column factor", at_least=1, usual=(1, 3)),
    Quantity(
        "column_length", "L_c", "mm", "Length that may buckle", aliases=("unsupported_length",), usual=(200, 9000)
    ),
    Quantity("gyration_radius", "r_g", "mm", "Radius of gyration", aliases=("radius_of_gyration",), usual=(3, 200)),
    Quantity("slenderness", "lambda", "", "Slenderness ratio", aliases=("slenderness_ratio",), usual=(10, 220)),
    Quantity("end_fixity", "C", "", "End fixity coefficient", usual=(1, 2.25)),
]

_RANGES = {
    "gradual": ((1.5, 1.5), (1, 1)),
    "minor": ((1.5, 2), (1, 1.5)),
    "heavy": ((2, 3), (1.5, 3)),
    "stationary-gradual": ((1, 1), (1, 1)),
    "stationary-sudden": ((1.5, 2), (1.5, 2)),
}
"""The least and the greatest factor in bending, and then in torsion."""
SHOCKED = ("stated", *_RANGES)

SHOCK = Option(
    "shock",
    "Shock and fatigue",
    {
        "none": "no allowance",
        "stated": "by the stated factors",
        "gradual": "load applied gradually",
        "minor": "minor shocks",
        "heavy": "heavy shocks",
        "stationary-gradual": "load applied gradually to a stationary shaft",
        "stationary-sudden": "load applied suddenly to a stationary shaft",
    },
    default="none",
    reason="No factors are given.",
    implied_by={"stated": names_of(SHOCK_FACTORS)},
)
COLUMN = Option(
    "column",
    "As a column, the shaft is",
    {"short": "short, with a slenderness up to 115", "long": "long, with a slenderness above 115"},
    implied_by={"long": ("end_fixity",), "short": ("column_length", "slenderness")},
    implied_when={"long": ("lambda > 115",), "short": ("lambda <= 115",)},
)

_CODE = "The ASME code's rule; unverified."
_SLENDERNESS = (("4*L_c/d", SOLID), ("4*L_c/(d*sqrt(1 + k^2))", HOLLOW))
RULES = [
    Relation("sigma_a = 4*F_a/(pi*d^2)", when=SOLID),
    Relation("sigma_a = 4*F_a/(pi*d^2*(1 - k^2))", when=HOLLOW),
    *(
        Relation(f"lambda = {ratio}", why="The length over the radius of gyration.", when=when)
        for ratio, when in _SLENDERNESS
    ),
    Handbook("r_g = d/4", valid="d > 0[mm]", when=SOLID),
    Handbook("r_g = d*sqrt(1 + k^2)/4", valid="d > 0[mm]", when=HOLLOW),
    Handbook("alpha = 1/(1 - 0.0044*lambda)", why=_CODE, valid="lambda < 227", when={"column": "short"}),
    Handbook("alpha = sigma_y*lambda^2/(pi^2*C*E)", why=_CODE, valid="lambda > 0", when={"column": "long"}),
    *(
        Notice(
            f"{ratio} {beyond} 115",
            f"This slenderness needs the rule for a {other} column.",
            when={**when, "column": taken},
        )
        for ratio, when in _SLENDERNESS
        for taken, beyond, other in (("short", ">", "long"), ("long", "<", "short"))
    ),
    *(
        Assume(
            f"{symbol} = {span[1]}",
            why="The ASME code's greatest for a shaft so loaded; unverified.",
            allowed=span,
            when={"shock": shock},
        )
        for shock, spans in _RANGES.items()
        for symbol, span in zip(("K_b", "K_t"), spans, strict=True)
    ),
    *(Assume(f"{symbol} = 1", why="None is given.", when={"shock": "stated"}) for symbol in ("K_b", "K_t")),
    Assume("C = 1.6", why="Bearings partly restrain the ends; unverified.", allowed=(1, 2.25)),
    Assume("alpha = 1", why="The shaft is in tension, or too short to buckle.", unless=("L_c", "lambda")),
]
