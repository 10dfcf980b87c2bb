"""V-belts chosen from a catalogue or a data handbook."""

from dataclasses import replace

from solver.engine import (
    WHOLE_NUMBERS,
    Assume,
    Handbook,
    Lookup,
    Notice,
    Option,
    Quantity,
    Relation,
    Table,
    Topic,
    Worksheet,
)
from solver.topics._series import SeriesWhere
from solver.topics.drives import _layout, _selection
from solver.topics.drives._v_belts import BY_SECTION, LAP_FACTOR, SECTIONS, choose_section

RATINGS = Table(__file__, "v_ratings.csv")
LENGTHS = Table(__file__, "v_lengths.csv")
DIAMETER_FACTORS = Table(__file__, "v_diameter_factors.csv")
FURTHEST_FROM_A_STANDARD_LENGTH = 0.15

QUANTITIES = [
    # First, so that it is the aim that gives way when the length is rounded.
    replace(_layout.CENTRE_DISTANCE, limit="target"),
    *_selection.QUANTITIES,
    replace(
        _layout.LENGTH,
        title="Pitch length",
        aliases=("belt_length", "pitch_length"),
        usual=(600, 17000),
        sizes=SeriesWhere(LENGTHS, "L", "standard length", cells={"series": "iso"}),
        rounding="nearest",
    ),
    Quantity("inside_length", "L_i", "mm", "Inside length", usual=(600, 17000)),
    Quantity("length_allowance", "Delta_L", "mm", "Length allowance", usual=(30, 120)),
    Quantity("free_length", "X", "mm", "Length less the arcs", usual=(300, 12000)),
    Quantity("rated_length", "L_0", "mm", "Rated length", usual=(1500, 7500)),
    Quantity("least_pulley", "d_min", "mm", "Least pulley for the section", usual=(75, 500)),
    Quantity("diameter_ratio", "u", "", "Larger over smaller pulley", at_least=1, usual=(1, 8)),
    Quantity(
        "diameter_factor", "k_d", "", "Small-diameter factor", aliases=("small_diameter_factor",), usual=(1, 1.14)
    ),
    Quantity("equivalent_diameter", "d_e", "mm", "Equivalent pitch diameter", usual=(75, 700)),
    Quantity("equivalent_diameter_limit", "d_max", "mm", "Greatest equivalent diameter", usual=(125, 700)),
    Quantity("basic_rating", "P_b", "kW", "Basic rating of one belt", usual=(0.2, 100)),
    Quantity("additional_rating", "P_a", "kW", "Addition for the speed ratio", at_least=0, usual=(0, 6)),
    Quantity("rating", "P_r", "kW", "Rating of one belt", aliases=("rated_power", "power_rating"), usual=(0.2, 100)),
    Quantity("length_factor", "k_L", "", "Length factor", aliases=("length_correction_factor",), usual=(0.75, 1.25)),
    Quantity(
        "lap_factor", "k_theta", "", "Lap factor", aliases=("arc_factor", "arc_of_contact_factor"), usual=(0.65, 1)
    ),
    Quantity(
        "power_per_belt", "P_1", "kW", "Corrected rating of one belt", aliases=("corrected_rating",), usual=(0.2, 100)
    ),
    Quantity("belts", "z", "", "Number of belts", aliases=("number_of_belts",), usual=(1, 30), sizes=WHOLE_NUMBERS),
    Quantity("total_rating", "P_t", "kW", "Corrected rating of all the belts"),
    Quantity("factor_of_safety", "n_s", "", "Capacity over the power", usual=(1, 3)),
    Quantity("top_width", "w", "mm", "Top width", usual=(8, 40)),
    Quantity("thickness", "t", "mm", "Belt thickness", usual=(5, 25)),
    Quantity("groove_pitch", "p", "mm", "Pitch of the grooves", usual=(12, 45)),
    Quantity("edge", "f", "mm", "From the last groove to the edge", usual=(8, 30)),
    Quantity("face_width", "B", "mm", "Width of the pulleys", aliases=("pulley_width",)),
]

OPTIONS = [
    Option("section", "Section", SECTIONS.choices("section"), aliases=("belt_section", "belt_type")),
    Option(
        "lengths",
        "Standard lengths",
        {"inch": "the series of IS 2494, in whole inches inside", "iso": "the ISO series"},
        default="inch",
        reason="The data handbooks list these.",
    ),
    Option(
        "large_pulley_credit",
        "Equivalent diameter",
        {"capped": "kept within the handbook's greatest", "full": "taken in full"},
        default="capped",
        reason="The formula is given for no larger pulley, and this errs on the safe side.",
    ),
]

