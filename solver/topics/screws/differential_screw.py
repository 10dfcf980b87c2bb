"""Two square threads on one spindle, whose leads subtract or add."""

from solver.engine import Assume, Handbook, Option, Quantity, Relation, Require, Rule, Topic
from solver.topics._common import SPEED

THREADS = {1: "first", 2: "second"}


def _thread_quantities(k: int, which: str) -> list[Quantity]:
    return [
        Quantity(f"major_diameter_{k}", f"d_{k}", "mm", f"Major diameter, {which} thread", usual=(8, 200)),
        Quantity(f"mean_diameter_{k}", f"d_m{k}", "mm", f"Mean diameter, {which} thread", usual=(6, 200)),
        Quantity(f"core_diameter_{k}", f"d_c{k}", "mm", f"Core diameter, {which} thread", usual=(5, 200)),
        Quantity(f"pitch_{k}", f"p_{k}", "mm", f"Pitch, {which} thread", usual=(1, 24)),
        Quantity(f"starts_{k}", f"i_{k}", "", f"Starts, {which} thread", whole=True, usual=(1, 4)),
        Quantity(f"lead_{k}", f"L_{k}", "mm", f"Lead, {which} thread", usual=(1, 60)),
        Quantity(f"helix_angle_{k}", f"alpha_{k}", "deg", f"Helix angle, {which} thread", below=45, usual=(1, 35)),
        Quantity(f"torque_{k}", f"T_{k}", "N*m", f"Torque, {which} thread", above=None),
        Quantity(f"direct_stress_{k}", f"sigma_{k}", "MPa", f"Direct stress, {which} thread"),
        Quantity(f"torsional_stress_{k}", f"tau_{k}", "MPa", f"Torsional stress, {which} thread", at_least=0),
        Quantity(f"max_shear_stress_{k}", f"tau_m{k}", "MPa", f"Greatest shear stress, {which} thread"),
    ]


QUANTITIES = [
    Quantity("load", "W", "N", "Axial load", aliases=("thrust",), usual=(100, 2e6)),
    *(quantity for k, which in THREADS.items() for quantity in _thread_quantities(k, which)),
    Quantity("friction", "mu", "", "Coefficient of friction", aliases=("thread_friction",), usual=(0.05, 0.3)),
    Quantity("friction_angle", "phi", "deg", "Friction angle", below=45, usual=(2, 18)),
    Quantity("advance", "L", "mm", "Advance in one turn", aliases=("effective_lead",)),
    Quantity("torque", "T", "N*m", "Total torque"),
    Quantity("ideal_torque", "T_0", "N*m", "Torque without friction"),
    Quantity("efficiency", "eta", "percent", "Efficiency", at_most=100),
    Quantity("handle_force", "F_h", "N", "Force on the handle", aliases=("hand_force",)),
    Quantity("handle_length", "l_h", "mm", "Handle length", aliases=("lever_length",)),
    Quantity("mechanical_advantage", "MA", "", "Mechanical advantage"),
    Quantity("velocity_ratio", "VR", "", "Velocity ratio"),
    Quantity("travel", "s", "mm", "Travel", aliases=("lift",)),
    Quantity("turns", "N_t", "", "Turns"),
    SPEED,
    Quantity("velocity", "v", "mm/s", "Axial speed"),
]

OPTIONS = [
    Option(
        "arrangement",
        "Threads",
        {"differential": "of the same hand", "compound": "of opposite hands"},
        default="differential",
        reason="Their leads then subtract, which gives a fine movement.",
    )
]

DIFFERENTIAL, COMPOUND = {"arrangement": "differential"}, {"arrangement": "compound"}


def _thread_rules(k: int) -> list[Rule]:
    return [
        Relation(f"d_m{k} = d_{k} - p_{k}/2", weight=0.5),
        Relation(f"L_{k} = i_{k}*p_{k}", weight=0.25),
        Relation(f"alpha_{k} = atan(L_{k}/(pi*d_m{k}))"),
        Relation(f"sigma_{k} = 4*W/(pi*d_c{k}^2)"),
        Relation(f"tau_{k} = 16*abs(T_{k})/(pi*d_c{k}^3)", why="Each core carries the torque of its own thread."),
        Relation(f"tau_m{k} = sqrt((sigma_{k}/2)^2 + tau_{k}^2)"),
        Handbook(f"d_c{k} = d_{k} - p_{k}", weight=0.5, reversible=True),
        Assume(f"i_{k} = 1", why="A single thread, unless more are stated."),
        Require(f"d_{k} > p_{k}", "the thread must leave a core"),
    ]


AGAINST, WITH = "This thread moves against the load.", "This thread gives way to the load."

RULES = [
    *(rule for k in THREADS for rule in _thread_rules(k)),
    Relation("phi = atan(mu)", weight=0.5),
    Relation("L = L_1 - L_2", when=DIFFERENTIAL),
    Relation("L = L_1 + L_2", when=COMPOUND),
    Relation("T_1 = W*d_m1*tan(phi + alpha_1)/2", why=AGAINST, weight=2),
    Relation("T_2 = W*d_m2*tan(phi - alpha_2)/2", why=WITH, weight=2, when=DIFFERENTIAL),
    Relation("T_2 = W*d_m2*tan(phi + alpha_2)/2", why=AGAINST, weight=2, when=COMPOUND),
    Relation("T = T_1 + T_2"),
    Relation("T_0 = W*L/(2*pi)"),
    Relation("eta = T_0/T", weight=1.5),
    Relation("T = F_h*l_h"),
    Relation("MA = W/F_h"),
    Relation("VR = 2*pi*l_h/L"),
    Relation("N_t = s/L", weight=0.5),
    Relation("v = n*L"),
    Handbook(
        "eta = L/(pi*(d_m1*tan(phi + alpha_1) + d_m2*tan(phi - alpha_2)))",
        why="The load cancels.",
        weight=3,
        reversible=True,
        unless=("W", "T"),
        when=DIFFERENTIAL,
    ),
    Handbook(
        "eta = L/(pi*(d_m1*tan(phi + alpha_1) + d_m2*tan(phi + alpha_2)))",
        why="The load cancels.",
        weight=3,
        reversible=True,
        unless=("W", "T"),
        when=COMPOUND,
    ),
    Require("L_1 > L_2", "the first thread of a differential screw must have the greater lead", when=DIFFERENTIAL),
]

TOPIC = Topic(
    "differential-screw",
    "Differential and compound screws",
    QUANTITIES,
    RULES,
    OPTIONS,
    about="One spindle turns in two nuts that cannot turn, and drives them apart against a load. Both threads are "
    "square and have one coefficient of friction, and there is no collar. In a differential screw the first thread is "
    "the one with the greater lead.",
)
