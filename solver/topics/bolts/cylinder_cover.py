"""The studs and the flat cover of a cylinder under pressure."""

from solver.engine import Assume, Handbook, Multiples, Quantity, Relation, Topic, Worksheet
from solver.topics._material import LEAST_SAFETY
from solver.topics._proportions import size
from solver.topics.bolts import _threads
from solver.topics.bolts._stresses import STRENGTH, TENSILE_STRESS
from solver.topics.bolts._threads import on_section

QUANTITIES = [
    Quantity("cylinder_diameter", "D", "mm", "Bore of the cylinder", aliases=("bore",), usual=(50, 1500)),
    Quantity("pressure", "p_i", "MPa", "Pressure", aliases=("steam_pressure",), usual=(0.2, 30)),
    Quantity("load", "P", "N", "Load on the cover"),
    Quantity(
        "bolts",
        "n",
        "",
        "Number of studs",
        aliases=("studs", "number_of_bolts", "number_of_studs"),
        usual=(4, 48),
        sizes=Multiples(2, "", "multiple of 2"),
    ),
    Quantity("bolt_load", "F", "N", "Load on a stud"),
    TENSILE_STRESS,
    STRENGTH,
    LEAST_SAFETY,
    *_threads.QUANTITIES,
    size("wall_thickness", "t", "Wall thickness"),
    Quantity("cover_stress", "sigma_w", "MPa", "Allowable tension, wall and cover", aliases=("wall_stress",)),
    Quantity("hole_diameter", "d_1", "mm", "Hole diameter"),
    Quantity("bolt_circle_diameter", "D_p", "mm", "Diameter of the stud circle", aliases=("pitch_circle_diameter",)),
    Quantity("flange_diameter", "D_o", "mm", "Diameter of the cover", aliases=("outside_diameter",)),
    Quantity("spacing", "s", "mm", "Spacing of the studs", aliases=("circumferential_pitch",)),
    Quantity("min_spacing", "s_min", "mm", "Least usual spacing"),
    Quantity("max_spacing", "s_max", "mm", "Greatest spacing for a tight joint"),
    Quantity("cover_moment", "M", "N*mm", "Moment across the cover"),
    size("cover_thickness", "t_1", "Cover thickness"),
]

OPTIONS = [_threads.ON_THE_CORE]

_RULE = "A rule of thumb; unverified."

RULES = [
    Relation("P = pi*D^2*p_i/4"),
    Relation("F = P/n", weight=0.5),
    *on_section(Relation("sigma_t = F/{A}", weight=2)),
    Relation("n_s = sigma_y/sigma_t"),
    *_threads.RELATIONS,
    Relation("s = pi*D_p/n"),
    Relation("M = 0.053*P*D_p", why="Half the cover is bent about a diameter."),
    *_threads.ASSUMPTIONS,
    Handbook("t = D/2*(sqrt((sigma_w + p_i)/(sigma_w - p_i)) - 1)", why="By Lamé's equation.", weight=1.5),
    Assume("d_1 = d + 1[mm]", why="For clearance.", weight=0.25),
    Handbook("D_p = D + 2*t + 3*d_1", why="To leave room for the nuts."),
    Handbook("D_o = D_p + 3*d_1", weight=0.5),
    Handbook("s_min = 20*sqrt(d_1)", why=_RULE, holds_in={"s_min": "mm", "d_1": "mm"}, weight=0.5),
    Handbook("s_max = 30*sqrt(d_1)", why=_RULE, holds_in={"s_max": "mm", "d_1": "mm"}, weight=0.5),
    Handbook("t_1 = sqrt(6*M/(sigma_w*(D_o - 2*d_1)))", why="In bending, through two holes.", weight=1.5),
]

_USUAL_STUD_MM = 24


def design(sheet: Worksheet) -> None:
    """The studs, their spacing, and the cover."""
    sheet.section("Load on the cover")
    sheet.find("load")
    if sheet.has("bolts"):
        _threads.choose_size(sheet, ("stress", "factor_of_safety"))
    else:
        sheet.section("Number of studs")
        sheet.decide("diameter", _USUAL_STUD_MM, "A usual size for a cylinder cover; the spacing will test it.")
        sheet.adopt("bolts")
        sheet.report("diameter", "bolts")
    if not sheet.can_find("spacing"):
        return
    sheet.section("Spacing")
    if not sheet.has("bolt_circle_diameter"):
        sheet.adopt("wall_thickness")
    sheet.report("bolt_circle_diameter", "spacing")
    sheet.check("s <= s_max", "The joint will stay tight.", "The joint may leak: use more, smaller studs.")
    sheet.check("s >= s_min", "There is room for a spanner.", "The studs are closer than is usual.", decisive=False)
    if sheet.has("cover_stress"):
        sheet.section("Cover")
        sheet.adopt("cover_thickness")
        sheet.report("flange_diameter", "cover_thickness")


TOPIC = Topic(
    "cylinder-cover",
    "Studs of a cylinder cover",
    QUANTITIES,
    RULES,
    OPTIONS,
    procedures={"design": design},
    about="Studs that share the pressure on a flat cover, with an allowable stress low enough to leave room for "
    "tightening. `design` finds their size if `bolts` is given, and otherwise their number. With the wall thickness "
    "or `cover_stress` it also checks their spacing, and with `cover_stress` it sizes the cover. See `bolted-joint` "
    "to count the preload and a gasket.",
)
