"""A solution's values, as a drawing asks for them."""

from dataclasses import dataclass

from solver.trace.solution import Figure


@dataclass(frozen=True)
class View:
    """Any value may be missing, so each size is asked for with a stand-in that keeps the drawing in proportion."""

    figure: Figure
    answers: bool = True

    def size(self, name: str, otherwise: float) -> float:
        """In the unit that the topic declares."""
        self._require(name)
        return self.figure.sizes.get(name, otherwise)

    def shows(self, name: str) -> bool:
        """Whether its value may be written on the drawing."""
        self._require(name)
        return name in self.figure.printed and (self.answers or name in self.figure.given)

    def symbol(self, name: str) -> str:
        return f"${self.figure.symbols[name]}$"

    def label(self, *names: str) -> str:
        """`$d$ = 5.3 mm` for the first of these whose value shows, or else the symbol of the first."""
        for name in names:
            if self.shows(name):
                return f"{self.symbol(name)} = {self.figure.printed[name]}"
        return self.symbol(names[0])

    def option(self, name: str) -> str:
        return self.choices(name)[0] if self.choices(name) else ""

    def choices(self, name: str) -> tuple[str, ...]:
        """Each choice of an option that the question was worked for."""
        return self.figure.options.get(name, ())

    def _require(self, name: str) -> None:
        """A misspelt name would otherwise pass for a value that is missing."""
        if name not in self.figure.symbols:
            raise KeyError(name)


def clamp(value: float, least: float, most: float) -> float:
    """Keeps a proportion drawable when the question's numbers are extreme."""
    return max(least, min(most, value))
