"""The reactions and bending moments of a shaft on two bearings, in two planes."""

from collections.abc import Iterator, Sequence
from functools import partial
from itertools import pairwise

from solver.engine import Assume, Quantity, Relation, Require, Rule, Topic, Worksheet
from solver.topics._common import POWER, SPEED, TORQUE, capstan, power_and_torque
from solver.topics.shafts._factors import SHOCK_FACTORS
from solver.topics.shafts._shafting import PRESSURE_ANGLE, USUAL_TOOTH
from solver.topics.shafts._stations import PLANES, Force, Station, forces_in, read_stations

Member = Quantity | Rule
"""Each quantity is written beside its rules, and the two are parted when the topic is built."""
EXAMPLE = ("bearing A", "gear C tangential down radial right", "pulley D belt down", "bearing B")


def _quantity(at: Station, name: str, symbol: str, unit: str, title: str, signed: bool = False) -> Quantity:
    return Quantity(at.named(name), at.symbol(symbol), unit, f"{title} {at.letter}", above=None if signed else 0)


def _gear(at: Station, torque: str) -> Iterator[Member]:
    x, quantity = at.letter, partial(_quantity, at)
    yield quantity("tangential_force", "F_t", "N", "Tangential force on")
    yield quantity("radial_force", "F_r", "N", "Radial force on")
    yield quantity("tooth_force", "F_n", "N", "Tooth force on")
    yield quantity("module", "m", "mm", "Module of")
    yield quantity("teeth", "z", "", "Teeth of")
    yield Relation(f"D_{x} = m_{x}*z_{x}", weight=0.5)
    yield Relation(f"F_t{x} = 2*{torque}/D_{x}")
    yield Relation(f"F_r{x} = F_t{x}*tan(phi)")
    yield Relation(f"F_t{x} = F_n{x}*cos(phi)")


def _pulley(at: Station, torque: str) -> Iterator[Member]:
    x, quantity = at.letter, partial(_quantity, at)
    yield quantity("tight_tension", "T_1", "N", "Tight side tension at")
    yield quantity("slack_tension", "T_2", "N", "Slack side tension at")
    yield quantity("pull", "F", "N", "Pull of the belt at")
    yield Quantity(at.named("tension_ratio"), f"k_{x}", "", f"Tension ratio at {x}", above=1, usual=(1.5, 6))
    yield Quantity(at.named("lap"), f"theta_{x}", "deg", f"Angle of lap on {x}", usual=(90, 300))
    yield Relation(f"{torque} = (T_1{x} - T_2{x})*D_{x}/2")
    yield Relation(f"T_1{x} = k_{x}*T_2{x}")
    yield capstan(f"k_{x}", "mu", f"theta_{x}")
    yield Relation(f"F_{x} = T_1{x} + T_2{x}", weight=0.5)
    yield Require(f"T_1{x} > T_2{x}", "the tight side must pull harder than the slack side")
    yield Assume(f"theta_{x} = 180°", why="The two sides of the belt are parallel.")


def _angled_force(at: Station) -> Iterator[Member]:
    x, quantity = at.letter, partial(_quantity, at)
    title = f"Direction of the force at {x}"
    yield Quantity(at.named("angle"), f"alpha_{x}", "deg", title, above=-360, below=360, usual=(-180, 330))
    for plane, function in zip(PLANES, ("sin", "cos"), strict=True):
        yield quantity(f"{plane}_force", f"F_{plane[0]}", "N", f"{plane.capitalize()} force at", signed=True)
        yield Relation(f"F_{plane[0]}{x} = F_{x}*{function}(alpha_{x})", weight=0.5)


def _own_loads(at: Station, torque: str) -> Iterator[Member]:
    """What a gear, a pulley or a plain load puts on the shaft."""
    if at.is_wheel:
        yield _quantity(at, "diameter", "D", "mm", "Diameter of")
        yield from _gear(at, torque) if at.kind == "gear" else _pulley(at, torque)
    elif at.kind == "load":
        yield _quantity(at, "load", "F", "N", "Load at")
    if at.weighs:
        yield _quantity(at, "weight", "W", "N", "Weight of")
    if "angled" in at.directions:
        yield from _angled_force(at)


def _sum(terms: Sequence[tuple[int, str]]) -> str:
    """Terms with their signs, the positive ones first."""
    ordered = sorted(terms, key=lambda term: -term[0])
    return " ".join(f"{'+' if sign > 0 else '-'} {text}" for sign, text in ordered).removeprefix("+ ")


def _arm(first: Station, second: Station) -> str:
    near, far = sorted((first, second), key=lambda station: station.place)
    return f"(x_{far.letter} - x_{near.letter})" if near.place else f"x_{far.letter}"


