"""Power screws: jacks, presses, clamps and lead screws."""

from dataclasses import replace

from solver.engine import (
    WHOLE_MILLIMETRES,
    Assume,
    Handbook,
    Lookup,
    Multiples,
    Notice,
    Option,
    Quantity,
    Relation,
    Require,
    Series,
    Table,
    Topic,
    Worksheet,
)
from solver.topics._common import GRAVITY, POWER, SPEED, STANDARD_GRAVITY, power_and_torque, radius_of
from solver.topics.screws import _buckling, _core, _nut

THREADS = Table(__file__, "screw_threads.csv")

MEAN = Quantity("mean_diameter", "d_m", "mm", "Mean diameter", aliases=("pitch_diameter",), usual=(6, 200))
COLLAR = Quantity(
    "collar_diameter", "D_c", "mm", "Collar friction diameter", aliases=("collar", "collar_mean_diameter")
)
OUTER = Quantity("collar_outer_diameter", "D_o", "mm", "Collar outer diameter")
INNER = Quantity("collar_inner_diameter", "D_i", "mm", "Collar inner diameter", at_least=0)
RADII = [radius_of(*pair) for pair in ((MEAN, "r_m"), (COLLAR, "R_c"), (OUTER, "R_o"), (INNER, "R_i"))]

THREAD_FORM = Option(
    "thread",
    "Thread",
    {"square": "square", "trapezoidal": "trapezoidal", "acme": "Acme", "buttress": "buttress", "vee": "vee"},
    default="square",
    reason="The most efficient form.",
    implied_by={"trapezoidal": ("thread_angle", "flank_angle")},
)
COLLAR_THEORY = Option(
    "collar_theory",
    "Collar theory",
    {"uniform-wear": "uniform wear", "uniform-pressure": "uniform pressure"},
    default="uniform-wear",
    reason="The collar has run in.",
    aliases=("theory",),
)

QUANTITIES = [
    # The thread
    Quantity(
        "major_diameter",
        "d",
        "mm",
        "Major diameter",
        aliases=("nominal_diameter", "outside_diameter", "outer_diameter"),
        usual=(8, 200),
        sizes=Series(THREADS, "d", "standard screw"),
    ),
    MEAN,
    Quantity("core_diameter", "d_c", "mm", "Core diameter", aliases=("minor_diameter", "root_diameter")),
    Quantity("pitch", "p", "mm", "Pitch", usual=(1, 24)),
    Quantity(
        "starts", "i", "", "Number of starts", aliases=("thread_starts", "number_of_starts"), whole=True, usual=(1, 4)
    ),
    Quantity("threads_per_inch", "n_t", "", "Threads per inch", aliases=("tpi",)),
    Quantity("best_helix_angle", "alpha_m", "deg", "Helix angle of greatest efficiency", at_most=45),
    Quantity("self_locking_friction", "mu_lock", "", "Least friction for self-locking"),
    Quantity("lead", "L", "mm", "Lead", usual=(1, 60)),
    Quantity("helix_angle", "alpha", "deg", "Helix angle", aliases=("lead_angle",), below=90, usual=(1, 35)),
    Quantity("thread_angle", "theta", "deg", "Included thread angle", at_least=0, below=120),
    Quantity("flank_angle", "beta", "deg", "Flank angle", aliases=("half_thread_angle",), at_least=0, below=60),
    Quantity("friction", "mu", "", "Thread friction", aliases=("thread_friction",), usual=(0.05, 0.3)),
    Quantity("virtual_friction", "mu_v", "", "Virtual friction", usual=(0.05, 0.3)),
    Quantity("friction_angle", "phi", "deg", "Friction angle", below=45, usual=(2, 18)),
    # Its strength
    *_core.QUANTITIES,
    Quantity(
        "handle_stress", "sigma_b", "MPa", "Stress in the handle", aliases=("handle_bending_stress",), limit="max"
    ),
    *_nut.QUANTITIES,
    # Driving it
    Quantity("load", "W", "N", "Axial load", aliases=("force", "thrust", "weight"), usual=(100, 2e6)),
    Quantity("mass", "m", "kg", "Mass raised"),
    GRAVITY,
    COLLAR,
    OUTER,
    INNER,
    Quantity("collar_friction", "mu_c", "", "Collar friction", at_least=0, usual=(0, 0.3)),
    Quantity("effort", "F_t", "N", "Effort at the mean radius", aliases=("tangential_force",)),
    Quantity("thread_torque", "T_t", "N*m", "Thread torque", aliases=("screw_torque",)),
    Quantity("collar_torque", "T_c", "N*m", "Collar torque", at_least=0),
    Quantity("torque", "T", "N*m", "Torque to raise", aliases=("total_torque", "raising_torque")),
    Quantity("thread_lowering_torque", "T_tl", "N*m", "Thread torque, lowering", above=None),
    Quantity("lowering_torque", "T_l", "N*m", "Torque to lower", above=None),
    Quantity("torque_ratio", "k_T", "", "Raising over lowering torque", above=None, usual=(1, 10)),
    Quantity("ideal_torque", "T_0", "N*m", "Torque without friction"),
    Quantity("efficiency", "eta", "percent", "Overall efficiency", aliases=("overall_efficiency",), at_most=100),
    Quantity("thread_efficiency", "eta_t", "percent", "Thread efficiency", aliases=("screw_efficiency",), at_most=100),
    Quantity("max_efficiency", "eta_max", "percent", "Greatest thread efficiency", at_most=100),
    Quantity("lowering_efficiency", "eta_l", "percent", "Ideal over lowering torque", above=None),
    Quantity("reverse_efficiency", "eta_r", "percent", "Efficiency, load driving", above=None),
    POWER,
    SPEED,
    Quantity("velocity", "v", "mm/s", "Axial speed", aliases=("linear_speed", "feed")),
    Quantity("travel", "s", "mm", "Travel", aliases=("lift",)),
    Quantity("turns", "N_t", "", "Turns"),
    Quantity("work", "U", "J", "Work done"),
    Quantity("handle_force", "F_h", "N", "Force on the handle", aliases=("hand_force",), limit="max"),
    Quantity("lowering_force", "F_l", "N", "Force to lower", above=None),
    Quantity(
        "handle_length",
        "l_h",
        "mm",
        "Handle length",
        aliases=("lever_length",),
        sizes=Multiples(5, "mm", "multiple of 5 mm"),
    ),
    Quantity("handwheel_diameter", "D_h", "mm", "Handwheel diameter"),
    Quantity("handle_diameter", "d_h", "mm", "Handle diameter", sizes=WHOLE_MILLIMETRES),
    Quantity("mechanical_advantage", "MA", "", "Mechanical advantage"),
    *_buckling.QUANTITIES,
    *(replace(radius, at_least=0) for radius, _ in RADII),
]

