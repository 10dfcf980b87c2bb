"""The lines of one answer, with the reading that is taken for each of their hand-written numbers."""

from __future__ import annotations

from collections.abc import Sequence

from solver.marking.comparing import scale_that_says, scales
from solver.marking.digits import tens_apart
from solver.marking.handwritten.spots import Match, Reading, Spot, spots_in
from solver.marking.handwritten.tidying import mended, on_its_own, stands_as_a_result, what_follows
from solver.marking.reading.claims import Claim
from solver.marking.reading.reader import written_lines
from solver.maths.units import Unit
from solver.trace.script import Line
from solver.trace.verdicts import Quoted


def quoted(line: Line, text: str | None = None) -> list[Quoted]:
    """The line as the marker reads it, or nothing if it is blank."""
    typed = line.wording if line.is_certain else mended(line.text if text is None else text)
    return [Quoted(line.number, each.text) for each in written_lines(typed.replace("\n", " ; "))]


class Sheet:
    def __init__(self, lines: Sequence[Line], tolerance: float) -> None:
        self.lines, self.tolerance = {line.number: line for line in lines}, tolerance
        self.spots = {line.number: spots_in(line) for line in lines if not line.is_certain}
        self.results = [spot for spots in self.spots.values() for spot in spots if stands_as_a_result(spot)]
        self.taken: dict[Spot, Reading] = {}
        """Where a reading is preferred to the one in the line's text."""
        self.set_apart: dict[Spot, bool] = {}
        """Clear results that are lost among what is misread round them, unless they are stated on their own.

        Each says whether its unit is kept.
        """

    def quoted(self) -> list[Quoted]:
        return [each for line in self.lines.values() for each in quoted(line, self._text_of(line))]

    def _text_of(self, line: Line) -> str:
        """With the readings that were taken, put in from the right so that the spans still hold."""
        text, limit = line.text, len(line.text)
        for spot in sorted(self.spots.get(line.number, ()), key=lambda spot: (-spot.start, -spot.end)):
            if spot.end <= limit and spot in self.set_apart:
                rest = "".join(text[spot.end :].partition(";")[1:])
                alone = on_its_own(spot, self.reading_of(spot), self.set_apart[spot])
                text, limit = f"{text[: spot.start].rstrip('=≈- ')} ; {alone} {rest}", spot.start
            elif spot.end <= limit and spot in self.taken:
                text, limit = text[: spot.start] + self.taken[spot].text + text[spot.end :], spot.start
        return text

    def reading_of(self, spot: Spot) -> Reading:
        return self.taken.get(spot, spot.readings[0])

    def spot_of(self, claim: Claim) -> Spot | None:
        own = self.spots.get(claim.line.number, ())
        alike = [spot for spot in own if tens_apart(self.reading_of(spot).value, claim.value, 1e-9) is not None]
        return max(alike, key=lambda spot: (spot in self.results, spot.start), default=None)

    def match(self, spot: Spot, values: Sequence[float], unit: Unit, tolerance: float | None = None) -> Match | None:
        """How well the spot reads as any of the values, whatever their sign."""
        power, written_in = what_follows(spot.after)
        allowed = self.tolerance if tolerance is None else tolerance

        def says(reading: Reading) -> bool:
            claim = Claim(Quoted(0, ""), "", reading.value * 10.0**power, reading.place * 10.0**power, written_in)
            if not scales(claim, unit):
                claim.unit = None  # It is more likely misread than wrong.
            return any(scale_that_says(claim, unit, abs(value), allowed) is not None for value in values)

        return spot.match(says)