def _sense_of_reaction(load: Force, bearing: Station, other: Station) -> int:
    """The sign of the reaction to one load, or 0 if only the numbers tell. A resultant does not give it back."""
    if "angled" in load.at.directions:
        return 0
    beyond_the_other = (load.at.place > other.place) != (bearing.place > other.place)
    return load.sign if beyond_the_other else -load.sign


def _reactions(plane: str, loads: Sequence[Force], first: Station, second: Station) -> Iterator[Member]:
    near, far = (at.symbol(f"R_{plane[0]}") for at in (first, second))
    for at in (first, second):
        yield _quantity(at, f"{plane}_reaction", f"R_{plane[0]}", "N", f"{plane.capitalize()} reaction at", signed=True)
        senses = {_sense_of_reaction(load, at, second if at is first else first) for load in loads}
        if senses in ({1}, {-1}):
            sign, word = (">=", "positive") if senses == {1} else ("<=", "negative")
            says = f"these loads make the {plane} reaction at {at.letter} {word}, with up and right as positive"
            yield Require(f"{at.symbol(f'R_{plane[0]}')} {sign} 0[N]", says)
    turning = [(-sign if at.place > first.place else sign, f"{symbol}*{_arm(first, at)}") for at, sign, symbol in loads]
    yield Relation(f"{far} = ({_sum(turning)})/{_arm(first, second)}", why=f"Moments about {first.letter}.", weight=1.5)
    yield Relation(
        f"{near} = {_sum([*((-sign, symbol) for _, sign, symbol in loads), (-1, far)])}", why="The forces balance."
    )


def _moment(plane: str, forces: Sequence[Force], at: Station) -> Iterator[Member]:
    """From whichever side has the fewer forces. With none on one side there is no moment."""
    left = [force for force in forces if force.at.place < at.place]
    right = [force for force in forces if force.at.place > at.place]
    if side := min(left, right, key=len):
        yield _quantity(at, f"{plane}_moment", f"M_{plane[0]}", "N*m", f"{plane.capitalize()} moment at", signed=True)
        yield Relation(
            f"M_{plane[0]}{at.letter} = {_sum([(sign, f'{symbol}*{_arm(at, other)}') for other, sign, symbol in side])}"
        )


def _resultant(at: Station, name: str, symbol: str, unit: str, members: Sequence[Member]) -> Iterator[Member]:
    names = [at.named(f"{plane}_{name}") for plane in PLANES]
    parts = [member.symbol for member in members if isinstance(member, Quantity) and member.name in names]
    if parts:
        yield Quantity(at.named(name), at.symbol(symbol), unit, f"Resultant {name} at {at.letter}", at_least=0)
        size = f"sqrt({parts[0]}^2 + {parts[1]}^2)" if parts[1:] else f"abs({parts[0]})"
        yield Relation(f"{at.symbol(symbol)} = {size}", weight=1 if parts[1:] else 0.25)


def _torques(wheels: Sequence[Station]) -> Iterator[Member]:
    yield SPEED
    if len(wheels) <= 2:
        yield from (POWER, TORQUE, power_and_torque())
        return
    for at in wheels:
        yield _quantity(at, "power", "P", "kW", "Power at")
        yield _quantity(at, "torque", "M_t", "N*m", "Torque at")
        yield power_and_torque(at.symbol("P"), at.symbol("M_t"))


def _sizing() -> list[Member]:
    return [
        *SHOCK_FACTORS,
        Quantity("equivalent_torque", "T_eq", "N*m", "Equivalent torque"),
        Quantity("equivalent_moment", "M_eq", "N*m", "Equivalent moment"),
        Quantity("shear_stress", "tau", "MPa", "Shear stress", aliases=("allowable_shear_stress",), usual=(20, 400)),
        Quantity("normal_stress", "sigma", "MPa", "Normal stress", aliases=("tensile_stress",), usual=(30, 700)),
        Quantity("diameter_for_shear", "d_s", "mm", "Diameter for shear stress"),
        Quantity("diameter_for_bending", "d_b", "mm", "Diameter for normal stress"),
        Relation("T_eq = sqrt((K_b*M_max)^2 + (K_t*M_t)^2)", why="With the whole torque at that section.", weight=1.5),
        Relation("M_eq = (K_b*M_max + T_eq)/2", weight=1.5),
        Relation("d_s = cbrt(16*T_eq/(pi*tau))", weight=2),
        Relation("d_b = cbrt(32*M_eq/(pi*sigma))", weight=2),
        *(Assume(f"{symbol} = 1", why="None is given.") for symbol in ("K_b", "K_t")),
    ]