OPTIONS = [THREAD_FORM, COLLAR_THEORY, _core.BODY_TORQUE, _buckling.FORMULA]

SQUARE, SLOPING = {"thread": "square"}, {"thread": ("trapezoidal", "acme", "buttress", "vee")}
COLLAR_DATA = ("D_c", "D_o", "D_i", "mu_c")
NO_COLLAR = Assume("T_c = 0[N*m]", why="No collar friction is given.", unless=COLLAR_DATA)
_FOR_THE_FORM = "For this form of thread."


def _load_cancels(formula: str, with_collar: bool) -> Handbook:
    """For a question that gives no load and no torque."""
    why = "The load cancels." if with_collar else "No collar friction is given, and the load cancels."
    unless = ("W", "m", "T", "T_c", *(() if with_collar else COLLAR_DATA))
    return Handbook(formula, why=why, weight=2, reversible=True, unless=unless)


RULES = [
    Relation("d_m = d - p/2", weight=0.5),
    Relation("L = i*p", weight=0.5),
    Relation("alpha = atan(L/(pi*d_m))"),
    Relation("phi = atan(mu)", weight=0.5, when=SQUARE),
    Relation("mu_v = mu/cos(beta)", why="The sloping flank wedges into the nut.", when=SLOPING),
    Relation("phi = atan(mu_v)", weight=0.5, when=SLOPING),
    Relation("beta = theta/2", weight=0.25),
    Relation("T_t = W*d_m*tan(alpha + phi)/2", weight=2),
    Relation("F_t = W*tan(alpha + phi)"),
    Relation("T_tl = W*d_m*tan(phi - alpha)/2", weight=2),
    Relation("D_c = (D_o + D_i)/2", when={"collar_theory": "uniform-wear"}),
    Relation("D_c = 2*(D_o^3 - D_i^3)/(3*(D_o^2 - D_i^2))", when={"collar_theory": "uniform-pressure"}),
    Relation("T_c = mu_c*W*D_c/2", weight=1.5),
    Relation("T = T_t + T_c"),
    Relation("T_l = T_tl + T_c"),
    Relation("k_T = T/T_l"),
    Relation("eta = W*L/(2*pi*T)", weight=1.5),
    Relation("T_0 = W*L/(2*pi)"),
    Relation("eta_t = tan(alpha)/tan(alpha + phi)", weight=1.5),
    Relation("eta_max = (1 - sin(phi))/(1 + sin(phi))"),
    Relation("alpha_m = 45° - phi/2"),
    Relation("eta_l = W*L/(2*pi*T_l)"),
    Relation("eta_r = tan(alpha - phi)/tan(alpha)"),
    Relation("mu_lock = tan(alpha)", when=SQUARE),
    Relation("mu_lock = tan(alpha)*cos(beta)", when=SLOPING),
    Relation("W = m*g", weight=0.5),
    Relation("p = 1[inch]/n_t", weight=0.5),
    power_and_torque(torque="T"),
    Relation("v = n*L"),
    Relation("N_t = s/L", weight=0.5),
    Relation("U = 2*pi*N_t*T"),
    Relation("T = F_h*l_h"),
    Relation("T_l = F_l*l_h"),
    Relation("D_h = 2*l_h", weight=0.5),
    Relation("MA = W/F_h"),
    Relation("sigma_b = 32*T/(pi*d_h^3)", why="The handle is bent by the whole torque.", weight=1.5),
    *_core.RULES,
    *_nut.RELATIONS,
    *(relation for _, relation in RADII),
    Handbook("d_c = d - p", weight=0.5, reversible=True),
    Assume("i = 1", why="A single thread, unless more are stated."),
    Assume("beta = 15°", why=_FOR_THE_FORM, when={"thread": "trapezoidal"}),
    Assume("beta = 14.5°", why=_FOR_THE_FORM, when={"thread": "acme"}),
    Assume(
        "beta = 7°",
        why="For the loaded flank, which standards set between 0° and 7°; unverified.",
        when={"thread": "buttress"},
    ),
    Assume("beta = 30°", why=_FOR_THE_FORM, when={"thread": "vee"}),
    _load_cancels("eta = tan(alpha)/tan(alpha + phi)", with_collar=False),
    _load_cancels("eta = tan(alpha)/(tan(alpha + phi) + mu_c*D_c/d_m)", with_collar=True),
    _load_cancels("k_T = tan(alpha + phi)/tan(phi - alpha)", with_collar=False),
    _load_cancels("k_T = (tan(alpha + phi) + mu_c*D_c/d_m)/(tan(phi - alpha) + mu_c*D_c/d_m)", with_collar=True),
    NO_COLLAR,
    Assume("mu_c = mu", why="The same as at the thread.", weight=0),
    *_nut.ASSUMPTIONS,
    STANDARD_GRAVITY,
    Lookup("p", THREADS, by="d", how="up"),
    *_buckling.RULES,
    Require("d > p", "the thread must leave a core"),
    Require("d > d_c", "the core must be smaller than the major diameter"),
    Require("D_o > D_i", "the collar's outer diameter must exceed its inner"),
    Require("alpha + phi < 90°", "no torque can raise the load on so steep a thread"),
    Require("beta <= 0°", "a square thread has no thread angle; name another form under thread", when=SQUARE),
    Notice("T_l < 0[N*m]", "The torque is negative: the load runs down by itself, and this torque holds it back."),
]


