"""Flat fabric belts chosen from a maker's rating."""

from solver.engine import Assume, Handbook, Lookup, Option, Quantity, Relation, Table, Topic, Worksheet
from solver.topics.drives import _layout, _selection
from solver.topics.drives._flat_belts import ECONOMICAL_SPEED, WIDTH, economical_diameter

RATINGS = Table(__file__, "flat_ratings.csv")
LAP_FACTORS = Table(__file__, "flat_lap_factors.csv")

QUANTITIES = [
    *_selection.QUANTITIES,
    _layout.CENTRE_DISTANCE,
    _layout.LENGTH,
    Quantity(
        "lap_factor", "k_theta", "", "Lap factor", aliases=("arc_factor", "arc_of_contact_factor"), usual=(0.8, 1.7)
    ),
    Quantity("pulley_factor", "k_d", "", "Small pulley factor", at_most=1, usual=(0.5, 1)),
    Quantity("corrected_power", "P_k", "kW", "Corrected power"),
    Quantity("rating", "R_0", "kW/mm", "Rating of one ply", aliases=("load_rating",), usual=(0.01, 0.04)),
    Quantity("rated_velocity", "v_0", "m/s", "Speed at which it is rated", usual=(5, 10)),
    Quantity("corrected_rating", "R", "kW/mm", "Rating at the belt's speed", usual=(0.01, 0.1)),
    Quantity("ply_width", "S", "mm", "Width times plies needed", aliases=("width_times_plies",), usual=(75, 3000)),
    Quantity("belt_ply_width", "S_b", "mm", "Width times plies of the belt", usual=(75, 3000)),
    Quantity("plies", "z", "", "Number of plies", aliases=("number_of_plies",), whole=True, usual=(3, 8)),
    WIDTH,
    Quantity("shortening", "e", "percent", "Shortening for initial tension", below=10, usual=(0.5, 1.5)),
    Quantity("cut_length", "L_c", "mm", "Length to cut"),
]

OPTIONS = [
    _layout.DRIVE,
    Option(
        "belting",
        "Belting",
        {"hi-speed": "light duck (Hi-Speed)", "fort": "heavy duck (Fort)"},
        default="hi-speed",
        reason="It has the lower rating.",
    ),
    Option(
        "small_pulley",
        "A small pulley",
        {"ignored": "costs no rating", "stated": "lowers the rating"},
        default="ignored",
        reason="No factor is given for it.",
        implied_by={"stated": ("pulley_factor",)},
    ),
]

RULES = [
    *_selection.RULES,
    Relation("P_k = k_theta*P_d", when={"small_pulley": "ignored"}),
    Relation("P_k = k_theta*P_d/k_d", when={"small_pulley": "stated"}),
    Relation("R = R_0*v/v_0", why="The rating is in proportion to the speed.", weight=1.5),
    Relation("S = P_k/R", weight=1.5),
    Relation("P_c = b*z*R/(C_s*k_theta)", weight=1.5, when={"small_pulley": "ignored"}),
    Relation("P_c = b*z*R*k_d/(C_s*k_theta)", weight=1.5, when={"small_pulley": "stated"}),
    Relation("S_b = b*z"),
    Relation("L_c = L*(1 - e)"),
    Lookup("k_theta", LAP_FACTORS, by="theta", weight=1),
    Lookup("R_0", RATINGS, row={"belting": "belting"}),
    Assume("v_0 = 5.08[m/s]", why="Makers rate belts at 1000 feet a minute.", weight=0),
    Assume("C_s = 1", why="No service factor is given.", allowed=(1, 1.5)),
    Handbook("b = S/z", reversible=True),
    Assume("z = 4", why="A common belt.", allowed=(3, 6)),
    Assume("e = 1.5[%]", why="Usual for three plies; unverified.", valid="z <= 3"),
    Assume("e = 1[%]", why="Usual for four to six plies; unverified.", valid="3 < z <= 6"),
    Assume("e = 0.5[%]", why="Usual for more than six plies; unverified.", valid="z > 6"),
]


def design(sheet: Worksheet) -> None:
    """The pulleys, and the plies, width and length of the belt."""
    sheet.section("Pulleys")
    if not _selection.fixes_a_pulley(sheet):
        diameter = economical_diameter(sheet)
        nearest = min(_selection.STANDARD_PULLEYS, key=lambda size: abs(size - diameter))
        why = f"This standard pulley runs the belt nearest to {ECONOMICAL_SPEED} m/s."
        sheet.decide("driver_diameter", nearest, why)
        sheet.report("driver_diameter")
    _selection.size_pulleys(sheet)
    sheet.section("Power and rating")
    sheet.find("design_power", "corrected_power", "corrected_rating")
    sheet.section("Belt")
    sheet.find("ply_width", "plies")
    sheet.adopt("width", "S_b >= S")
    sheet.report("plies", "width", *(["length"] if sheet.states("centre_distance") else []))
    if sheet.states("width"):
        sheet.check("S_b >= S", "The belt carries the power.", "The belt is overloaded.")


TOPIC = Topic(
    "flat-belt-selection",
    "Selection of a flat belt",
    QUANTITIES,
    RULES,
    OPTIONS,
    procedures={"design": design},
    about="A fabric belt sized from a maker's rating for each millimetre of each ply; use `flat-belt` to work from "
    "tensions. The service factor is also called the load correction factor. A rating that holds at 10 m/s needs "
    "`rated_velocity: 10 m/s`. `choose: {driven_diameter: standard}` rounds a pulley. Makers stock different widths "
    "for each number of plies: choose `width` to follow your catalogue.",
)
