"""A rotor that the steady torque of a clutch brings up to speed, or that of a brake brings to rest."""

from dataclasses import replace

from solver.engine import Quantity, Relation, Rule
from solver.topics._options import When
from solver.topics.clutches import _heat

_ROTOR = [
    Quantity("inertia", "I", "kg*m^2", "Inertia of the rotor", aliases=("moment_of_inertia", "driven_inertia")),
    Quantity("rotor_mass", "m_r", "kg", "Rotating mass", aliases=("flywheel_mass", "driven_mass")),
    Quantity("radius_of_gyration", "k_r", "mm", "Radius of gyration"),
    Quantity("angular_speed", "omega", "rad/s", "Angular speed"),
    # In a brake, `c` is a length.
    *(replace(quantity, symbol="c_p") if quantity.symbol == "c" else quantity for quantity in _heat.QUANTITIES),
]

STARTING = [
    *_ROTOR,
    Quantity("acceleration", "alpha_r", "rad/s^2", "Angular acceleration", aliases=("angular_acceleration",)),
    Quantity("time", "t_r", "s", "Time to reach full speed", aliases=("engagement_time",)),
    Quantity("revolutions", "N_r", "", "Turns of slip"),
    Quantity("energy", "E", "J", "Energy lost in slip", aliases=("energy_lost",)),
]

STOPPING = [
    *_ROTOR,
    Quantity("retardation", "alpha_r", "rad/s^2", "Angular retardation"),
    Quantity("time", "t_r", "s", "Time to stop", aliases=("stopping_time",)),
    Quantity("revolutions", "N_r", "", "Turns before it stops", aliases=("turns",)),
    Quantity("energy", "E", "J", "Energy absorbed"),
]

RULES = [
    Relation("I = m_r*k_r^2"),
    Relation("omega = 2*pi*n", weight=0.5),
    Relation("t_r = omega/alpha_r"),
    Relation("N_r = n*t_r/2", why="The speed changes evenly."),
    Relation("E = I*omega^2/2", weight=1.5),
    replace(_heat.WARMING, text="Delta_T = E/(m_h*c_p)"),
]


def driven_by(torque: str, when: When) -> list[Rule]:
    return [Relation(f"alpha_r = {torque}/I", when=when), Relation(f"E = 2*pi*N_r*{torque}", when=when)]
