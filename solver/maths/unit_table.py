"""The units of machine design, and the ways in which papers spell them.

Pint reads any other unit, but takes longer to start than a whole solution takes. A test holds this table against Pint.
"""

import math
from typing import NamedTuple


class Atom(NamedTuple):
    """A unit with a name of its own: `size` times the units in `made_of`."""

    printed: str
    size: float
    made_of: str
    spellings: str = ""


BASE_UNITS = ("m", "kg", "s", "K", "rad", "revolution")

# Keys are Pint's names.
ATOMS = {
    "m": Atom("m", 1, "", "metre metres meter meters mtr mtrs mts"),
    "kg": Atom("kg", 1, "", "kgs kilogram kilograms"),
    "s": Atom("s", 1, "", "sec secs second seconds SUS SSU"),
    "K": Atom("K", 1, "", "°K kelvin degK delta_degC"),
    "rad": Atom("rad", 1, "", "radian radians rads"),
    "revolution": Atom("rev", 1, "", "rev revs revolutions turn"),
    "um": Atom("µm", 1e-6, "m", "µm μm micron microns"),
    "mm": Atom("mm", 1e-3, "m", "mms millimetre millimetres millimeter millimeters"),
    "cm": Atom("cm", 1e-2, "m", "cms centimetre centimetres centimeter centimeters"),
    "km": Atom("km", 1e3, "m"),
    "inch": Atom("in", 0.0254, "m", 'in inches "'),
    "thou": Atom("mil", 1e-3, "inch", "mil mils"),
    "ft": Atom("ft", 0.3048, "m", "foot feet"),
    "mile": Atom("mile", 5280, "ft", "miles"),
    "litre": Atom("L", 1e-3, "m^3", "L liter litres liters lit ltr"),
    "mg": Atom("mg", 1e-6, "kg"),
    "g": Atom("g", 1e-3, "kg", "gm gram grams"),
    "tonne": Atom("t", 1e3, "kg", "t tonnes Mg"),
    "lb": Atom("lb", 0.45359237, "kg", "lbm lbs pound pounds"),
    "min": Atom("min", 60, "s", "mins minute minutes"),
    "hour": Atom("h", 3600, "s", "h hr hrs hours"),
    "day": Atom("days", 86400, "s", "days"),
    "week": Atom("weeks", 604800, "s", "weeks"),
    "year": Atom("years", 31557600, "s", "years yr yrs"),
    "deg": Atom("°", math.pi / 180, "rad", "° degree degrees"),
    "megarevolution": Atom("million rev", 1e6, "revolution", "Mrev"),
    "rpm": Atom("rpm", 1, "revolution/min"),
    "rps": Atom("rev/s", 1, "revolution/s"),
    "Hz": Atom("Hz", 1, "revolution/s"),
    "percent": Atom("%", 0.01, "", "%"),
    "N": Atom("N", 1, "kg*m/s^2", "newton newtons"),
    "mN": Atom("mN", 1e-3, "N"),
    "kN": Atom("kN", 1e3, "N", "kilonewton kilonewtons"),
    "MN": Atom("MN", 1e6, "N"),
    "GN": Atom("GN", 1e9, "N"),
    "kgf": Atom("kgf", 9.80665, "N"),
    "lbf": Atom("lbf", 4.4482216152605, "N"),
    "kip": Atom("kip", 1e3, "lbf", "kips"),
    "Pa": Atom("Pa", 1, "N/m^2"),
    "kPa": Atom("kPa", 1e3, "Pa"),
    "MPa": Atom("MPa", 1e6, "Pa"),
    "GPa": Atom("GPa", 1e9, "Pa"),
    "mPa": Atom("mPa", 1e-3, "Pa"),
    "bar": Atom("bar", 1e5, "Pa", "bars"),
    "psi": Atom("psi", 1, "lbf/inch^2", "psig"),
    "ksi": Atom("ksi", 1e3, "psi", "kpsi"),
    "Mpsi": Atom("Mpsi", 1e6, "psi", "Msi"),
    "J": Atom("J", 1, "N*m", "joule joules"),
    "mJ": Atom("mJ", 1e-3, "J"),
    "kJ": Atom("kJ", 1e3, "J"),
    "MJ": Atom("MJ", 1e6, "J"),
    "kcal": Atom("kcal", 4184, "J"),
    "W": Atom("W", 1, "J/s", "watt watts"),
    "mW": Atom("mW", 1e-3, "W"),
    "kW": Atom("kW", 1e3, "W", "kilowatt kilowatts"),
    "MW": Atom("MW", 1e6, "W"),
    "hp": Atom("hp", 550, "ft*lbf/s", "horsepower bhp"),
    "cP": Atom("cP", 1e-3, "Pa*s", "centipoise"),
    "poise": Atom("P", 0.1, "Pa*s"),
    "reyn": Atom("reyn", 1, "psi*s", "reyns"),
    "microreyn": Atom("µreyn", 1e-6, "reyn", "µreyn μreyn ureyn"),
    "degC": Atom("°C", 1, "K", "°C C oC celsius"),
    "degF": Atom("°F", 5 / 9, "K", "°F fahrenheit"),
    "delta_degF": Atom("°F", 5 / 9, "K"),
}

