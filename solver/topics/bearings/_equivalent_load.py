"""The radial load that would tire or dent a rolling bearing as much as its radial and axial loads together."""

from solver.engine import Assume, Handbook, Lookup, Notice, Option, Quantity, Relation, Table

THRUST_FACTORS = {
    "nine-row": Table(__file__, "thrust_factors.csv"),
    "six-row": Table(__file__, "thrust_factors_short.csv"),
}

QUANTITIES = [
    Quantity("radial_load", "F_r", "N", "Radial load", aliases=("load",), at_least=0, usual=(0, 5e5)),
    Quantity("axial_load", "F_a", "N", "Axial load", aliases=("thrust_load", "thrust"), at_least=0),
    Quantity("horizontal_load", "F_h", "N", "Horizontal part of the load", above=None),
    Quantity("vertical_load", "F_v", "N", "Vertical part of the load", above=None),
    Quantity("rotation_factor", "V", "", "Rotation factor", aliases=("race_rotation_factor",), usual=(1, 1.2)),
    Quantity("radial_factor", "X", "", "Radial factor", at_least=0, usual=(0.3, 1)),
    Quantity("thrust_factor", "Y", "", "Thrust factor", aliases=("axial_factor",), at_least=0),
    Quantity("load_ratio", "q", "", "Axial over radial load", at_least=0),
    Quantity("static_ratio", "q_0", "", "Thrust over static rating", at_least=0),
    Quantity("limiting_ratio", "e", "", "Limit of the load ratio"),
    Quantity("equivalent_load", "P", "N", "Equivalent load", aliases=("equivalent_dynamic_load",), usual=(50, 5e5)),
    Quantity("static_load", "P_0", "N", "Equivalent static load"),
]

OPTIONS = [
    Option("rotating_ring", "Ring that turns", {"inner": "inner ring turning", "outer": "outer ring turning"}),
    Option(
        "factor_table",
        "Table of thrust factors",
        {"nine-row": "the maker's table", "six-row": "the textbooks' short table"},
        default="nine-row",
        reason="It is for deep-groove ball bearings of normal clearance.",
    ),
    Option(
        "loading",
        "Loading",
        {"combined": "radial, with or without thrust", "thrust": "pure thrust"},
        implied_by={
            "combined": ("radial_load", "horizontal_load", "load_ratio", "radial_factor"),
            "thrust": ("axial_load",),
        },
        implied_when={"thrust": ("F_r <= 0[N]",)},
    ),
]

COMBINED, THRUST = {"loading": "combined"}, {"loading": "thrust"}
THRUST_BEARING = {"bearing_type": ("thrust-ball", "thrust-roller")}
RULES = [
    Relation("F_r = sqrt(F_h^2 + F_v^2)"),
    Relation("q = F_a/(V*F_r)", weight=0.5, when=COMBINED),
    Relation("q_0 = F_a/C_0", weight=0.5),
    Relation("P = X*V*F_r + Y*F_a", weight=2, when=COMBINED),
    Relation("P = Y*F_a", why="There is no radial load.", weight=2, when=THRUST),
    Assume("V = 1.2", why="The outer ring turns.", when={"rotating_ring": "outer"}),
    Assume("V = 1", why="The inner ring turns.", when={"rotating_ring": "inner"}),
    Assume("V = 1", why="The inner ring turns."),
    Handbook("P = V*F_r", why="There is no axial load.", unless=("F_a", "X", "Y"), reversible=True, when=COMBINED),
    Handbook("Y = 1", why="A thrust bearing is rated for an axial load.", weight=0, when=THRUST_BEARING),
    Handbook("X = 1", why="As $q <= e$, the thrust is ignored.", valid="q <= e", weight=0.5),
    Handbook("X = 0.56", why="As $q > e$, the thrust counts.", valid="q > e", weight=0.5),
    Handbook("Y = 0", why="As $q <= e$, the thrust is ignored.", valid="q <= e", weight=0.5, when=COMBINED),
    *(
        Lookup(symbol, table, by="q_0", by_column="F_a/C_0", hold_ends=True, when={"factor_table": name})
        for name, table in THRUST_FACTORS.items()
        for symbol in ("e", "Y")
    ),
    Handbook("P_0 = F_a", weight=0.5, when=THRUST_BEARING),
    Handbook("P_0 = 0.5*F_a", why="For a deep-groove ball bearing.", when=THRUST),
    Handbook("P_0 = F_r", why="There is no axial load.", unless=("F_a",), weight=0.5),
    Handbook("P_0 = max(F_r, 0.6*F_r + 0.5*F_a)", why="For a deep-groove ball bearing."),
    Notice(
        "q_0 > 0",
        "The thrust factors that follow are a ball bearing's: give X and Y for rollers.",
        when={"bearing_type": "roller"},
    ),
]