def design(sheet: Worksheet) -> None:
    """The dimensions of the screw."""

    def is_strong_enough(trial: Worksheet) -> bool:
        verdicts = [trial.check_limit(name, fails="This screw is too small.") for name in limits]
        return all(verdicts)

    sheet.section("Screw")
    limits = [name for name in (*_core.LIMITS, "factor_of_safety") if sheet.states(name)]
    if not sheet.has("major_diameter") and sheet.has("compressive_stress") and not sheet.has("core_diameter"):
        sheet.least("core_diameter")
    if not limits or sheet.states("core_diameter"):
        sheet.find("major_diameter")
        is_strong_enough(sheet)
    elif not sheet.try_sizes("major_diameter", is_strong_enough):
        sheet.no_design("the largest screw in the table is overstressed", "Check the load.", "load", *limits)
    sheet.report("major_diameter", "pitch")
    if sheet.can_find("torque"):
        sheet.report("torque", "max_shear_stress")
    if sheet.states("bearing_pressure"):
        _nut.nut(sheet)
        sheet.check_limit("bearing_pressure")
    if sheet.states("column_length"):
        _buckling.buckling(sheet)
    if sheet.states("handle_force"):
        handle(sheet)


def self_locking(sheet: Worksheet) -> None:
    """Whether the screw is self-locking."""
    sheet.section("Self-locking")
    locks = sheet.check(
        "phi >= alpha", "Friction holds the load.", "The helix is too steep for friction to hold.", decisive=False
    )
    sheet.conclude("The screw is self-locking." if locks else "The thread is not self-locking: it overhauls.")


def handle(sheet: Worksheet) -> None:
    """The torque, and the size of the handle."""
    sheet.section("Torque")
    sheet.report("torque")
    sheet.section("Handle")
    sheet.adopt("handle_length")
    sheet.report("handle_length")
    if sheet.states("handle_stress"):
        sheet.adopt("handle_diameter")
        sheet.report("handle_diameter")


TOPIC = Topic(
    "power-screw",
    "Power screw",
    QUANTITIES,
    RULES,
    OPTIONS,
    procedures={
        "design": design,
        "nut": _nut.nut,
        "handle": handle,
        "self_locking": self_locking,
        "buckling": _buckling.buckling,
    },
    about="A screw that raises or lowers an axial load against friction at its thread and collar. `torque` and "
    "`efficiency` include the collar. The core is the major diameter less one pitch unless it is given, and the nut's "
    "threads share the load equally. `handle_force` is the sum of all hands. A design is checked for buckling where "
    "`column_length` and `yield_strength` are given. For a clamp, `body_torque: collar` gives the stresses between the "
    "nut and the work, and `overhang` those between the nut and the handle.",
)
