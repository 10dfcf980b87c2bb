"""Bending fatigue of a spur gear tooth, by Marin's factors and the AGMA geometry factor."""

from solver.engine import Assume, Handbook, Lookup, Option, Quantity, Relation, Table, Topic, Worksheet
from solver.topics._common import POWER, SPEED, rim_velocity
from solver.topics._material import YIELD_STRENGTH
from solver.topics.fatigue import _marin

GEOMETRY_FACTORS = {angle: Table(__file__, f"agma_j_{angle}.csv") for angle in ("20", "25")}
SIZE_FACTORS = Table(__file__, "tooth_size_factors.csv")
OVERLOAD_FACTORS = Table(__file__, "overload_factors.csv")
DISTRIBUTION_FACTORS = Table(__file__, "load_distribution_factors.csv")

QUANTITIES = [
    POWER,
    SPEED,
    Quantity("pinion_teeth", "z_1", "", "Teeth on the pinion", whole=True, usual=(12, 150)),
    Quantity("gear_teeth", "z_2", "", "Teeth on the gear", whole=True, usual=(12, 1000)),
    Quantity("ratio", "i", "", "Speed ratio", aliases=("gear_ratio",), at_least=1),
    Quantity("module", "m", "mm", "Module", usual=(1, 50)),
    Quantity("circular_pitch", "p", "mm", "Circular pitch"),
    Quantity("face_width", "b", "mm", "Face width", usual=(8, 500)),
    Quantity("face_in_pitches", "k_p", "", "Face width in pitches", usual=(2, 6)),
    Quantity("face_in_modules", "psi", "", "Face width in modules", aliases=("face_ratio",), usual=(6, 20)),
    Quantity("pinion_diameter", "d_1", "mm", "Pinion pitch diameter"),
    Quantity("velocity", "v", "m/s", "Pitch line velocity"),
    Quantity("tangential_load", "F_t", "N", "Tangential load"),
    Quantity("velocity_factor", "K_v", "", "Velocity factor", at_most=1),
    Quantity("geometry_factor", "J", "", "Geometry factor", below=1),
    Quantity("bending_stress", "sigma", "MPa", "Bending stress"),
    *_marin.STRENGTH_QUANTITIES,
    _marin.factor("reliability", "k_c"),
    Quantity("one_way_factor", "k_f", "", "One-way factor", aliases=("miscellaneous_factor",), at_most=2),
    YIELD_STRENGTH,
    Quantity("overload_factor", "K_o", "", "Overload factor", at_least=1),
    Quantity("distribution_factor", "K_m", "", "Load distribution factor", at_least=1),
    Quantity("gear_factor", "n_G", "", "Strength over stress"),
    Quantity("factor_of_safety", "n_s", "", "Factor of safety", usual=(0.8, 6)),
    Quantity("yield_factor", "n_y", "", "Factor against yielding"),
]

OPTIONS = [
    Option("pressure_angle", "Pressure angle", {"20": "20°", "25": "25°"}, default="20", reason="The usual angle."),
    Option("member", "Member", ("pinion", "gear"), default="pinion", reason="Its teeth are the weaker in shape."),
    Option(
        "cutting",
        "Teeth",
        {"precision": "of high precision", "ground": "shaved or ground", "hobbed": "hobbed or shaped"},
        default="hobbed",
        reason="The usual way to cut them.",
    ),
    Option(
        "bending",
        "Bending of the teeth",
        {"one-way": "one way", "reversed": "both ways, as in an idler"},
        default="one-way",
        reason="The drive does not reverse.",
    ),
    Option(
        "driver", "Source of power", OVERLOAD_FACTORS.choices("driver"), default="uniform", reason="No shock is stated."
    ),
    Option(
        "driven", "Driven machine", OVERLOAD_FACTORS.choices("driven"), default="uniform", reason="No shock is stated."
    ),
    Option(
        "mounting",
        "Mounting",
        DISTRIBUTION_FACTORS.choices("mounting"),
        default="less rigid",
        reason="An average mounting, with contact across the whole face.",
    ),
]