RUN_TOGETHER = {
    "Nm": "N m",
    "Nmm": "N mm",
    "kNm": "kN m",
    "kNmm": "kN mm",
    "Ns": "N s",
    "Pas": "Pa s",
    "mPas": "mPa s",
    "kgm": "kg m",
    "kgcm": "kg cm",
    "ftlb": "ft lb",
    "lbft": "lb ft",
    "inlb": "in lb",
    "lbin": "lb in",
    "kgK": "kg K",
    "kmph": "km/h",
    "kph": "km/h",
    "mph": "mile/h",
    "fps": "ft/s",
    "cc": "cm^3",
    "mpm": "m/min",
    "fpm": "ft/min",
    "lpm": "litre/min",
}

WITH_POINTS = ("rpm", "rps", "kmph", "fpm", "hp", "kw", "mm", "cm", "psi", "cp")
"""Also written with a point after each letter, as r.p.m. is. In other units, as in N.m, a point is a product."""

SAYBOLT_SECONDS = ("SUS", "SSU")

MILLI_OR_MEGA = frozenset({"mPa", "mN", "mJ", "mW", "mg"})
"""These must be spelt exactly. In any other letter case, as in Mpa and mpa, the m means mega."""

AMBIGUOUS = {
    "ton": "Write tonne for 1000 kg, or give it in kN or lb.",
    "gal": "Give it in litres.",
    "gallon": "Give it in litres.",
}
"""Units whose size depends on the country, and what to write instead."""

MULTIPLIERS = {"thousand": 1e3, "lakh": 1e5, "lac": 1e5, "million": 1e6, "crore": 1e7}

COUNTED_THINGS = frozenset({"bhn", "hb", "teeth", "coils", "turns", "cycles", "starts"})

CELSIUS_AT_ZERO = {"degC": 0.0, "degF": -160 / 9, "K": -273.15}

US_UNITS = frozenset({"inch", "thou", "ft", "lb", "lbf", "kip", "psi", "ksi", "Mpsi", "hp"})
US_COUNTERPARTS = {
    "mm": "inch",
    "m": "ft",
    "mm^2": "inch^2",
    "m^2": "ft^2",
    "mm^3": "inch^3",
    "mm^4": "inch^4",
    "N": "lbf",
    "kN": "lbf",
    "N/mm": "lbf/inch",
    "N/m": "lbf/ft",
    "MPa": "psi",
    "GPa": "psi",
    "N*m": "lbf*inch",
    "N*mm": "lbf*inch",
    "J": "lbf*inch",
    "kJ": "lbf*ft",
    "W": "hp",
    "kW": "hp",
    "m/s": "ft/min",
    "m/s^2": "ft/s^2",
    "kg": "lb",
    "kg/s": "lb/s",
    "kg/m": "lb/ft",
    "kg/m^3": "lb/inch^3",
    "kg*m^2": "lb*ft^2",
}
