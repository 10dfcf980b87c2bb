"""Principal stresses, Mohr's circle and the stresses on an inclined plane."""

from dataclasses import replace

from solver.engine import Handbook, Quantity, Relation, Rule, Topic, Worksheet
from solver.topics import _material
from solver.topics.strength import _stress_state
from solver.topics.strength._stress_state import CIRCLE, PLANE, SOLID, stress


def _angle(name: str, symbol: str, title: str, *aliases: str) -> Quantity:
    return Quantity(name, symbol, "deg", title, aliases=aliases, at_least=-180, at_most=180, usual=(-90, 135))


_LIMITED_SHEAR = replace(_stress_state.MAX_SHEAR, aliases=("allowable_shear_stress",))

QUANTITIES = [
    *(_LIMITED_SHEAR if each is _stress_state.MAX_SHEAR else each for each in _stress_state.QUANTITIES),
    _angle("principal_angle", "theta_1", "Angle to the major stress", "principal_plane_angle"),
    _angle("second_principal_angle", "theta_2", "Angle to the minor stress"),
    _angle("max_shear_angle", "theta_s", "Angle to the greatest shear"),
    _angle("plane_angle", "theta", "Angle to the plane's normal", "angle", "inclination"),
    stress("plane_normal_stress", "sigma_n", "Normal stress on the plane"),
    Quantity("plane_shear_stress", "tau_n", "MPa", "Shear stress on the plane", above=None),
    Quantity("tangential_stress", "sigma_t", "MPa", "Size of the shear on the plane", at_least=0),
    Quantity("resultant_stress", "sigma_R", "MPa", "Resultant on the plane", at_least=0),
    Quantity("obliquity", "psi", "deg", "Obliquity of the resultant", at_least=0, at_most=90),
    Quantity("von_mises_stress", "sigma'", "MPa", "Von Mises stress", at_least=0),
    stress("octahedral_stress", "sigma_oct", "Octahedral normal stress", "hydrostatic_stress"),
    Quantity("octahedral_shear_stress", "tau_oct", "MPa", "Octahedral shear stress", at_least=0),
    _material.ELASTIC_MODULUS,
    _material.POISSON_RATIO,
    *(
        Quantity(f"strain_{i}", f"epsilon_{i}", "", f"Principal strain {i}", above=None, usual=(-0.01, 0.01))
        for i in "123"
    ),
]

OPTIONS = [_stress_state.STATE, *_stress_state.options(QUANTITIES)]

_HALF_ANGLE = "(1/2)*atan(2*tau_xy/(sigma_x - sigma_y))"
_SENSE = "Anticlockwise from the x axis."

RULES: list[Rule] = [
    *_stress_state.RELATIONS,
    Relation(
        "sigma_n = (sigma_x + sigma_y)/2 + (sigma_x - sigma_y)/2*cos(2*theta) + tau_xy*sin(2*theta)",
        weight=2,
        when=CIRCLE,
    ),
    Relation("tau_n = tau_xy*cos(2*theta) - (sigma_x - sigma_y)/2*sin(2*theta)", weight=2, when=CIRCLE),
    Handbook("sigma_t = abs(tau_n)", valid="abs(tau_n) >= 0[MPa]", weight=0.5),
    Relation("sigma_R = sqrt(sigma_n^2 + tau_n^2)"),
    Relation("psi = asin(sigma_t/sigma_R)"),
    Relation("theta_s = theta_1 + 45°", why="The other such plane is at right angles to it.", weight=0.5),
    Relation(f"sigma' = {_stress_state.VON_MISES_IN_PLANE}", when=PLANE),
    Relation(f"sigma' = {_stress_state.VON_MISES_IN_SOLID}", when=SOLID),
    Relation("sigma_oct = (sigma_1 + sigma_2)/3", when=PLANE),
    Relation("sigma_oct = (sigma_1 + sigma_2 + sigma_3)/3", when=SOLID),
    Relation("tau_oct = sqrt(2)*sigma'/3"),
    Relation("epsilon_1 = (sigma_1 - nu*sigma_2)/E", when=PLANE),
    Relation("epsilon_2 = (sigma_2 - nu*sigma_1)/E", when=PLANE),
    Relation("epsilon_3 = -nu*(sigma_1 + sigma_2)/E", when=PLANE),
    Relation("epsilon_1 = (sigma_1 - nu*(sigma_2 + sigma_3))/E", when=SOLID),
    Relation("epsilon_2 = (sigma_2 - nu*(sigma_3 + sigma_1))/E", when=SOLID),
    Relation("epsilon_3 = (sigma_3 - nu*(sigma_1 + sigma_2))/E", when=SOLID),
    Handbook(f"theta_1 = {_HALF_ANGLE}", why=_SENSE, valid="sigma_x > sigma_y", weight=1.5, when=CIRCLE),
    Handbook(f"theta_1 = 90° + {_HALF_ANGLE}", why=_SENSE, valid="sigma_x < sigma_y", weight=1.5, when=CIRCLE),
    Handbook("theta_1 = 45°", why="The normal stresses are equal.", valid="tau_xy >= 0", when=CIRCLE),
    Handbook("theta_1 = -45°", why="The normal stresses are equal.", valid="tau_xy < 0", when=CIRCLE),
    Handbook("theta_2 = theta_1 + 90°", valid="theta_1 <= 45°", weight=0.5),
    Handbook("theta_2 = theta_1 - 90°", valid="theta_1 > 45°", weight=0.5),
    *_stress_state.ABSENT_STRESSES,
    _stress_state.NO_SECOND_STRESS,
    _material.STEEL_POISSON,
    _material.STEEL_MODULUS,
]


def analyse(sheet: Worksheet) -> None:
    """The principal stresses and the greatest shear stress."""
    plane = sheet.option("state") == "plane"
    sheet.section("Principal stresses")
    sheet.report("max_principal_stress", "second_principal_stress", *(() if plane else ("third_principal_stress",)))
    sheet.section("Greatest shear")
    sheet.report("max_shear_stress")
    if plane:
        if sheet.find("max_principal_stress") * sheet.find("second_principal_stress") > 0:
            sheet.report("absolute_max_shear_stress")
        sheet.section("Directions")
        sheet.report("principal_angle", "second_principal_angle", "max_shear_angle")
    if sheet.has("plane_angle"):
        sheet.section("Inclined plane")
        sheet.report("plane_normal_stress", "plane_shear_stress", "resultant_stress")


TOPIC = Topic(
    "principal-stresses",
    "Principal stresses and Mohr's circle",
    QUANTITIES,
    RULES,
    OPTIONS,
    procedures={"analyse": analyse},
    about="Tension is positive, and so is a shear stress that acts upwards on the right-hand face. A stress that is "
    "not given is zero. Angles run anticlockwise from the x axis to a plane's normal, which is the same as from the "
    "face that carries `stress_x` to the plane. In plane stress the two principal stresses and `max_shear_stress` are "
    "those in the plane, and `absolute_max_shear_stress` counts the third, which is zero. In three dimensions "
    "`max_principal_stress`, `second_principal_stress` and `third_principal_stress` are in falling order, so the "
    "least is the third.",
)