RULES = [
    *(replace(rule, when={}) for rule in _selection.RULES if rule.applies(_layout.OPEN)),
    Relation("L_i = L - Delta_L", weight=0.5),
    Relation("X = L - pi*(d_1 + d_2)/2", weight=0.5),
    Relation("C = (X + sqrt(X^2 - 2*(d_2 - d_1)^2))/4", weight=2),
    Relation("P_r = P_b + P_a", weight=0.5),
    Relation("P_1 = P_r*k_L*k_theta", weight=1.5),
    Relation("P_c = z*P_1/C_s", weight=1.5),
    Relation("P_t = z*P_1", weight=1.5),
    Relation("n_s = P_c/P"),
    Relation("B = (z - 1)*p + 2*f"),
    *(
        Lookup(symbol, RATINGS, row=BY_SECTION, weight=0.25)
        for symbol in ("Delta_L", "L_0", "d_min", "d_max", "p", "f")
    ),
    *(Lookup(symbol, SECTIONS, row=BY_SECTION, weight=0.25) for symbol in ("w", "t")),
    Handbook("u = max(d_2/d_1, d_1/d_2)", weight=0.25),
    Lookup("k_d", DIAMETER_FACTORS, by="u", how="down"),
    Handbook("d_e = min(k_d*min(d_1, d_2), d_max)", when={"large_pulley_credit": "capped"}),
    Handbook("d_e = k_d*min(d_1, d_2)", when={"large_pulley_credit": "full"}),
    Assume("P_a = 0[kW]", why="None is given.", unless=("P_r",), weight=0),
    *(
        Handbook(
            f"P_r = v*({row['a']}/v^0.09 - {row['b']}/d_e - {row['c']}*v^2/10000)",
            why=f"The data handbooks' formula for section {row['section']}, from memory; unverified.",
            holds_in={"P_r": "kW", "v": "m/s", "d_e": "mm"},
            unless=("P_b",),
            weight=2,
            when={"section": row["section"]},
        )
        for row in RATINGS.rows
    ),
    LAP_FACTOR,
    Handbook("k_L = 1 + 0.5*log10(L/L_0)", why="A fit to the makers' tables; unverified."),
    Assume("C_s = 1", why="No service factor is given.", allowed=(1, 1.4)),
    Handbook("z = P_d/P_1", reversible=True, weight=2),
    Notice("v > 25[m/s]", "The belts run faster than the usual limit of 25 m/s."),
]


def design(sheet: Worksheet) -> None:
    """The section, the pulleys, the length and the number of belts."""
    sheet.section("Section and pulleys")
    sheet.find("design_power")
    if not sheet.states("section") and not sheet.states("rating") and not sheet.states("basic_rating"):
        choose_section(sheet, "design_power")
    _choose_pulleys(sheet)
    standard_length(sheet)
    sheet.section("One belt")
    sheet.find("rating", "lap_factor", "length_factor", "power_per_belt")
    sheet.section("Number of belts")
    sheet.adopt("belts", "P_t >= P_d")
    sheet.report("belts")
    if sheet.states("belts"):
        sheet.check("P_t >= P_d", "The belts carry the power.", "The belts are overloaded.")


def _choose_pulleys(sheet: Worksheet) -> None:
    if not _selection.fixes_a_pulley(sheet):
        smaller = "driver_diameter" if sheet.find("ratio") >= 1 else "driven_diameter"
        least = sheet.find("least_pulley")
        diameter = min(size for size in _selection.STANDARD_PULLEYS if size >= 1.25 * least)
        sheet.decide(smaller, diameter, "A standard pulley at least a quarter larger, for a longer life.")
        sheet.report(smaller)
    _selection.size_pulleys(sheet)
    if sheet.scratch().option("section"):
        smaller_pulley = min(sheet.find("driver_diameter"), sheet.find("driven_diameter"))
        if smaller_pulley < sheet.peek("least_pulley"):
            sheet.remark(
                "The smaller pulley is below the least for this section, which shortens the life of the belts."
            )


def standard_length(sheet: Worksheet) -> None:
    """A standard length, and the centre distance that it gives."""
    sheet.section("Length")
    if not sheet.states("length") and not sheet.can_find("length"):
        small, large = sorted((sheet.find("driver_diameter"), sheet.find("driven_diameter")))
        sheet.decide(
            "centre_distance", max(large, 0.75 * large + 1.25 * small), "A first guess, clear of both pulleys."
        )
    section = sheet.scratch().option("section")
    if sheet.states("length") or sheet.states("inside_length"):
        sheet.adopt("length")
    elif section:
        sizes = SeriesWhere(
            LENGTHS, "L", "standard length", cells={"series": sheet.option("lengths"), "section": section}
        )
        needed = sheet.peek("length") / 1000
        if min(abs(size / needed - 1) for size in sizes.values) > FURTHEST_FROM_A_STANDARD_LENGTH:
            why = f"no standard belt of section {section} is near the length needed"
            sheet.no_design(why, "Change the centre distance or the section, or set length under choose:.", "length")
        sheet.adopt("length", sizes=sizes)
    else:
        sheet.find("length")
        sheet.remark("No section is given, so the length is not rounded to a standard one.")
    sheet.report("length", *(["inside_length"] if section else []), "centre_distance")


TOPIC = Topic(
    "v-belt-selection",
    "Selection of V-belts",
    QUANTITIES,
    RULES,
    OPTIONS,
    procedures={"design": design, "standard_length": standard_length},
    about="An open V-belt drive sized from ratings; use `v-belt` to work from tensions. Give the `rating` and the "
    "factors that your book's tables show. Otherwise the rating comes from the data handbooks' formula, which gives "
    "less than modern catalogues, and the factors from fits to makers' tables. The length is rounded to the nearest "
    "standard one and the centre distance gives way; the lap is that at the corrected distance. `choose: "
    "{driven_diameter: standard}` rounds a pulley. Outside `design`, the number of belts is rounded up in a step of "
    "its own, which the other results do not use.",
)
