"""Equal fasteners under an eccentric load in their own plane: direct shear, and shear that resists the moment."""

from collections import Counter
from collections.abc import Iterator, Sequence
from fractions import Fraction

from solver.engine import Assume, Option, Quantity, Relation, Require, Rule, Worksheet
from solver.topics.fastener_groups._layout import Group, read_group
from solver.topics.fastener_groups._places import Place, angle_to, farthest, most_loaded, places_in, times

Member = Quantity | Rule
DOWNWARDS, INCLINED = {"direction": "downwards"}, {"direction": "inclined"}

DIRECTION = Option(
    "direction",
    "Direction of the load",
    ("downwards", "inclined"),
    default="downwards",
    reason="No angle is given.",
    implied_by={"inclined": ("load_angle",)},
)

ABOUT = (
    "`layout:` is one line, such as `3 rows of 2`, `row of 4`, `column of 4`, `circle of 6` or `5 points`, or a "
    "picture of the rows from the top, such as `x x x / x . x`. Rows and pictures take `column_spacing` across and "
    "`row_spacing` down, or `spacing` for both. A circle takes `circle_diameter`, and has its first fastener on the "
    "load's side; `circle of 4 turned` has two astride that place. Points take `x_1`, `y_1` and so on from any origin, "
    "which is also that of `load_x` and `load_y`. Fasteners are numbered along each row from the top left. The load "
    "acts downwards at `eccentricity` to the right of the centroid, or at `overhang` beyond the last fastener; "
    "`load_angle` swings it towards the right, and `eccentricity` is then measured square to its line. Or place it by "
    "`load_x` and `load_y`, which without points are from the centroid. Mirror a figure whose load turns it "
    "anticlockwise. A `moment` alone is a pure couple. `secondary_force` is on the farthest fastener, and `max_force` "
    "is the greatest resultant."
)


def _length(name: str, symbol: str, title: str, *aliases: str) -> Quantity:
    return Quantity(name, symbol, "mm", title, aliases=aliases, usual=(15, 800))


def _coordinate(name: str, symbol: str, title: str) -> Quantity:
    return Quantity(name, symbol, "mm", title, above=None)


def _force(name: str, symbol: str, title: str, *aliases: str) -> Quantity:
    return Quantity(name, symbol, "N", title, aliases=aliases, at_least=0, usual=(300, 3e5))


def _squared(term: str) -> str:
    term = term.removeprefix("-")
    return f"{term}^2" if term.isidentifier() or term[0] == "(" else f"({term})^2"


def _plus(first: str, term: str) -> str:
    """`first`, plus the share of the moment at a distance of `term`."""
    if not term:
        return first
    return f"{first} {'-' if term[0] == '-' else '+'} C*{term.removeprefix('-')}".removeprefix(" + ").strip()


def _greatest(symbol: str, numbers: Sequence[int]) -> str:
    terms = ", ".join(f"{symbol}{number}" for number in numbers)
    return f"max({terms})" if numbers[1:] else terms


def _given_points(count: int) -> Iterator[Member]:
    """Where the fasteners and the load are, each from the question's own origin."""
    numbers = range(1, count + 1)
    for axis, way in (("x", "across"), ("y", "up")):
        yield from (_coordinate(f"{axis}_{at}", f"{axis}_{at}", f"Fastener {at}, {way}") for at in numbers)
        yield _coordinate(f"centroid_{axis}", f"{axis}_G", f"Centroid, {way}")
        yield _coordinate(f"load_{axis}", f"{axis}_P", f"Point of loading, {way}")
        yield Relation(f"{axis}_G = ({' + '.join(f'{axis}_{at}' for at in numbers)})/{count}")
    yield Relation("e = x_P - x_G", when=DOWNWARDS)
    yield Relation("e = (x_P - x_G)*cos(alpha) + (y_P - y_G)*sin(alpha)", when=INCLINED)


def _regular_pattern(group: Group, places: Sequence[Place]) -> Iterator[Member]:
    """The size of a circle or a lattice, and where the load is from its centroid."""
    if group.kind == "circle":
        yield _length("circle_diameter", "D", "Diameter of the circle", "pitch_circle_diameter")
        yield Relation("r_1 = D/2", weight=0.5)
    else:
        yield _length("spacing", "s", "Spacing")
        yield _length("column_spacing", "s_x", "Spacing across", "horizontal_spacing")
        yield _length("row_spacing", "s_y", "Spacing down", "vertical_spacing")
        yield from (Assume(f"s_{axis} = s", why="The one spacing given.", weight=0) for axis in "xy")
    nearest = max(zip(group.places(), places, strict=True), key=lambda pair: pair[0].real)[1]
    beyond = f"a + {nearest.x}" if nearest.x else "a"
    yield Quantity("overhang", "a", "mm", "Load beyond the fasteners", above=None, usual=(10, 2000))
    yield Relation(f"e = {beyond}", weight=0.5, when=DOWNWARDS)
    yield _coordinate("load_x", "x_P", "Load to the right of the centroid")
    yield _coordinate("load_y", "y_P", "Load above the centroid")
    yield Relation("e = x_P", weight=0, when=DOWNWARDS)
    yield Relation(f"x_P = {beyond}", weight=0.5, when=INCLINED)
    yield Relation("e = x_P*cos(alpha) + y_P*sin(alpha)", why="The arm square to the load.", when=INCLINED)
    yield Assume(
        "y_P = 0[mm]", why="The load is applied level with the centroid.", weight=0, unless=("e",), when=INCLINED
    )


