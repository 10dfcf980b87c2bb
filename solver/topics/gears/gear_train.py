"""Simple, compound, reverted and epicyclic trains of gears on parallel shafts."""

from solver.engine import Quantity, Rule, Topic, Worksheet
from solver.errors import InputError, listed
from solver.topics.gears import _train_loads, _train_sizes, _train_speeds
from solver.topics.gears._train import Train
from solver.topics.gears._train_layout import FORMS, read_train
from solver.topics.gears._train_speeds import POSITIVE_SENSE, name_of, reference, relative, sign, speed, tooth_ratio

ABOUT = (
    "Trains of gears on parallel shafts, with any number of arms; bevel differentials are not covered. Describe the "
    f"train under `layout:` in lines like {listed((f'`{form}`' for form in FORMS), 'and')}. Each member then has its "
    "own quantities, such as teeth_a, speed_a, relative_speed_a, diameter_a and module_a, each shaft between two "
    "stages has torque_b, and each mesh has "
    "tangential_force_a_b and radial_force_a_b; those listed here are for the example. Speeds and torques are signed: "
    "give a speed in the opposite sense as negative. The train value is the last gear's speed over the first's, with "
    "any arm held. The overall ratio is input speed over output speed, and is signed only in an epicyclic train. "
    "Without an arm, the first gear is the input and the last the output unless a line says otherwise. Tooth forces "
    "neglect friction. A layout of only an input and an output is a closed gearbox, for its torques."
)


class _Procedures:
    def __init__(self, train: Train) -> None:
        self.train = train

    def teeth(self, sheet: Worksheet) -> None:
        """The numbers of teeth."""
        missing = [name for gear in self.train.gears if not sheet.has(name := name_of("teeth", gear))]
        sheet.section("Teeth")
        rounded = False
        total = self._teeth_that_fill_the_centres(sheet, missing)
        for name in missing:
            exact = round(sheet.peek(name), 6)
            if rounded and total and not sheet.states(name):
                sheet.decide(name, total - sheet.find(missing[0]), "These teeth keep the centre distance.")
            elif exact % 1 and not sheet.states(name):
                sheet.least(name)
                sheet.decide(name, max(round(exact), 1), "The nearest whole number.")
                rounded = True
            sheet.report(name)
        if rounded and len(self.train.meshes) == 1:
            sheet.find_if_possible("centre_distance")
        if rounded and self.train.input and self.train.output:
            sheet.find_if_possible("ratio", name_of("speed", self.train.body(self.train.output)))

    def _teeth_that_fill_the_centres(self, sheet: Worksheet, missing: list[str]) -> int | None:
        """Their sum, for a plain pair whose centre distance whole teeth can meet. Otherwise the ratio is kept."""
        if len(missing) != 2 or len(self.train.meshes) != 1 or self.train.internal:
            return None
        total = round(sum(map(sheet.peek, missing)), 6)
        return None if total % 1 else round(total)

    def table(self, sheet: Worksheet) -> None:
        """The table of motions."""
        if not self.train.arms:
            raise InputError("a train with no arm has no table of motions", "Ask for speeds instead.")
        sheet.section("Table of motions")
        for arm in self.train.arms:
            caption = f"Speeds, with {_train_speeds.in_words(arm)} held and then released"
            sheet.tabulate("Tabular method", caption, _motions(self.train, arm), weight=2)

    def speeds(self, sheet: Worksheet) -> None:
        """The speed and sense of each member."""
        train = self.train
        missing = [name for gear in train.gears if not sheet.has(name := name_of("teeth", gear))]
        if any(map(sheet.can_find, missing)):
            sheet.section("Teeth")
            sheet.find_if_possible(*missing)
        if train.arms:
            self.table(sheet)
        sheet.section("Speeds")
        bodies = train.moving
        if train.arms:
            bodies.sort(key=lambda body: (train.output not in train.joined(body), bool(train.arm_of(body))))
            self._ratio(sheet)
        sheet.report(*(name for body in bodies if not sheet.states(name := name_of("speed", body))))
        self._ratio(sheet)

    def _ratio(self, sheet: Worksheet) -> None:
        train = self.train
        if train.input and train.output and train.is_constrained and len(train.arms) + bool(train.stage("")) == 1:
            sheet.find_if_possible("ratio")

    def torques(self, sheet: Worksheet) -> None:
        """The torques on the input, the output and the fixed member."""
        self._require_one_path()
        sheet.section("Torques")
        sheet.report(*(name for name in ("input_torque", "output_torque", "holding_torque") if not sheet.states(name)))

    def forces(self, sheet: Worksheet) -> None:
        """The forces between the teeth."""
        self._require_one_path()
        sheet.section("Tooth forces")
        for mesh in self.train.meshes:
            sheet.report(name_of("tangential_force", *mesh.gears), name_of("radial_force", *mesh.gears))

    def _require_one_path(self) -> None:
        if not _carries_power(self.train):
            fix = "Add lines such as 'A is the input', 'arm is the output' and 'C is fixed' to the layout."
            raise InputError("torques need an input, an output and, in an epicyclic train, a fixed member", fix)


def _carries_power(train: Train) -> bool:
    return bool(train.input and train.output) and train.is_constrained


def _motions(train: Train, arm: str) -> list[list[str]]:
    """A row for each member, since a column for each would not fit the page."""
    first = reference(train, arm)
    x, y = "x" if train.is_fixed(first) else relative(train, first, arm), speed(train, arm)
    rows = [
        ["Member", f"Arm held, {first} turns once", f"Times ${x}$", f"Add ${y}$"],
        [arm if arm.islower() else f"Arm {arm}", "0", "0", f"${y}$"],
    ]
    for body, route in train.routes(first, arm).items():
        minus, ratio = sign(train, route), tooth_ratio(route) if route else "1"
        times = f"{x}*{ratio}" if route else x
        total = f"{y} {minus or '+'} {times}{' = 0' * train.is_fixed(body)}"
        rows.append([", ".join(train.joined(body)), f"${minus}{ratio}$", f"${minus}{times}$", f"${total}$"])
    return rows


def for_layout(layout: tuple[str, ...]) -> Topic:
    train = read_train(layout)
    items = [*(_train_sizes.sizes(train) if train.meshes else ()), *_train_speeds.speeds(train)]
    if _carries_power(train):
        items += _train_loads.torques(train)
        items += _train_loads.forces(train) if train.meshes else ()
    procedures = _Procedures(train)
    return Topic(
        "gear-train",
        "Gear train",
        [item for item in items if isinstance(item, Quantity)],
        [item for item in items if isinstance(item, Rule)],
        [POSITIVE_SENSE],
        procedures={name: getattr(procedures, name) for name in ("speeds", "table", "teeth", "torques", "forces")},
        about=ABOUT,
        layout=layout,
        for_layout=for_layout,
    )


TOPIC = for_layout(
    (
        "sun meshes planet",
        "planet meshes inside ring",
        "arm carries planet",
        "ring is fixed",
        "sun is the input",
        "arm is the output",
    )
)
