"""The materials of a pinion and its gear, and what a question says of them."""

from solver.engine import Option, Table, Worksheet
from solver.errors import InputError, listed
from solver.topics.gears._pair import WHEELS

MATERIALS = Table(__file__, "tooth_materials.csv")
GRADED = tuple(row["material"] for row in MATERIALS.rows if row["sigma_0"])
"""Those that are named closely enough to have a static stress."""
COMMON_STRENGTHS = ("allowable_stress", "ultimate_strength", "material_stress")
HARDNESS_DATA = ("hardness", "pinion_hardness", "gear_hardness", "surface_endurance_limit", "load_stress_factor")

OPTIONS = [
    Option("material", "Material of both wheels", MATERIALS.choices("material")),
    *(
        Option(f"{wheel}_material", f"Material of the {wheel}", MATERIALS.choices("material"))
        for wheel in WHEELS.values()
    ),
]


def of_each_wheel(sheet: Worksheet) -> list[str]:
    """The pinion's material and the gear's; "" where none is named."""
    return [sheet.option(f"{wheel}_material") or sheet.option("material") for wheel in WHEELS.values()]


def hardness_is_given(sheet: Worksheet) -> bool:
    return any(map(sheet.states, HARDNESS_DATA))


def are_alike(sheet: Worksheet) -> bool:
    if sheet.states("allowable_stress") or sheet.states("ultimate_strength"):
        return True
    named = (f"{wheel}_{datum}" for wheel in WHEELS.values() for datum in ("stress", "ultimate_strength", "material"))
    return not any(map(sheet.states, named))


def require_stresses(sheet: Worksheet) -> None:
    """A material named without its grade has no tabulated stress, and must not borrow that of the other wheel."""
    if any(map(sheet.states, (*COMMON_STRENGTHS, "beam_strength"))):
        return
    for prefix in ("",) if are_alike(sheet) else ("pinion_", "gear_"):
        option, stress = f"{prefix}material", f"{prefix or 'allowable_'}stress"
        if sheet.states(option) and not (sheet.states(stress) or sheet.states(f"{prefix}ultimate_strength")):
            material = sheet.scratch().option(option)
            if material not in GRADED:
                grades = listed([grade for grade in GRADED if grade.startswith(material)], "or")
                cause = f"too little data: the strength of {material} depends on its grade"
                raise InputError(cause, f"Give {stress}, or name a grade such as {grades}.", about=[option])


def choose_if_none_is_given(sheet: Worksheet) -> None:
    if are_alike(sheet) and not any(map(sheet.states, (*COMMON_STRENGTHS, "material"))):
        sheet.decide("material", "steel C40", "None is given, and this is a common gear steel.")
