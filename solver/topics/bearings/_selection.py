"""The catalogue of deep-groove ball bearings, and the choice of one that will last."""

from solver.engine import Lookup, Option, Quantity, Relation, Table, Worksheet
from solver.errors import InputError, listed

CATALOGUE = Table(__file__, "deep_groove_bearings.csv")

QUANTITIES = [
    Quantity("shaft_diameter", "d_s", "mm", "Shaft diameter"),
    Quantity("bore", "d", "mm", "Bore"),
    Quantity("outer_diameter", "D", "mm", "Outside diameter", aliases=("outside_diameter",)),
    Quantity("width", "B", "mm", "Width"),
    Quantity("listed_rating", "C_cat", "kN", "Listed dynamic rating"),
    Quantity("expected_life_hours", "L_e", "hour", "Life to be expected"),
]

OPTIONS = [
    Option("series", "Series", CATALOGUE.choices("series")),
    Option("bearing", "Bearing", CATALOGUE.choices("bearing"), aliases=("designation",)),
    Option("selected_bearing", "Bearing selected", CATALOGUE.choices("bearing")),
]

RULES = [
    Relation("L_e = L_h*(C_cat/C)^k", weight=0.5),
    *(
        Lookup(symbol, CATALOGUE, column=column, row={"bearing": option}, weight=0.25)
        for option, rating in (("bearing", "C"), ("selected_bearing", "C_cat"))
        for symbol, column in ((rating, "C"), ("C_0", "C_0"), ("d", "d"), ("D", "D"), ("B", "B"))
    ),
]


def select(sheet: Worksheet) -> None:
    """A deep-groove ball bearing from the catalogue."""
    if sheet.option("bearing_type") not in ("", "ball"):
        cause = "the catalogue holds deep-groove ball bearings only"
        raise InputError(cause, "Ask for dynamic_rating instead.", about=["bearing_type"])
    for name in ("bearing", "dynamic_rating", "static_rating"):
        if sheet.states(name):
            fix = "Remove it. To check one bearing, name it as selected_bearing under choose:."
            raise InputError(f"{name} is given, but the bearing is still to be selected", fix, about=[name])
    sheet.section("Life and load")
    sheet.find("life")
    if sheet.states("reliability") or sheet.states("system_reliability"):
        sheet.find("rating_life")
    sheet.find("life_exponent", "service_factor")
    if sheet.can_find("dynamic_rating") and not sheet.states("selected_bearing"):
        sheet.find("dynamic_rating")
    else:
        sheet.find_if_possible("load_ratio")
    sheet.section("Selection")
    if not sheet.try_sizes("selected_bearing", _lasts, _candidates(sheet)):
        loads = [name for name in ("radial_load", "axial_load", "equivalent_load", "life") if sheet.has(name)]
        sheet.no_design(
            "no catalogue bearing of that bore and series lasts long enough",
            "Use a larger shaft, a heavier series or a roller bearing.",
            *loads,
        )
    sheet.section("The bearing")
    sheet.report("selected_bearing", "equivalent_load", "dynamic_rating", "listed_rating")
    sheet.report("bore", "outer_diameter", "width")
    sheet.find_if_possible("expected_life_hours")


def _candidates(sheet: Worksheet) -> list[str]:
    """Lightest first: each series at the bore that fits the shaft, or else each bore of one series."""
    size = next((name for name in ("bore", "shaft_diameter") if sheet.states(name)), None)
    if size is None and not sheet.states("selected_bearing"):
        sheet.decide("series", "62", "No shaft size is given, so the light series is searched.", weight=0)
    series = sheet.option("series")
    rows = [row for row in CATALOGUE.rows if series in ("", row["series"])]
    if size is not None:
        wanted = sheet.find(size)
        bore = min((float(row["d"]) for row in rows if float(row["d"]) > wanted - 1e-6), default=None)
        if bore is None or (size == "bore" and bore > wanted + 1e-6):
            fix = "Bores run from 10 to 100 mm. Give shaft_diameter to take the next one up."
            sheet.no_design(f"the catalogue has no bore of {sheet.printed(size)}", fix, size)
        rows = [row for row in rows if float(row["d"]) == bore]
        if sheet.states("selected_bearing") and sheet.option("selected_bearing") not in (r["bearing"] for r in rows):
            fix = f"Choose {listed((row['bearing'] for row in rows), 'or')}."
            raise InputError("the chosen bearing does not fit the shaft", fix, about=["selected_bearing"])
    return [row["bearing"] for row in rows]


def _lasts(sheet: Worksheet) -> bool:
    sheet.find("dynamic_rating")
    return sheet.check("C_cat >= C", "The bearing will last.", "Its rating is too low.")