def _members(stations: Sequence[Station]) -> list[Member]:
    first, second = (at for at in stations if at.kind == "bearing")
    wheels = [at for at in stations if at.is_wheel]
    members: list[Member] = [
        *_torques(wheels),
        PRESSURE_ANGLE,
        Quantity("friction", "mu", "", "Coefficient of friction", usual=(0.1, 0.6)),
        USUAL_TOOTH,
        Quantity(stations[0].named("position"), stations[0].symbol("x"), "mm", "Origin", at_least=0, at_most=0),
    ]
    members += [_quantity(at, "position", "x", "mm", f"Distance from {stations[0].letter} to") for at in stations[1:]]
    for near, far in pairwise(at.letter for at in stations[1:]):
        members.append(Require(f"x_{far} > x_{near}", f"{far} must lie beyond {near}, as in the layout"))
    for at in stations:
        members += _own_loads(at, at.symbol("M_t") if len(wheels) > 2 else "M_t")
    for plane in PLANES:
        if loads := forces_in(plane, stations):
            members += _reactions(plane, loads, first, second)
            forces = [*loads, *(Force(at, 1, at.symbol(f"R_{plane[0]}")) for at in (first, second))]
            members += [member for at in stations for member in _moment(plane, forces, at)]
    for at in stations:
        members += [*_resultant(at, "reaction", "R", "N", members), *_resultant(at, "moment", "M", "N*m", members)]
    moments = [at.symbol("M") for at in stations[1:-1]]
    return [
        *members,
        *(_sizing() if 0 < len(wheels) <= 2 else ()),
        Quantity("max_moment", "M_max", "N*m", "Greatest bending moment", aliases=("bending_moment",), at_least=0),
        Relation(f"M_max = max({', '.join(moments)})" if moments[1:] else f"M_max = {moments[0]}", weight=0.5),
    ]


def for_layout(lines: tuple[str, ...]) -> Topic:
    stations = read_stations(lines)
    members = _members(stations)
    quantities = [member for member in members if isinstance(member, Quantity)]
    name_of = {quantity.symbol: quantity.name for quantity in quantities}

    def present(*kinds: str) -> list[str]:
        """The names that this layout has. The far reaction comes first, since the near one is found from it."""
        names = (at.named(kind) for kind in kinds for at in (stations[::-1] if "_reaction" in kind else stations))
        return [name for name in names if name in name_of.values()]

    def reactions(sheet: Worksheet) -> None:
        """The reactions at the bearings."""
        sheet.section("Forces on the shaft")
        loads = sorted(
            (force for plane in PLANES for force in forces_in(plane, stations)), key=lambda force: force.at.place
        )
        sheet.find(*(name_of[force.symbol] for force in loads))
        sheet.section("Reactions")
        sheet.remark(
            "Forces count as positive upwards, and to the right as seen along the shaft. "
            "A negative reaction acts against its arrow in the sketch."
        )
        sheet.find(*present("vertical_reaction", "horizontal_reaction"))
        sheet.report(*present("reaction"))

    def moments(sheet: Worksheet) -> None:
        """The reactions, and the greatest bending moment."""
        if not all(map(sheet.has, present("reaction"))):
            reactions(sheet)
        sheet.section("Bending moments")
        sheet.find(*present("vertical_moment", "horizontal_moment", "moment"))
        sheet.report("max_moment")
        worst = max(stations[1:-1], key=lambda at: sheet.find(at.named("moment")))
        sheet.conclude(f"The shaft is bent most at {worst.kind} {worst.letter}.")

    return Topic(
        "shaft-loads",
        "Loads on a shaft",
        quantities,
        [member for member in members if isinstance(member, Rule)],
        procedures={"reactions": reactions, "moments": moments},
        about="A shaft on two bearings with spur gears, pulleys and point loads. `layout:` lists them in order along "
        "the shaft, each with a letter: `bearing A`, `gear C tangential down radial right`, `pulley D belt down`, "
        "`load E up`. Directions are those of the forces on the shaft, seen along it: `up`, `down`, `left` or "
        "`right`. A belt or a load may be `angled`, with `angle_d` measured from the right towards up. Add `with "
        "weight` to count a wheel's weight. Names end in the letter, and positions are measured from the first line. "
        "One or two wheels share one torque; with more, each has its own power or torque. A belt's sides are taken as "
        "parallel, and axial forces are not covered. With one or two wheels, `diameter_for_shear` and "
        "`diameter_for_bending` size a solid shaft. For anything more, pass `max_moment` to `shaft` in a later part.",
        layout=lines,
        for_layout=for_layout,
    )


TOPIC = for_layout(EXAMPLE)
