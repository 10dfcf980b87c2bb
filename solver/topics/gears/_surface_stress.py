"""The Hertzian stress between spur teeth, as between two cylinders that touch at the pitch point."""

from solver.engine import Assume, Handbook, Quantity, Relation
from solver.topics._material import POISSON_RATIO
from solver.topics.gears._pair import WHEELS

QUANTITIES = [
    *(
        Quantity(f"{wheel}_curvature_radius", f"rho_{k}", "mm", f"Radius of the {wheel}'s flank")
        for k, wheel in WHEELS.items()
    ),
    POISSON_RATIO,
    Quantity("elastic_coefficient", "C_p", "", "Elastic coefficient, in √MPa", usual=(130, 200)),
    Quantity(
        "contact_stress", "sigma_c", "MPa", "Contact stress", aliases=("hertz_stress",), usual=(200, 1800), limit="max"
    ),
]

UNITS = {"sigma_c": "MPa", "F_e": "N", "b": "mm", "rho_1": "mm", "rho_2": "mm"}
RULES = [
    *(Relation(f"rho_{k} = d_{k}*sin(alpha)/2", weight=0.5) for k in WHEELS),
    *(
        Relation(
            f"sigma_c = C_p*sqrt(F_e*(1/rho_1 {sign} 1/rho_2)/(b*cos(alpha)))",
            weight=2,
            holds_in=UNITS,
            when={"mesh": mesh},
        )
        for mesh, sign in (("external", "+"), ("internal", "-"))
    ),
    Assume("nu = 0.3", why="Usual for both wheels.", allowed=(0.2, 0.33)),
    Handbook("C_p = sqrt(1/(pi*(1 - nu^2)*(1/E_1 + 1/E_2)))", holds_in={"E_1": "MPa", "E_2": "MPa"}),
]
