"""A compression spring in service: as fitted, on a valve, pressed solid, in buckling and in surge."""

from dataclasses import replace

from solver.engine import Option, Quantity, Relation

QUANTITIES = [
    Quantity("fitted_length", "l_1", "mm", "Length as fitted", aliases=("installed_length",)),
    Quantity("loaded_length", "l_2", "mm", "Length at full load", aliases=("compressed_length",), limit="target"),
    Quantity("min_stress", "tau_1", "MPa", "Shear stress at the least load", at_least=0),
    Quantity("travel_energy", "U_s", "J", "Energy absorbed over the travel"),
    Quantity("valve_diameter", "d_v", "mm", "Diameter of the valve"),
    Quantity("opening_pressure", "p_1", "MPa", "Pressure that lifts the valve", aliases=("blow_off_pressure",)),
    Quantity("max_pressure", "p_2", "MPa", "Pressure at full lift"),
    Quantity("deflection_per_coil", "y_c", "mm", "Deflection of each active coil", aliases=("deflection_per_turn",)),
    Quantity("clash_ratio", "xi", "", "Clearance over deflection", at_least=0, usual=(0.05, 0.4)),
    Quantity("solid_load", "F_s", "N", "Load that closes the spring"),
    Quantity("solid_stress", "tau_s", "MPa", "Shear stress when solid"),
    Quantity("slenderness", "lambda", "", "Free length over mean diameter"),
    Quantity("end_constant", "alpha", "", "End constant for buckling", usual=(0.5, 2)),
    Quantity("critical_length", "l_c", "mm", "Greatest free length that cannot buckle"),
    Quantity("surge_frequency", "f_n", "Hz", "Surge frequency", aliases=("natural_frequency", "critical_frequency")),
    Quantity("yield_ratio", "r_y", "", "Shear yield over ultimate strength", below=1, usual=(0.3, 0.7)),
    Quantity("strength_constant", "A", "MPa", "Strength of a wire 1 mm thick", usual=(900, 3000)),
    Quantity("strength_exponent", "x", "", "Exponent of the wire's strength", below=1, usual=(0.02, 0.5)),
]

# These relations are in force only where a question names one of their quantities, which keeps plain designs quick.
OPTIONS = [
    Option(
        "further_relations",
        "Further relations",
        {"used": "used, since one of their quantities is named"},
        implied_by={"used": ("stress_ratio", "initial_deflection", *(quantity.name for quantity in QUANTITIES))},
    )
]

_RELATIONS = [
    Relation("F_1 = k*y_1"),
    Relation("y = y_1 + s", weight=0.5),
    Relation("l_1 = l_0 - y_1", weight=0.5),
    Relation("l_2 = l_0 - y", weight=0.5),
    Relation("s = l_1 - l_2", weight=0.5),
    Relation("tau_1 = 8*F_1*C*K/(pi*d^2)"),
    Relation("U_s = (F + F_1)*s/2"),
    Relation("F_1 = pi*d_v^2*p_1/4"),
    Relation("F = pi*d_v^2*p_2/4"),
    Relation("y_c = 8*F*D^3/(G*d^4)"),
    Relation("a = xi*y", weight=0.5),
    Relation("F_s = k*(l_0 - l_s)"),
    Relation("tau_s = 8*F_s*C*K/(pi*d^2)"),
    Relation("lambda = l_0/D", weight=0.5),
    Relation("l_c = 2.63*D/alpha", why="For steel; the constant is 0.5 between flat parallel plates."),
    Relation("f_n = d/(2*pi*D^2*i)*sqrt(G/(2*rho))", why="With both ends against plates.", weight=1.5),
    Relation("tau = r_u*sigma_u", weight=0.5),
    Relation("tau_y = r_y*sigma_u", weight=0.5),
    Relation("sigma_u = A/(d/1[mm])^x"),
]
RULES = [replace(relation, when={"further_relations": "used"}) for relation in _RELATIONS]
