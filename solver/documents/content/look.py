"""An institution's own look: its name, course and logo, and the size of its paper."""

from collections.abc import Iterator
from dataclasses import dataclass
from pathlib import Path

from solver.bank.pictures import read_picture
from solver.bank.yaml_file import read_yaml
from solver.documents.content.composer import Composer
from solver.documents.typesetting.templating import PAPER_SIZES, Block
from solver.errors import did_you_mean
from solver.trace.solution import Picture

_LOGO_WIDTH, _LOGO_HEIGHT = 26, 17
"""The most, in millimetres."""


@dataclass(frozen=True)
class Look:
    institution: str = ""
    course: str = ""
    logo: Picture | None = None
    paper_size: str = "a4"


def read_look(file: str | Path | None) -> Look:
    if not file:
        return Look()
    path = Path(file)
    record = read_yaml(path).record(("institution", "course", "logo", "paper_size"))
    size = record["paper_size"].word().lower().removeprefix("us ") or Look.paper_size
    if size not in PAPER_SIZES:
        raise record["paper_size"].error(f"there is no paper size '{size}'", did_you_mean(size, PAPER_SIZES))
    logo = read_picture(record["logo"], path.parent) if "logo" in record else None
    return Look(record["institution"].word(), record["course"].word(), logo, size)


def masthead(look: Look, composer: Composer) -> Iterator[Block]:
    if look.institution or look.course or look.logo:
        fields = {
            "institution": composer.markup.text(look.institution),
            "course": composer.markup.text(look.course),
            "logo": composer.add_picture(look.logo, "logo") if look.logo else "",
            "logo_width": round(min(_LOGO_WIDTH, _LOGO_HEIGHT / look.logo.aspect), 1) if look.logo else 0,
        }
        yield Block("masthead", fields)
