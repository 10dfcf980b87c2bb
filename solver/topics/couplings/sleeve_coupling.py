"""Sleeve or muff couplings, keyed or pinned to their shafts."""

from solver.engine import Assume, Option, Quantity, Require, Topic, Worksheet
from solver.topics._criteria import stress
from solver.topics.couplings import _coupling, _design
from solver.topics.couplings._coupling import AT_LIMIT, USUAL

SLEEVE, SLEEVE_QUANTITIES = _coupling.body("sleeve", "muff_shear_stress")
PIN = stress("pin_shear_stress", "tau_p", "Pin shear stress", "pin", usual=(20, 400))

QUANTITIES = [
    *_coupling.QUANTITIES,
    *SLEEVE_QUANTITIES,
    Quantity("pin_diameter", "d_p", "mm", "Mean pin diameter"),
    *PIN.quantities,
]

OPTIONS = [
    *_coupling.options(QUANTITIES),
    Option(
        "fastening",
        "Fastening",
        {"key": "sunk keys", "pin": "taper pins"},
        default="key",
        reason="Pins suit only light torques.",
        implied_by={"pin": ("pin_diameter", "pin_shear_stress"), "key": ("crushing_stress", "key_shear_stress")},
    ),
]

KEYED, PINNED = {"fastening": "key"}, {"fastening": "pin"}
RULES = [
    *_coupling.RULES,
    *_coupling.body_rules(SLEEVE, keys=2, length=3.5, when=KEYED),
    *PIN.rules("4*M_t/(pi*d_p^2*d)", PINNED, "The pin is in double shear.", AT_LIMIT),
    Assume("D = 2*d + 13[mm]", why="The usual proportion for cast iron.", when=KEYED),
    Assume("D = 1.5*d", why=USUAL, when=PINNED),
    Assume("L = 3*d", why=USUAL, when=PINNED),
    Assume("d_p = 0.25*d", why=USUAL, when=PINNED),
    Require("d > d_p", "the pin must be thinner than the shaft"),
]


def design(sheet: Worksheet) -> None:
    """The shaft, the sleeve and its fastening."""
    _design.design_shaft(sheet)
    _design.design_body(sheet, SLEEVE)
    if sheet.option("fastening") == "key":
        _design.design_key(sheet, "sleeve", keys=2)
        return
    sheet.section("Pins")
    _design.borrow(sheet, PIN, _coupling.SHAFT, "The pins are of the same steel as the shaft.")
    _design.verify(sheet, "pin_diameter", PIN)
    sheet.report("sleeve_length", "pin_diameter")


TOPIC = Topic(
    "sleeve-coupling",
    "Sleeve coupling",
    QUANTITIES,
    RULES,
    OPTIONS,
    procedures={"design": design},
    about="A muff over two shaft ends, each held by a sunk key or a taper pin. `design` sizes the shaft, takes the "
    "usual proportions, checks each and enlarges any that fails. A size asked for by name comes from its "
    "stated stress.",
)
