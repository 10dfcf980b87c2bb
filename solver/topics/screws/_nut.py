"""The stresses in the threads of a screw and its nut, and the height of nut that they need."""

from solver.engine import WHOLE_NUMBERS, Assume, Handbook, Quantity, Relation, Worksheet

_MOST_THREADS = 200

LIMITS = [
    Quantity(
        "bearing_pressure", "p_b", "MPa", "Bearing pressure", aliases=("allowable_bearing_pressure",), limit="max"
    ),
    Quantity("screw_thread_stress", "tau_s", "MPa", "Shear of the screw's threads", limit="max"),
    Quantity("nut_thread_stress", "tau_n", "MPa", "Shear of the nut's threads", limit="max"),
]

QUANTITIES = [
    *LIMITS,
    Quantity("nut_threads", "z", "", "Threads in the nut", aliases=("engaged_threads", "threads"), sizes=WHOLE_NUMBERS),
    Quantity("nut_height", "H", "mm", "Nut height", aliases=("nut_length",)),
    Quantity("thread_thickness", "t", "mm", "Thread thickness", aliases=("thread_width",)),
    Quantity("thread_depth", "h", "mm", "Thread depth"),
    Quantity("first_thread_share", "k_1", "", "Share of the load on one thread", at_most=1),
    Quantity("first_thread_pressure", "p_1", "MPa", "Pressure on the first thread"),
    Quantity("root_bending_stress", "sigma_r", "MPa", "Bending at the thread's root"),
    Quantity("bursting_force", "F_r", "N", "Bursting force on the nut"),
]

RELATIONS = [
    Relation("p_b = 4*W/(pi*z*(d^2 - d_c^2))", weight=1.5),
    Relation("H = z*p"),
    Relation("tau_s = W/(pi*d_c*t*z)"),
    Relation("tau_n = W/(pi*d*t*z)"),
    Relation("h = (d - d_c)/2", weight=0.5),
    Relation("p_1 = k_1*W/(pi*d_m*h)"),
    Relation("sigma_r = 3*k_1*W*h/(pi*d_c*t^2)", why="The thread is a cantilever, loaded at half its depth."),
    Relation("F_r = W*tan(beta)"),
]

ASSUMPTIONS = [
    Assume("t = p/2", why="The thread fills half the pitch."),
    Handbook("k_1 = 1/z", why="The threads share the load equally.", weight=0.5),
]


def check_threads(sheet: Worksheet) -> bool:
    verdicts = [sheet.check_limit(limit.name) for limit in LIMITS]
    return all(verdicts)


def nut(sheet: Worksheet) -> None:
    """The threads and height of the nut."""
    sheet.section("Nut")
    several = sum(sheet.states(limit.name) for limit in LIMITS) > 1
    if not several or sheet.has("nut_height"):
        sheet.adopt("nut_threads")
    elif not sheet.try_sizes(
        "nut_threads", check_threads, range(1, _MOST_THREADS), why="The fewest that meet every limit."
    ):
        sheet.no_design("no nut of a sensible height is strong enough", "Use a larger screw.", "load")
    sheet.report("nut_threads", "nut_height")
