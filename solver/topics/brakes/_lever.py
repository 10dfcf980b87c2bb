"""The rectangular section of a lever that carries one block, or pulls one end of a band."""

from solver.engine import WHOLE_MILLIMETRES, Assume, Handbook, Quantity, Relation, Worksheet

QUANTITIES = [
    Quantity("lever_moment", "M_l", "N*m", "Moment on the lever"),
    Quantity("lever_stress", "sigma_l", "MPa", "Stress in the lever", usual=(30, 200), limit="max"),
    Quantity("lever_thickness", "t_l", "mm", "Lever thickness", usual=(5, 60), sizes=WHOLE_MILLIMETRES),
    Quantity(
        "lever_depth", "h_l", "mm", "Lever depth", aliases=("lever_width",), usual=(15, 200), sizes=WHOLE_MILLIMETRES
    ),
    Quantity("lever_depth_ratio", "k_l", "", "Lever depth over thickness", usual=(1.5, 5)),
]

RULES = [
    Relation("sigma_l = 6*M_l/(t_l*h_l^2)", weight=1.5),
    Relation("h_l = k_l*t_l", weight=0.5),
    Handbook("M_l = F*(l - a)", why="Where the brake loads the lever.", valid="F*(l - a) > 0[N*m]"),
    Assume("k_l = 2", why="A usual proportion.", allowed=(2, 4), unless=("t_l", "h_l")),
]


def design(sheet: Worksheet) -> None:
    """Size the lever, if a stress is stated for it."""
    if sheet.states("lever_stress"):
        sheet.section("Section of the lever")
        sheet.adopt("lever_depth" if sheet.has("lever_thickness") else "lever_thickness")
        sheet.report("lever_thickness", "lever_depth")
        sheet.check_limit("lever_stress", "The lever is strong enough.", "The lever is overstressed.")
