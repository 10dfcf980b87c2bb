"""ISO metric threads: their sections, and the choice of a standard size."""

from collections.abc import Callable, Sequence
from dataclasses import replace

from solver.engine import Assume, Lookup, Option, Quantity, Relation, Require, Rule, Series, Table, Worksheet

THREADS = Table(__file__, "metric_threads.csv")

QUANTITIES = [
    Quantity(
        "diameter",
        "d",
        "mm",
        "Nominal diameter",
        aliases=("nominal_diameter", "major_diameter", "size", "bolt_diameter"),
        usual=(4, 64),
        sizes=Series(THREADS, "d", "standard metric size"),
    ),
    Quantity("pitch", "p", "mm", "Pitch", aliases=("thread_pitch",), usual=(0.5, 6)),
    Quantity("pitch_diameter", "d_p", "mm", "Pitch diameter"),
    Quantity("core_diameter", "d_c", "mm", "Core diameter", aliases=("minor_diameter", "root_diameter")),
    Quantity("core_ratio", "k_c", "", "Core over nominal diameter", below=1, usual=(0.75, 0.9)),
    Quantity("stress_area", "A_t", "mm^2", "Stress area", aliases=("tensile_stress_area",)),
    Quantity("core_area", "A_c", "mm^2", "Core area", aliases=("root_area",)),
    Quantity("shank_area", "A_d", "mm^2", "Shank area", aliases=("major_area",)),
]

_AREAS = {"A_t": ("stress-area",), "A_c": ("core", "core-rule"), "A_d": ("shank",)}
_SIZED_BY = {"stress-area": "stress_area", "shank": "shank_area"}

ON_THE_STRESS_AREA = Option(
    "section",
    "Section under load",
    {
        "stress-area": "the stress area",
        "core": "the core",
        "core-rule": "the core, in proportion to the bolt",
        "shank": "the plain shank",
    },
    default="stress-area",
    reason="A threaded rod is as strong as a plain one of this area.",
    implied_by={"core-rule": ("core_ratio",), "stress-area": ("stress_area",), "core": ("core_area", "core_diameter")},
)
ON_THE_CORE = replace(
    ON_THE_STRESS_AREA,
    default="core",
    reason="It is the least section of the bolt.",
    implied_by={"core-rule": ("core_ratio",), "stress-area": ("stress_area",), "shank": ("shank_area",)},
)

BY_RULE = {"section": "core-rule"}

RELATIONS: list[Rule] = [
    Relation("d_p = d - 0.6495*p", weight=0.5),
    Relation("d_c = d - 1.2269*p", weight=0.5, when={"section": ("stress-area", "core", "shank")}),
    Relation("d_c = k_c*d", when=BY_RULE),
    Relation("A_t = pi/4*((d_p + d_c)/2)^2", weight=1.5),
    Relation("A_c = pi*d_c^2/4"),
    Relation("A_d = pi*d^2/4"),
    Require("d > 1.2269*p", "the thread must leave a core"),
]
ASSUMPTIONS: list[Rule] = [
    Assume("k_c = 0.8", why="A rule of thumb for a coarse thread; unverified.", allowed=(0.8, 0.85), when=BY_RULE),
    Lookup("p", THREADS, by="d", how="up"),
]


def on_section(rule: Relation) -> list[Relation]:
    """The rule for each section that may carry the load, which is `{A}` in its formula."""
    return [
        replace(rule, text=str(rule.text).format(A=area), when={**rule.when, "section": sections})
        for area, sections in _AREAS.items()
    ]


def area_symbol(sheet: Worksheet) -> str:
    return next(area for area, sections in _AREAS.items() if sheet.option("section") in sections)


def choose_size(sheet: Worksheet, limits: Sequence[str], load_is_fixed: bool = True) -> None:
    """The smallest standard bolt that keeps within the first of the `limits` that the question states.

    The load is not fixed where it depends on the size, as a preload may. Sizes are then tried with no estimate first.
    """
    limit = next(filter(sheet.states, limits), limits[-1])
    sheet.section("Section needed")
    section = sheet.option("section")
    if load_is_fixed and not sheet.has("diameter"):
        sheet.least(_SIZED_BY.get(section, "core_diameter"))
    elif not sheet.has("diameter"):
        sheet.find(limit)
    try_threads(
        sheet,
        lambda trial: trial.check_limit(limit, "The bolt is strong enough.", "The bolt is overstressed."),
        load_is_fixed,
    )


def try_threads(sheet: Worksheet, is_strong_enough: Callable[[Worksheet], bool], section_is_known: bool = True) -> None:
    if sheet.has("diameter"):
        is_strong_enough(sheet)
    else:
        sheet.section("Standard size")
        why = "The smallest standard size with that section." if section_is_known else ""
        if not sheet.try_sizes("diameter", is_strong_enough, why=why, rejections_shown=0 if section_is_known else 1):
            sheet.no_design("the largest bolt in the table is overstressed", "Use more bolts.", "load")
    sheet.report("diameter", "pitch")
