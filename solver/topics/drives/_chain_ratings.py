"""The power that a roller chain is rated for, and the factors that correct it."""

from solver.engine import Assume, Handbook, Lookup, Option, Quantity, Relation, Rule, Table

RATINGS = Table(__file__, "chain_ratings.csv")
TOOTH_FACTORS = Table(__file__, "chain_tooth_factors.csv")
SERVICE_FACTORS = Table(__file__, "chain_service_factors.csv")
STRANDS = Table(__file__, "chain_strands.csv")

PARTS = [
    Quantity("load_factor", "K_a", "", "Load factor", usual=(1, 1.5)),
    Quantity("lubrication_factor", "K_l", "", "Lubrication factor", usual=(0.8, 1.5)),
    Quantity("hours_factor", "K_h", "", "Factor for the hours of work", aliases=("rating_factor",), usual=(1, 1.5)),
]
QUANTITIES = [
    Quantity("service_factor", "K_s", "", "Service factor", usual=(1, 3)),
    *PARTS,
    Quantity("design_factor", "n_d", "", "Design factor", usual=(1, 2)),
    Quantity("design_power", "P_d", "kW", "Design power"),
    Quantity("strands", "j", "", "Strands", whole=True, usual=(1, 6)),
    Quantity("strand_factor", "K_1", "", "Strand factor", aliases=("multiple_strand_factor",), usual=(1, 5)),
    Quantity("tooth_factor", "K_2", "", "Tooth factor", aliases=("tooth_correction_factor",), usual=(0.5, 2.5)),
    Quantity("required_rating", "P_n", "kW", "Rating needed"),
    Quantity("plate_rating", "P_p", "kW", "Rating of the link plates"),
    Quantity("roller_rating", "P_b", "kW", "Rating of the rollers"),
    Quantity("rating", "P_r", "kW", "Rating of one strand", aliases=("rated_power",)),
    Quantity("largest_pitch", "p_max", "mm", "Largest pitch for the speed", usual=(6, 200)),
    Quantity("capacity", "P_c", "kW", "Power that the chain can carry"),
]

OPTIONS = [
    Option(
        "smaller_sprocket",
        "Smaller sprocket",
        ("driver", "driven"),
        default="driver",
        reason="The usual case.",
        implied_when={"driven": ("z_1 > z_2", "n_2 > n_1", "d_1 > d_2", "i < 1")},
    ),
    Option(
        "ratings",
        "Source of the ratings",
        {"formula": "the ANSI formulas", "table": "the table of B-series chains"},
        default="formula",
        reason="They cover any speed.",
    ),
    Option("shock", "Driven load", {"smooth": "smooth", "moderate": "moderate shock", "heavy": "heavy shock"}),
    Option(
        "prime_mover",
        "Prime mover",
        {"motor": "an electric motor", "engine": "an engine", "hydraulic": "an engine with a hydraulic drive"},
        default="motor",
        reason="The usual case.",
    ),
    Option(
        "service",
        "Service factor",
        {"in-parts": "the product of three factors"},
        implied_by={"in-parts": tuple(part.name for part in PARTS)},
    ),
    Option(
        "margin",
        "Margin on the rating",
        {"none": "the service factor alone", "design-factor": "a design factor too"},
        default="none",
        reason="No design factor is given.",
        implied_by={"design-factor": ("design_factor",), "none": ("power", "capacity")},
    ),
    Option(
        "loaded_to", "Load on the chain", {"rating": "all that it is rated for"}, implied_by={"rating": ("rating",)}
    ),
]


def _ratings(smaller: str, teeth: str, speed: str) -> list[Rule]:
    """A chain is rated on the teeth and the speed of its smaller sprocket."""
    formula, table = ({"smaller_sprocket": smaller, "ratings": source} for source in ("formula", "table"))
    units = {"p": "mm", speed: "rpm"}
    return [
        Handbook(
            f"p_max = 25*(900/{speed})^(2/3)",
            why="The data handbooks' rule, from memory; unverified.",
            holds_in={"p_max": "mm", speed: "rpm"},
            when={"smaller_sprocket": smaller},
        ),
        Handbook(f"K_2 = ({teeth}/17)^1.08", why="Chains are rated on 17 teeth.", when=formula),
        Handbook(
            f"P_p = 0.0636*{speed}^0.9*(p/25.4)^(3 - 0.07*p/25.4)",
            why="The ANSI formula, on 17 teeth.",
            holds_in=units | {"P_p": "kW"},
            when=formula,
        ),
        Handbook(f"P_b = 888600*(p/25.4)^0.8/{speed}^1.5", holds_in=units | {"P_b": "kW"}, when=formula),
        Lookup("K_2", TOOTH_FACTORS, by=teeth, by_column="z", when=table),
        Lookup("P_r", RATINGS, row={"chain": "chain"}, by=speed, by_column="n", when=table),
    ]


IN_PARTS = {"service": "in-parts"}
NO_MARGIN, DESIGN_FACTOR = {"margin": "none"}, {"margin": "design-factor"}
RULES = [
    Relation("K_s = K_a*K_l*K_h", when=IN_PARTS),
    Relation("P_n = P*K_s/(K_1*K_2)", weight=2, when=NO_MARGIN),
    Relation("P_c = P_r*K_1*K_2/K_s", weight=2, when=NO_MARGIN),
    Relation("P_d = K_s*P", when=NO_MARGIN),
    Relation("P_n = P*K_s*n_d/(K_1*K_2)", weight=2, when=DESIGN_FACTOR),
    Relation("P_c = P_r*K_1*K_2/(K_s*n_d)", weight=2, when=DESIGN_FACTOR),
    Relation("P_d = K_s*n_d*P", when=DESIGN_FACTOR),
    *(Assume(f"{part.symbol} = 1", why="None is given.", weight=0, when=IN_PARTS) for part in PARTS),
    Lookup("K_s", SERVICE_FACTORS, row={"shock": "shock", "prime mover": "prime_mover"}),
    Assume("K_s = 1", why="A smooth load from an electric motor.", allowed=(1, 1.5), unless=("K_a", "K_l", "K_h")),
    Lookup("K_1", STRANDS, by="j", how="down"),
    *_ratings("driver", "z_1", "n_1"),
    *_ratings("driven", "z_2", "n_2"),
    Handbook("P_r = min(P_p, P_b)", weight=0.5, when={"ratings": "formula"}),
    Assume("P = P_c", why="No power is given, so the chain carries all that it can.", when={"loaded_to": "rating"}),
]
