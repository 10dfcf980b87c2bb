"""The oil in a bearing: its viscosity, in the ways that it is quoted, and its density."""

from solver.engine import Assume, Quantity, Relation

QUANTITIES = [
    Quantity("viscosity", "eta", "Pa*s", "Viscosity", aliases=("absolute_viscosity",), usual=(0.002, 0.3)),
    Quantity("kinematic_viscosity", "nu", "mm^2/s", "Kinematic viscosity"),
    Quantity("saybolt_seconds", "t_S", "s", "Saybolt viscosity", aliases=("sus",), above=30, usual=(40, 2000)),
    Quantity("density", "rho", "kg/m^3", "Density of the oil", usual=(800, 1000)),
    Quantity("specific_gravity", "s_g", "", "Specific gravity of the oil", usual=(0.8, 1)),
    Quantity("specific_heat", "c_p", "J/kg/K", "Specific heat of the oil", usual=(1600, 2200)),
]

RULES = [
    Relation("eta = rho*nu"),
    Relation("rho = 1000[kg/m^3]*s_g", weight=0.25),
    Relation(
        "nu = 0.22*t_S - 180/t_S",
        why="A fit from public worked examples; unverified against the standard.",
        holds_in={"nu": "mm^2/s", "t_S": "s"},
    ),
    Assume("c_p = 1900[J/kg/K]", why="Usual for mineral oil.", allowed=(1760, 2100)),
    Assume("rho = 860[kg/m^3]", why="Usual for mineral oil.", allowed=(850, 900)),
]
