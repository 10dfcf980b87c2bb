"""The rating of a worm and its wheel by speed and stress factors, which are read from a standard's charts."""

from solver.engine import Handbook, Option, Quantity, Relation, Rule

UNVERIFIED = "The constant is unverified."
FACTORS = {"rating_formula": "factors"}


def _of_member(prefix: str, k: str, note: str) -> list[Quantity]:
    return [
        Quantity(f"{prefix}bending_speed_factor", f"X_b{k}", "", f"Speed factor for strength{note}", usual=(0.1, 0.7)),
        Quantity(f"{prefix}bending_stress_factor", f"S_b{k}", "", f"Bending stress factor{note}", usual=(4, 35)),
        Quantity(f"{prefix}wear_speed_factor", f"X_c{k}", "", f"Speed factor for wear{note}", usual=(0.05, 0.6)),
        Quantity(f"{prefix}surface_stress_factor", f"S_c{k}", "", f"Surface stress factor{note}", usual=(0.4, 6)),
        Quantity(f"{prefix}strength_torque", f"M_b{k}", "N*m", f"Wheel torque for strength{note}"),
        Quantity(f"{prefix}wear_torque", f"M_w{k}", "N*m", f"Wheel torque for wear{note}"),
    ]


QUANTITIES = [
    *_of_member("", "", ""),
    *_of_member("worm_", "1", " of the worm"),
    Quantity("zone_factor", "Y_z", "", "Zone factor", usual=(0.8, 2)),
]


OPTIONS = [
    Option(
        "rating_formula",
        "Rating",
        {"lewis": "by the Lewis and Buckingham equations", "factors": "by speed and stress factors"},
        default="lewis",
        reason="They need no charts.",
        implied_by={"factors": tuple(quantity.name for quantity in QUANTITIES)},
    ),
]


def _torques(k: str) -> list[Rule]:
    lengths = {"m": "mm", "d_2": "mm"}
    return [
        Relation(
            f"M_b{k} = 17.65*X_b{k}*S_b{k}*m*l_r*d_2*cos(gamma)",
            why=UNVERIFIED,
            holds_in={f"M_b{k}": "N*mm", "l_r": "mm"} | lengths,
            weight=2,
        ),
        Relation(
            f"M_w{k} = 18.64*X_c{k}*S_c{k}*Y_z*d_2^1.8*m",
            why=UNVERIFIED,
            holds_in={f"M_w{k}": "N*mm"} | lengths,
            weight=2,
        ),
    ]


RULES: list[Rule] = [
    *_torques(""),
    *_torques("1"),
    Handbook("P_b = 2*pi*n_2*M_b", unless=("X_b1", "S_b1", "M_b1"), reversible=True, when=FACTORS),
    Handbook("P_b = 2*pi*n_2*min(M_b, M_b1)", why="The weaker member governs.", when=FACTORS),
    Handbook("P_w = 2*pi*n_2*M_w", unless=("X_c1", "S_c1", "M_w1"), reversible=True, when=FACTORS),
    Handbook("P_w = 2*pi*n_2*min(M_w, M_w1)", why="The weaker member governs.", when=FACTORS),
]
