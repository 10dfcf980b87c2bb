"""What a shaft and every part on it share: the standard diameters, the torque, and a gear's pressure angle."""

from solver.engine import Assume, Handbook, Multiples, Quantity, Relation, Series, Table
from solver.topics._common import POWER, SPEED, power_and_torque

SHAFT_SIZES = Series(
    Table(__file__, "shaft_diameters.csv"), "d", "standard shaft size", beyond=Multiples(20, "mm", "multiple of 20 mm")
)
SHAFT_DIAMETER = Quantity(
    "shaft_diameter", "d", "mm", "Shaft diameter", aliases=("shaft",), usual=(8, 500), sizes=SHAFT_SIZES
)

TORQUE_QUANTITIES = [
    POWER,
    SPEED,
    Quantity("mean_torque", "M_m", "N*m", "Mean torque", aliases=("rated_torque",)),
    Quantity("service_factor", "K_s", "", "Service factor", aliases=("overload_factor",), usual=(1, 3)),
    Quantity("torque", "M_t", "N*m", "Torque", aliases=("max_torque", "design_torque", "twisting_moment"), at_least=0),
]
TORQUE_RULES = [
    power_and_torque(torque="M_m"),
    Relation("M_t = K_s*M_m", "Design torque"),
    Handbook("P = 2*pi*n*M_t", reversible=True, unless=("K_s",)),
    Assume("K_s = 1", why="No overload is given.", unless=("M_t",)),
]

PRESSURE_ANGLE = Quantity("pressure_angle", "phi", "deg", "Pressure angle", below=45, usual=(14, 25))
USUAL_TOOTH = Assume("phi = 20°", why="The usual involute tooth.")