def _radii(group: Group, places: Sequence[Place]) -> Iterator[Member]:
    off_centre = {at: place for at, place in enumerate(places, 1) if place.x or place.y}
    for at, (x, y, like) in off_centre.items():
        yield Quantity(f"radius_{at}", f"r_{at}", "mm", f"Radius to fastener {at}", at_least=0)
        if like != at:
            yield Relation(f"r_{at} = r_{like}", weight=0)
        elif group.kind != "circle":
            distance = f"sqrt({_squared(x)} + {_squared(y)})" if x and y else (x + y).removeprefix("-")
            yield Relation(f"r_{at} = {distance}", weight=0.5)
    counts = Counter(place.like for place in off_centre.values())
    yield Relation("J = " + " + ".join(times(Fraction(count), f"r_{at}^2") for at, count in counts.items()))
    yield Relation(f"F_s = C*{_greatest('r_', farthest(group))}", weight=1.5)


def _resultants(group: Group, places: Sequence[Place]) -> Iterator[Member]:
    for at, (x, y, _) in enumerate(places, 1):
        yield _force(f"force_{at}", f"R_{at}", f"Resultant on fastener {at}", f"resultant_{at}")
        if x or y:
            yield _force(f"secondary_force_{at}", f"F_s{at}", f"Secondary force on fastener {at}")
            yield Relation(f"F_s{at} = C*r_{at}")
        down = _plus("F_p", x)
        resultant = f"sqrt({_squared(down)} + (C*{y.removeprefix('-')})^2)" if y else f"abs({down})" if x else down
        yield Relation(f"R_{at} = {resultant}", when=DOWNWARDS)
        yield Relation(
            f"R_{at} = sqrt(({_plus('F_p*cos(alpha)', x)})^2 + ({_plus('F_p*sin(alpha)', y)})^2)", when=INCLINED
        )
    yield Relation(f"R = {_greatest('R_', most_loaded(group, 'inclined'))}", weight=0.5, when=INCLINED)
    worst, *others = most_loaded(group, "downwards")
    x, y, _ = places[worst - 1]
    if others:
        yield Relation(f"R = {_greatest('R_', [worst, *others])}", weight=0.5, when=DOWNWARDS)
    elif not y:
        yield Relation("R = F_p + F_s", why=f"They act in line on fastener {worst}.", weight=2, when=DOWNWARDS)
    elif not x:
        yield Relation("R = sqrt(F_p^2 + F_s^2)", why="They act at right angles.", weight=2, when=DOWNWARDS)
    else:
        yield Quantity("angle", "theta", "deg", "Angle between the forces", below=90, usual=(10, 80))
        yield Relation(f"theta = {angle_to(group, worst)}", when=DOWNWARDS)
        why = f"On fastener {worst}, which is as far out as any and has the least angle."
        yield Relation("R = sqrt(F_p^2 + F_s^2 + 2*F_p*F_s*cos(theta))", why=why, weight=2, when=DOWNWARDS)


def quantities_and_rules(layout: Sequence[str]) -> tuple[list[Quantity], list[Rule]]:
    """All that leads to `R`, the greatest force on a fastener."""
    group = read_group(layout)
    places = places_in(group)
    members: list[Member] = [
        Quantity("load", "P", "N", "Load", aliases=("force",), at_least=0, usual=(500, 1e6)),
        Quantity("eccentricity", "e", "mm", "Eccentricity", aliases=("arm",), at_least=0, usual=(10, 2000)),
        Quantity("load_angle", "alpha", "deg", "Angle of the load from downwards", at_least=-180, at_most=180),
        Quantity("moment", "M", "N*mm", "Moment about the centroid", aliases=("torque",), at_least=0),
        *(_given_points(group.size) if group.kind == "points" else _regular_pattern(group, places)),
        *_radii(group, places),
        Quantity("sum_of_squares", "J", "mm^2", "Sum of the squared radii", aliases=("polar_moment",)),
        Quantity("force_per_radius", "C", "N/mm", "Force per unit radius", at_least=0, usual=(10, 1000)),
        _force("primary_force", "F_p", "Primary force", "direct_force", "primary_shear"),
        _force("secondary_force", "F_s", "Secondary force", "secondary_shear"),
        _force("max_force", "R", "Greatest force on a fastener", "resultant", "resultant_force"),
        Relation(f"F_p = P/{group.size}", why="The fasteners share the load equally."),
        Relation("M = P*e"),
        Relation("C = M/J", why="Each resists the moment in proportion to its radius."),
        *_resultants(group, places),
        Assume(
            "P = 0[N]",
            why="The moment is a pure couple.",
            unless=("e", "x_P") if group.kind == "points" else ("e", "a"),
        ),
        Require("e >= 0[mm]", "the load must turn the group clockwise; mirror the figure"),
    ]
    return [each for each in members if isinstance(each, Quantity)], [
        each for each in members if isinstance(each, Rule)
    ]


def forces(sheet: Worksheet) -> None:
    """The greatest force on a fastener."""
    if not sheet.has("max_force"):
        sheet.section("Primary and secondary forces")
        sheet.find("primary_force", "moment", "secondary_force")
        sheet.section("Resultant")
    sheet.report("max_force")
