"""Miner's rule for a part that works at several levels of reversed stress."""

import re

from solver.engine import Assume, Handbook, Notice, Option, Quantity, Relation, Require, Rule, Topic
from solver.errors import InputError
from solver.topics._common import SPEED
from solver.topics._material import ULTIMATE_STRENGTH
from solver.topics._options import told_by_the_data
from solver.topics._sums import sum_over
from solver.topics.fatigue import _sn_line
from solver.topics.fatigue._marin import ENDURANCE_LIMIT
from solver.topics.fatigue._mean_stress import ENDURANCE_LEFT

QUANTITIES = [
    ULTIMATE_STRENGTH,
    ENDURANCE_LIMIT,
    *_sn_line.QUANTITIES,
    Quantity("damage", "D", "", "Damage done"),
    Quantity("damage_at_failure", "C", "", "Damage at failure", usual=(0.7, 2.2)),
    Quantity("block_cycles", "n_b", "", "Cycles at all levels"),
    Quantity("blocks", "B", "", "Repeats to failure", aliases=("repetitions",)),
    Quantity("life", "N", "", "Life in cycles", aliases=("total_life", "life_in_cycles")),
    Quantity("block_time", "t_b", "s", "Time for one block"),
    Quantity("remaining_cycles", "n_r", "", "Cycles left at level 1"),
    Quantity("damaged_endurance_limit", "S_e1", "MPa", "Endurance limit after level 1, by Miner"),
    Quantity("manson_endurance_limit", "S_e2", "MPa", "Endurance limit after level 1, by Manson"),
    SPEED,
    _sn_line.HOURS,
]


_CRITERION = Option(
    "criterion",
    "Mean stress",
    {"goodman": "by Goodman's line", "gerber": "by Gerber's parabola"},
    default="goodman",
    reason="It lies on the safe side of most tests.",
)
EXTENDED, HARMLESS = {"below_limit": "extended"}, {"below_limit": "harmless"}


def _level_quantities(i: int) -> list[Quantity]:
    return [
        Quantity(f"stress_{i}", f"sigma_{i}", "MPa", f"Stress at level {i}", usual=(30, 1500)),
        Quantity(f"life_{i}", f"N_{i}", "", f"Life at level {i}", usual=(1e3, 1e7)),
        Quantity(f"cycles_{i}", f"n_{i}", "", f"Cycles at level {i}"),
        Quantity(f"fraction_{i}", f"alpha_{i}", "", f"Share at level {i}", below=1),
        Quantity(f"max_stress_{i}", f"sigma_max{i}", "MPa", f"Greatest stress at level {i}"),
        Quantity(f"min_stress_{i}", f"sigma_min{i}", "MPa", f"Least stress at level {i}", above=None),
        Quantity(f"mean_stress_{i}", f"sigma_m{i}", "MPa", f"Mean stress at level {i}", above=None),
        Quantity(f"amplitude_{i}", f"sigma_a{i}", "MPa", f"Amplitude at level {i}", aliases=(f"stress_amplitude_{i}",)),
        Quantity(f"time_{i}", f"t_{i}", "s", f"Time at level {i}"),
        Quantity(f"speed_{i}", f"f_{i}", "rpm", f"Speed at level {i}"),
        Quantity(f"damage_rate_{i}", f"r_{i}", "", f"Damage in a cycle at level {i}", at_least=0, usual=(1e-7, 1e-3)),
    ]


def _level_rules(i: int) -> list[Rule]:
    return [
        Relation(f"sigma_{i} = a*N_{i}^b", weight=1.5),
        Relation(f"alpha_{i} = n_{i}/n_b", weight=0.5),
        Relation(f"sigma_m{i} = (sigma_max{i} + sigma_min{i})/2", weight=0.5),
        Relation(f"sigma_a{i} = (sigma_max{i} - sigma_min{i})/2", weight=0.5),
        *(
            Relation(
                f"sigma_{i} = sigma_a{i}/{ENDURANCE_LEFT[name].format(mean=f'max(sigma_m{i}, 0[MPa])')}",
                f"Equivalent reversed stress at level {i}",
                when={"criterion": name},
            )
            for name in _CRITERION.choices
        ),
        Relation(f"n_{i} = f_{i}*t_{i}", weight=0.5, when={"speeds": "several"}),
        Relation(f"n_{i} = n*t_{i}", weight=0.5, when={"speeds": "one"}),
        Handbook(f"r_{i} = (a/sigma_{i})^(1/b)", valid=f"sigma_{i} > S_e", weight=1.5, when=HARMLESS),
        Handbook(f"r_{i} = 0", why="It is within the endurance limit.", valid=f"sigma_{i} <= S_e", when=HARMLESS),
        Notice(
            f"sigma_{i} < S_e",
            f"Level {i} is below the endurance limit. The line is extended to it, which errs on the safe side.",
            when=EXTENDED,
        ),
        Require(f"sigma_{i} <= S_ut", f"a stress at level {i} above the ultimate strength breaks the part at once"),
        Notice(f"N_{i} < 999", f"Level {i} is low-cycle fatigue, for which the S-N line does not hold."),
    ]