FIT = "A textbook's fit; unverified."
ONE_WAY = {"bending": "one-way"}
RULES = [
    Relation("z_2 = i*z_1", weight=0.5),
    Relation("p = pi*m", weight=0.5),
    Relation("b = k_p*p", weight=0.5),
    Relation("b = psi*m", weight=0.5),
    Relation("d_1 = m*z_1", weight=0.5),
    rim_velocity(diameter="d_1"),
    Relation("F_t = P/v"),
    Relation("sigma = F_t/(K_v*b*m*J)", weight=2),
    Relation("S_e = k_a*k_b*k_c*k_d*k_f*S_e'", why="The root fillet is allowed for in $J$.", weight=2),
    Relation("n_G = S_e/sigma"),
    Relation("n_s = n_G/(K_o*K_m)", weight=1.5),
    Relation("n_y = S_y/(K_o*K_m*sigma)"),
    *(
        Lookup(
            "J",
            table,
            by=own,
            by_column="teeth",
            and_by=mate,
            and_by_column="mating teeth",
            weight=1.5,
            when={"pressure_angle": angle, "member": member},
        )
        for angle, table in GEOMETRY_FACTORS.items()
        for member, own, mate in (("pinion", "z_1", "z_2"), ("gear", "z_2", "z_1"))
    ),
    Assume("K_v = 1", why="There is no appreciable dynamic load.", when={"cutting": "precision"}),
    Handbook("K_v = sqrt(78/(78 + sqrt(200*v)))", why=FIT, holds_in={"v": "m/s"}, when={"cutting": "ground"}),
    Handbook("K_v = 50/(50 + sqrt(200*v))", why=FIT, holds_in={"v": "m/s"}, when={"cutting": "hobbed"}),
    *_marin.SPECIMEN,
    *_marin.surface_factor("machined"),
    Lookup("k_b", SIZE_FACTORS, by="m", hold_ends=True),
    *_marin.reliability_factor("k_c"),
    _marin.ROOM_TEMPERATURE,
    Handbook("k_f = 1.33", why="By Goodman's line.", valid="S_ut <= 1400[MPa]", weight=0.5, when=ONE_WAY),
    Handbook("k_f = 2/(1 + S_e'/S_ut)", why="By Goodman's line.", valid="S_ut > 1400[MPa]", weight=0.5, when=ONE_WAY),
    _marin.unity("k_f", "The stress is fully reversed.", bending="reversed"),
    Lookup("K_o", OVERLOAD_FACTORS, row={"driver": "driver", "driven": "driven"}),
    Lookup("K_m", DISTRIBUTION_FACTORS, row={"mounting": "mounting"}, by="b", hold_ends=True),
]


def safety(sheet: Worksheet) -> None:
    """The factor of safety of the teeth against fatigue in bending."""
    sheet.section("Bending stress")
    sheet.find("bending_stress")
    sheet.section("Endurance limit")
    sheet.find("endurance_limit")
    sheet.section("Factor of safety")
    sheet.report("bending_stress", "endurance_limit", "factor_of_safety")
    safe = sheet.check(
        "n_s >= 1", "The strength exceeds the stress.", "The stress exceeds the strength.", decisive=False
    )
    verdict = "safe against fatigue in bending" if safe else "unsafe: it needs a larger module or a stronger steel"
    sheet.conclude(f"The {sheet.option('member')} is {verdict}.")


TOPIC = Topic(
    "gear-fatigue",
    "Bending fatigue of a spur gear tooth",
    QUANTITIES,
    RULES,
    OPTIONS,
    procedures={"safety": safety},
    about="Steel spur gears with full-depth teeth; `speed` is that of the pinion. The 20° table of geometry factors "
    "runs from 21 to 135 teeth and has two figures; outside it, give `geometry_factor`. The two tables come from "
    "different books, and that for 25° reads higher than current AGMA values. The tables and the formulas for the "
    "velocity factor are unverified. The surface factor is that of a machined surface unless it is given.",
)
