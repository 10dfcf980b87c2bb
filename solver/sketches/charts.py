"""The charts of a class report. Their shades and hatching stay apart in a photocopy."""

import io
import math
import textwrap
import warnings
from collections.abc import Iterator, Mapping, Sequence
from contextlib import contextmanager
from typing import Any

from matplotlib import rc_context
from matplotlib.axes import Axes
from matplotlib.figure import Figure
from matplotlib.ticker import MaxNLocator

from solver.sketches.ink import ACCENT, MM_PER_INCH
from solver.trace.solution import Picture

_WIDTH, _MM_PER_BAR = 158, 5.2
_MOST_BINS, _LONGEST_LABEL, _BAR_THICKNESS = 20, 58, 0.7
_COLOUR_AND_HATCH = {
    "correct": (ACCENT, ""),
    "carried": ("#9db2d6", ""),
    "confirm": ("white", "...."),
    "wrong": ("white", "xxxx"),
    "missing": ("white", ""),
}


@contextmanager
def _axes(height: float) -> Iterator[Axes]:
    style: Any = {"font.family": "STIXGeneral", "font.size": 9.5, "text.parse_math": False, "hatch.linewidth": 0.4}
    with rc_context(style), warnings.catch_warnings(action="ignore"):
        axes = Figure((_WIDTH / MM_PER_INCH, height / MM_PER_INCH), layout="constrained").subplots()
        axes.spines[["top", "right"]].set_visible(False)
        yield axes


def _saved(axes: Axes, file_format: str) -> Picture:
    figure, file = axes.figure, io.BytesIO()
    assert isinstance(figure, Figure)
    figure.savefig(file, format=file_format)
    return Picture(file.getvalue(), file_format, _WIDTH, figure.get_figheight() / figure.get_figwidth())


def spread(totals: Sequence[float], out_of: float, file_format: str) -> Picture:
    """A histogram of the students' totals."""
    step = next((each for each in (1, 2, 5, 10, 20, 50) if out_of / each <= _MOST_BINS), 100)
    with _axes(58) as axes:
        axes.hist(
            totals, [step * at for at in range(max(math.ceil(out_of / step), 1) + 1)], color=ACCENT, edgecolor="white"
        )
        axes.set(xlabel=f"Marks, out of {out_of:g}", ylabel="Students", xticks=range(0, math.floor(out_of) + 1, step))
        axes.yaxis.set_major_locator(MaxNLocator(integer=True))
        return _saved(axes, file_format)


def _label_bars(axes: Axes, labels: Sequence[str]) -> None:
    axes.set_yticks(range(len(labels)), [textwrap.shorten(label, _LONGEST_LABEL, placeholder=" …") for label in labels])
    axes.set(xlabel="Students", ylim=(len(labels) - 0.4, -0.6))
    axes.xaxis.set_major_locator(MaxNLocator(integer=True))


def ranking(counts: Sequence[tuple[str, int]], file_format: str) -> Picture:
    """A bar for each label, in the order given."""
    with _axes(14 + _MM_PER_BAR * len(counts)) as axes:
        axes.barh(range(len(counts)), [count for _, count in counts], _BAR_THICKNESS, color=ACCENT)
        _label_bars(axes, [label for label, _ in counts])
        return _saved(axes, file_format)


def verdicts(steps: Sequence[tuple[str, Mapping[str, int]]], file_format: str) -> Picture:
    """A bar for each step, divided by how many students had each verdict."""
    with _axes(21 + _MM_PER_BAR * len(steps)) as axes:
        starts = [0] * len(steps)
        for verdict, (colour, hatch) in _COLOUR_AND_HATCH.items():
            counts = [each.get(verdict, 0) for _, each in steps]
            edge: dict[str, Any] = {"edgecolor": "black", "linewidth": 0.4}
            axes.barh(
                range(len(steps)), counts, _BAR_THICKNESS, starts, color=colour, hatch=hatch, label=verdict, **edge
            )
            starts = [start + count for start, count in zip(starts, counts, strict=True)]
        _label_bars(axes, [title for title, _ in steps])
        axes.figure.legend(loc="outside upper right", ncols=len(_COLOUR_AND_HATCH), frameon=False)
        return _saved(axes, file_format)
