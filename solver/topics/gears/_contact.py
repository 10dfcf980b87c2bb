"""How involute teeth meet: the path of contact, the contact ratio and sliding."""

from solver.engine import Notice, Quantity, Relation
from solver.engine.rules import Rule, Settings
from solver.topics.gears._pair import WHEELS

QUANTITIES = [
    *(
        Quantity(f"{wheel}_base_diameter", f"d_b{k}", "mm", f"{wheel.capitalize()} base diameter")
        for k, wheel in WHEELS.items()
    ),
    Quantity("base_pitch", "p_b", "mm", "Base pitch"),
    Quantity("path_of_approach", "g_a", "mm", "Path of approach"),
    Quantity("path_of_recess", "g_r", "mm", "Path of recess"),
    Quantity("path_of_contact", "g", "mm", "Path of contact", aliases=("length_of_action",)),
    Quantity("arc_of_contact", "l_c", "mm", "Arc of contact"),
    Quantity("arc_of_approach", "l_a", "mm", "Arc of approach"),
    Quantity("arc_of_recess", "l_r", "mm", "Arc of recess"),
    Quantity("angle_of_approach", "theta_a", "deg", "Angle of approach, pinion"),
    Quantity("angle_of_recess", "theta_r", "deg", "Angle of recess, pinion"),
    Quantity("contact_ratio", "epsilon", "", "Contact ratio", usual=(1, 2.6)),
    Quantity("angle_of_action", "theta_1", "deg", "Angle of action, pinion"),
    Quantity("gear_angle_of_action", "theta_2", "deg", "Angle of action, gear"),
    Quantity("sliding_at_engagement", "v_a", "m/s", "Sliding speed at engagement"),
    Quantity("sliding_at_disengagement", "v_r", "m/s", "Sliding speed at release"),
    Quantity("max_sliding_velocity", "v_s", "m/s", "Greatest sliding speed"),
    Quantity("sliding_ratio_at_engagement", "s_a", "", "Sliding over rolling, engagement"),
    Quantity("sliding_ratio_at_disengagement", "s_r", "", "Sliding over rolling, release"),
    *(Quantity(f"{wheel}_addendum", f"h_a{k}", "mm", f"Addendum of the {wheel}") for k, wheel in WHEELS.items()),
]


def rules(alpha: str, pitch: str, external: Settings) -> list[Rule]:
    """In the transverse plane, with the pinion driving. `external` is the condition for an external mesh."""

    def path(k: int) -> str:
        return f"(sqrt(d_a{k}^2 - d_b{k}^2) - d_{k}*sin({alpha}))/2"

    return [
        *(Relation(f"d_b{k} = d_{k}*cos({alpha})", weight=0.5) for k in WHEELS),
        Relation(f"p_b = {pitch}*cos({alpha})", weight=0.5),
        Relation(f"g_a = {path(2)}", why="The pinion drives.", weight=2, when=external),
        Relation(f"g_r = {path(1)}", weight=2),
        Relation("g = g_a + g_r"),
        Relation(f"l_c = g/cos({alpha})"),
        Relation(f"epsilon = l_c/{pitch}"),
        *(Relation(f"theta_{k} = 360°*l_c/(pi*d_{k})") for k in WHEELS),
        Relation("v_a = 2*pi*(n_1 + n_2)*g_a", when=external),
        Relation("v_r = 2*pi*(n_1 + n_2)*g_r", when=external),
        *(Relation(f"l_{part} = g_{part}/cos({alpha})") for part in "ar"),
        *(Relation(f"theta_{part} = 360°*l_{part}/(pi*d_1)") for part in "ar"),
        *(Relation(f"s_{part} = 2*g_{part}*(1/d_1 + 1/d_2)", when=external) for part in "ar"),
        Relation("d_a1 = d_1 + 2*h_a1", weight=0.5),
        Relation("d_a2 = d_2 + 2*h_a2", weight=0.5, when=external),
        Relation("v_s = max(v_a, v_r)", weight=0.5),
        Notice("epsilon < 1.2", "With so low a contact ratio the teeth will not run smoothly."),
    ]
