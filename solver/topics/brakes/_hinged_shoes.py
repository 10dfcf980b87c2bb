"""Long shoes that are rigid with their hinged arms, inside a drum or outside it."""

from solver.engine import Assume, Handbook, Notice, Option, Quantity, Relation, Require
from solver.topics.brakes import _drum

QUANTITIES = [
    *_drum.QUANTITIES,
    *_drum.LEVER,
    Quantity("hinge_distance", "a", "mm", "Hinge from the drum's axis", aliases=("pivot_distance",), usual=(40, 800)),
    Quantity(
        "start_angle",
        "theta_1",
        "deg",
        "Angle to the lining's heel",
        aliases=("lining_start_angle",),
        at_least=0,
        below=90,
        usual=(0, 60),
    ),
    Quantity(
        "end_angle",
        "theta_2",
        "deg",
        "Angle to the lining's toe",
        aliases=("lining_end_angle",),
        at_most=180,
        usual=(60, 160),
    ),
    Quantity("lining_angle", "theta", "deg", "Angle of the lining", aliases=("contact_angle", "shoe_angle"), below=180),
    Quantity("peak_angle", "theta_a", "deg", "Angle of greatest pressure", at_most=90),
    *_drum.LINING,
    Quantity("normal_integral", "B", "", "Normal force integral", usual=(0.2, 1.5)),
    Quantity("friction_integral", "A", "", "Friction integral", above=None, usual=(0.05, 0.5)),
    Quantity("normal_moment", "M_n", "N*m", "Moment of the normal forces", usual=(100, 3000)),
    Quantity("friction_moment", "M_f", "N*m", "Moment of the friction", above=None, usual=(30, 1000)),
    Quantity("trailing_normal_moment", "M_n2", "N*m", "Normal moment, trailing shoe"),
    Quantity("trailing_friction_moment", "M_f2", "N*m", "Friction moment, trailing shoe", above=None),
    Quantity("shoe_torque", "M_t1", "N*m", "Torque of one shoe", aliases=("leading_torque",)),
    Quantity("trailing_torque", "M_t2", "N*m", "Torque of the trailing shoe"),
    Quantity(
        "trailing_pressure", "p_2", "MPa", "Greatest pressure, trailing shoe", aliases=("trailing_shoe_max_pressure",)
    ),
    Quantity("trailing_effort", "F_2", "N", "Force on the trailing shoe"),
    Quantity("self_locking_friction", "mu_lock", "", "Coefficient for self-locking"),
]

PAIR, EQUAL_PRESSURE = {"shoes": "leading-trailing"}, {"shoes": "equal-pressure"}
LEADING = {"shoes": ("leading", "two-leading", "leading-trailing", "equal-pressure")}
TRAILING = {"shoes": ("trailing", "two-trailing")}


def arrangement(default: str, reason: str) -> Option:
    choices = {
        "leading-trailing": "leading and trailing, with equal forces",
        "equal-pressure": "leading and trailing, with equal pressures",
        "two-leading": "two leading shoes",
        "two-trailing": "two trailing shoes",
        "leading": "one leading shoe",
        "trailing": "one trailing shoe",
    }
    implied = {"leading-trailing": ("trailing_pressure", "trailing_torque"), "equal-pressure": ("trailing_effort",)}
    return Option("shoes", "Shoes", choices, default=default, reason=reason, implied_by=implied)


RULES = [
    *_drum.RULES,
    Relation("theta = theta_2 - theta_1", weight=0.5),
    Relation("B = (theta_2 - theta_1)/2 - (sin(2*theta_2) - sin(2*theta_1))/4"),
    Relation("A = (sin(theta_2)^2 - sin(theta_1)^2)/2", weight=0.5),
    Relation("M_n = p_max*w*r*a*B/sin(theta_a)", weight=1.5),
    Relation("M_f = mu*p_max*w*r*(r*(cos(theta_1) - cos(theta_2)) - a*A)/sin(theta_a)", weight=1.5),
    Relation("M_t1 = mu*p_max*w*r^2*(cos(theta_1) - cos(theta_2))/sin(theta_a)", weight=1.5),
    Relation(
        "F*l = M_n - M_f",
        why="Moments about the hinge: friction helps to apply a leading shoe.",
        weight=1.5,
        when=LEADING,
    ),
    Relation(
        "F*l = M_n + M_f",
        why="Moments about the hinge: friction pushes a trailing shoe off.",
        weight=1.5,
        when=TRAILING,
    ),
    Relation(
        "F*l = (M_n + M_f)*p_2/p_max",
        why="Friction pushes the trailing shoe off, and both moments scale with its pressure.",
        weight=1.5,
        when=PAIR,
    ),
    Relation("F_2*l = M_n + M_f", why="Friction pushes the trailing shoe off.", weight=1.5, when=EQUAL_PRESSURE),
    Relation("M_t2 = M_t1*p_2/p_max", when=PAIR),
    Relation("M_n2 = M_n*p_2/p_max", weight=0.5, when=PAIR),
    Relation("M_f2 = M_f*p_2/p_max", weight=0.5, when=PAIR),
    Relation("M_t = M_t1 + M_t2", when=PAIR),
    Relation("M_t = 2*M_t1", weight=0.5, when={"shoes": ("two-leading", "two-trailing", "equal-pressure")}),
    Relation("M_t = M_t1", weight=0, when={"shoes": ("leading", "trailing")}),
    Relation(
        "mu_lock = a*B/(r*(cos(theta_1) - cos(theta_2)) - a*A)",
        why="A leading shoe locks itself when the two moments are equal.",
    ),
    Handbook(
        "theta_a = 90°",
        why="The pressure varies as the sine of the angle from the hinge.",
        valid="theta_2 >= 90°",
        weight=0.5,
    ),
    Handbook(
        "theta_a = theta_2",
        why="The lining ends short of 90°, so the pressure is greatest at its toe.",
        valid="theta_2 < 90°",
        weight=0.5,
    ),
    Assume("theta_1 = 0°", why="The lining starts in line with the hinge."),
    Require("theta_2 > theta_1", "the lining's toe must lie beyond its heel"),
    Require("M_n > M_f", "the leading shoe must not lock itself, or no force controls the pair", when=PAIR),
    Notice("F <= 0[N]", "The shoe is self-locking: friction applies it with no operating force."),
]

CONVENTIONS = (
    "Angles are measured at the drum's axis from the line to the hinge, and the pressure varies as their sine. "
    "A leading shoe is one that friction helps to apply. The greatest pressure and the two moments are those of the "
    "shoe that is pressed harder."
)
