"""A pattern of welds under an inclined load, which is resolved downwards and away from the welds."""

from solver.engine import Assume, Option, Quantity, Relation, Rule
from solver.topics.welds._patterns import PATTERNS, Pattern

DIRECTION = Option(
    "direction",
    "Load acts",
    {"downwards": "downwards", "inclined": "at an angle"},
    default="downwards",
    reason="No angle is given.",
    implied_by={"inclined": ("load_angle",)},
)
DOWNWARDS, INCLINED = ({"direction": choice} for choice in DIRECTION.choices)
_TWISTED, _BENT = (INCLINED | {"loading": loading} for loading in ("torsion", "bending"))

_CORNERS = {"C": "top_right", "D": "bottom_right", "E": "bottom_left", "F": "top_left"}
_MISSING = {"angle": "D", "angle-reversed": "E", "circle": "CDEF"}

QUANTITIES = [
    Quantity("load_angle", "alpha", "deg", "Angle of the load from downwards", at_least=-90, at_most=90),
    Quantity("load_height", "y_P", "mm", "Load above the centroid", above=None),
    Quantity("downward_force", "f_y", "N/mm", "Direct force per length, down", at_least=0),
    Quantity("outward_force", "f_x", "N/mm", "Direct force per length, outwards", above=None),
    Quantity("normal_force", "f_n", "N/mm", "Greatest normal force per length", at_least=0),
    Quantity("force_per_radius", "k", "N/mm^2", "Twisting force per unit radius", at_least=0, usual=(0.1, 20)),
    *(
        Quantity(f"{corner}_force", f"f_{letter}", "N/mm", f"Resultant at the {corner.replace('_', ' ')}", at_least=0)
        for letter, corner in _CORNERS.items()
    ),
]


def _twisting(name: str, pattern: Pattern) -> list[Rule]:
    """The moment is clockwise, so it pushes the top outwards and the right downwards."""
    when = _TWISTED | {"pattern": name}
    letters = [letter for letter in _CORNERS if letter not in _MISSING.get(name, "")]
    if not letters:
        return [Relation("f = f_1 + f_2", why="Where the two act in line.", weight=2, when=when)]
    left, right = ("x_G", "(b - x_G)") if pattern.centroid[0] else ("b/2", "b/2")
    if name.endswith("reversed"):
        left, right = right, left
    top, bottom = ("y_G", "(d - y_G)") if pattern.centroid[1] else ("d/2", "d/2")
    if not pattern.centroid[1] and not pattern.far:
        down = f"(f_y + k*{right})" if pattern.near[0] else "f_y"
        why = "At the corner where the direct and twisting forces add."
        return [Relation(f"f = sqrt((abs(f_x) + k*d/2)^2 + {down}^2)", why=why, weight=2, when=when)]
    rules: list[Rule] = []
    for letter in letters:
        level, side = _CORNERS[letter].split("_")
        outwards = f"f_x + k*{top}" if level == "top" else f"f_x - k*{bottom}"
        down = f"(f_y + k*{right})" if side == "right" else f"(f_y - k*{left})"
        formula = f"f_{letter} = sqrt(({outwards})^2 + {down}^2)"
        rules.append(Relation(formula, weight=0.75, when=when))
    return [*rules, Relation(f"f = max({', '.join(f'f_{letter}' for letter in letters)})", weight=0.5, when=when)]


def _bending(name: str, pattern: Pattern) -> Relation:
    lopsided = "max(abs(M*y_G/I_u + f_x), abs(f_b - f_x))"
    return Relation(f"f_n = {lopsided if pattern.centroid[1] else 'f_b + abs(f_x)'}", when=_BENT | {"pattern": name})


RULES: list[Rule] = [
    Relation("M = P*(e*cos(alpha) + y_P*sin(alpha))", when=INCLINED | {"sets": "one"}),
    Relation("M = P*(e*cos(alpha) + y_P*sin(alpha))/2", why="On each of the two.", when=INCLINED | {"sets": "two"}),
    Relation("f_y = f_1*cos(alpha)", weight=0.5, when=INCLINED),
    Relation("f_x = f_1*sin(alpha)", weight=0.5, when=INCLINED),
    Relation("k = M/J_u", when=_TWISTED),
    *(rule for name, pattern in PATTERNS.items() for rule in (*_twisting(name, pattern), _bending(name, pattern))),
    Relation("f = sqrt((f_n/2)^2 + f_y^2)", weight=2, when=_BENT | {"combination": "max-shear"}),
    Relation("f = sqrt(f_n^2 + f_y^2)", weight=2, when=_BENT | {"combination": "vector"}),
    Relation("sigma_max = (f_n/2 + sqrt((f_n/2)^2 + f_y^2))/t", weight=2, when=_BENT),
    Assume("y_P = 0[mm]", why="The load is applied level with the centroid.", weight=0, when=INCLINED),
]
