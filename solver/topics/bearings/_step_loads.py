"""The equivalent load in each step of a duty cycle, from its radial and axial loads."""

from solver.engine import Handbook, Lookup, Option, Quantity, Relation, Rule
from solver.topics.bearings._duty_cycle import STEPS
from solver.topics.bearings._equivalent_load import THRUST_FACTORS

QUANTITIES = [
    quantity
    for i in STEPS
    for quantity in (
        Quantity(f"radial_load_{i}", f"F_r{i}", "N", f"Radial load in step {i}", at_least=0),
        Quantity(f"axial_load_{i}", f"F_a{i}", "N", f"Axial load in step {i}", at_least=0),
        Quantity(f"radial_factor_{i}", f"X_{i}", "", f"Radial factor, step {i}", at_least=0),
        Quantity(f"thrust_factor_{i}", f"Y_{i}", "", f"Thrust factor, step {i}", at_least=0),
        Quantity(f"static_ratio_{i}", f"q_0{i}", "", f"Thrust over static rating, step {i}", at_least=0),
        Quantity(f"limiting_ratio_{i}", f"e_{i}", "", f"Limit of the load ratio, step {i}"),
    )
]

OPTIONS = [
    Option(
        "step_factors",
        "Factors X and Y in the cycle",
        {"common": "the same in every step", "own": "found for each step"},
        implied_by={"common": ("radial_factor", "thrust_factor"), "own": tuple(f"axial_load_{i}" for i in STEPS)},
    )
]

COMMON, OWN = {"step_factors": "common"}, {"step_factors": "own"}


def _of_step(i: int) -> list[Rule]:
    small, large = (f"F_a{i} {sign} e_{i}*V*F_r{i}" for sign in ("<=", ">"))
    return [
        Relation(f"q_0{i} = F_a{i}/C_0", weight=0.25, when=OWN),
        Handbook(f"P_{i} = V*F_r{i}", weight=0.25, unless=(f"F_a{i}",), reversible=True),
        Handbook(f"P_{i} = X*V*F_r{i} + Y*F_a{i}", reversible=True, when=COMMON),
        Handbook(f"P_{i} = X_{i}*V*F_r{i} + Y_{i}*F_a{i}", reversible=True, when=OWN),
        Handbook(f"X_{i} = 1", why="The thrust is small enough to ignore.", valid=small, weight=0.25, when=OWN),
        Handbook(f"X_{i} = 0.56", why="The thrust counts.", valid=large, weight=0.25, when=OWN),
        Handbook(f"Y_{i} = 0", valid=small, weight=0.25, when=OWN),
        *(
            Lookup(
                f"{column}_{i}",
                table,
                column=column,
                by=f"q_0{i}",
                by_column="F_a/C_0",
                hold_ends=True,
                weight=0.25,
                when=OWN | {"factor_table": name},
            )
            for name, table in THRUST_FACTORS.items()
            for column in ("e", "Y")
        ),
    ]


RULES = [rule for i in STEPS for rule in _of_step(i)]
