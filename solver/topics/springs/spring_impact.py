"""A helical compression spring that stops a moving or a falling body."""

from solver.engine import Topic
from solver.topics.springs import helical_spring

QUANTITIES = helical_spring.QUANTITIES
OPTIONS = helical_spring.OPTIONS
RULES = helical_spring.RULES

TOPIC = Topic(
    "spring-impact",
    "Helical spring under impact",
    QUANTITIES,
    RULES,
    OPTIONS,
    procedures={"design": helical_spring.design},
    about="A buffer or a spring under a falling weight, with all the names of `helical-spring`. Give `weight` and "
    "`drop`, or `moving_mass` and `velocity` for a body on the level, or `total_energy`. Where several `springs` share "
    "the blow, `load` and `energy` are those of one. `load` is the steady load of the same effect. No energy is lost "
    "in the blow. For unlike springs together, see `spring-combination`.",
)
