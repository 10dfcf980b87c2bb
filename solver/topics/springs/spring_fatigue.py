"""A helical compression spring under a load that rises and falls."""

from dataclasses import replace

from solver.engine import Topic
from solver.topics.springs import _fatigue, helical_spring

LOADING = replace(_fatigue.LOADING, default="fluctuating", reason="The load rises and falls.")

QUANTITIES = helical_spring.QUANTITIES
OPTIONS = [LOADING if option is _fatigue.LOADING else option for option in helical_spring.OPTIONS]
RULES = helical_spring.RULES

TOPIC = Topic(
    "spring-fatigue",
    "Helical spring under a fluctuating load",
    QUANTITIES,
    RULES,
    OPTIONS,
    procedures={"design": helical_spring.design},
    about="A spring whose load swings between `min_load` and `load`, with all the names of `helical-spring`. Give "
    f"`shear_strength` and `endurance_limit`, or `ultimate_strength` for the usual fractions of it. {_fatigue.ABOUT}",
)
