"""Relations that many families share. Each takes the symbols that its topic uses."""

from solver.engine import Quantity, Relation
from solver.engine.implicit import GRAVITY as GRAVITY
from solver.engine.implicit import STANDARD_GRAVITY as STANDARD_GRAVITY

POWER = Quantity("power", "P", "kW", "Power", usual=(0.05, 5000))
TORQUE = Quantity("torque", "M_t", "N*m", "Torque")
SPEED = Quantity("speed", "n", "rpm", "Speed", aliases=("speed_rpm", "rpm"), usual=(5, 20000))


def power_and_torque(power: str = "P", torque: str = "M_t", speed: str = "n") -> Relation:
    return Relation(f"{power} = 2*pi*{speed}*{torque}")


def rim_velocity(velocity: str = "v", diameter: str = "d", speed: str = "n") -> Relation:
    return Relation(f"{velocity} = pi*{diameter}*{speed}")


def radius_of(diameter: Quantity, symbol: str) -> tuple[Quantity, Relation]:
    """Lets a question state the radius in place of a diameter."""
    name, title = (
        text.replace("diameter", "radius").replace("Diameter", "Radius") for text in (diameter.name, diameter.title)
    )
    usual = diameter.usual and (diameter.usual[0] / 2, diameter.usual[1] / 2)
    radius = Quantity(name, symbol, diameter.unit_text, title, usual=usual, limit=diameter.limit)
    return radius, Relation(f"{symbol} = {diameter.symbol}/2", weight=0.25)


def capstan(ratio: str = "R", friction: str = "mu", angle: str = "theta") -> Relation:
    """The ratio of the tensions in a belt, rope or band that is about to slip."""
    return Relation(f"{ratio} = exp({friction}*{angle})")