def _rules(levels: range) -> list[Rule]:
    return [
        *(rule for i in levels for rule in _level_rules(i)),
        Relation(f"D = {sum_over('n_#/N_#', levels)}", why="Miner's rule.", weight=3, when=EXTENDED),
        Relation(f"C/N = {sum_over('alpha_#/N_#', levels)}", why="Miner's rule.", weight=3, when=EXTENDED),
        Relation(f"D = {sum_over('n_#*r_#', levels)}", why="Miner's rule.", weight=3, when=HARMLESS),
        Relation(f"C/N = {sum_over('alpha_#*r_#', levels)}", why="Miner's rule.", weight=3, when=HARMLESS),
        Relation(f"t_b = {sum_over('t_#', levels)}", weight=0.5),
        Relation("n_r = N_1 - n_1"),
        Relation("S_e1 = sigma_1*(1000000/n_r)^b", why="The damaged line is parallel to the first.", weight=2),
        Relation(
            "S_e2 = S_3*(sigma_1/S_3)^(3/log10(n_r/1000))",
            why="The damaged line meets the first at a thousand cycles.",
            weight=2,
        ),
        Relation(f"n_b = {sum_over('n_#', levels)}", weight=0.5),
        Relation("B = C/D"),
        Relation("N = B*n_b"),
        Relation("L_h = B*t_b"),
        Relation("N = n*L_h"),
        *_sn_line.RULES,
        Assume("S_e = 0.5*S_ut", why="For a polished steel specimen."),
        Assume("C = 1", why="Miner's value; tests give 0.7 to 2.2."),
        Handbook(f"alpha_{levels[-1]} = 1 - ({sum_over('alpha_#', levels[:-1])})", weight=0.5),
        Assume("D = C", why="The part runs until it fails.", unless=("B", "N", "L_h", "alpha_1")),
        Require(f"{sum_over('alpha_#', levels)} <= 1.01", "the shares cannot add up to more than the whole"),
        Notice("D > C", "The part fails before it completes these cycles."),
    ]


def for_layout(layout: tuple[str, ...]) -> Topic:
    match = re.fullmatch(r"([2-6]) levels", " ".join(layout))
    if not match:
        fix = "Write [2 levels], up to 6."
        raise InputError("the layout must be one line, the number of levels", fix, about=layout)
    levels = range(1, int(match[1]) + 1)
    quantities = [*(quantity for i in levels for quantity in _level_quantities(i)), *QUANTITIES]
    options = [
        _CRITERION,
        told_by_the_data(quantities, "below_limit", "A level below the endurance limit", {"harmless": ()}, "extended"),
        told_by_the_data(quantities, "speeds", "Speeds", {"several": [f"speed_{i}" for i in levels]}, "one"),
    ]
    return Topic(
        "cumulative-damage",
        "Cumulative damage by Miner's rule",
        quantities,
        _rules(levels),
        options,
        about="`layout: [3 levels]` says how many levels of stress there are, from 2 to 6. Each has a fully reversed "
        "stress, a cycle with a mean, or a life; and a number of cycles, a time, or a share of all cycles. Leave out "
        "one level's cycles to find what remains at it. A level below the endurance limit is read from the extended "
        "S-N line, unless `below_limit` is `harmless`. The order of the levels is ignored, except in the endurance "
        "limit that is left after level 1.",
        layout=layout,
        for_layout=for_layout,
    )


TOPIC = for_layout(("3 levels",))
