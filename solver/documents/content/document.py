"""A document before its format is chosen."""

from collections.abc import Callable, Iterable, Iterator
from dataclasses import dataclass, field

from solver.documents.content.composer import Composer
from solver.documents.content.look import Look, masthead
from solver.documents.typesetting.templating import Block


@dataclass(frozen=True)
class Document:
    title: str
    """Plain text, for the running head and the file's properties."""
    compose: Callable[[Composer], Iterable[Block]]
    look: Look = field(default_factory=Look)

    def blocks(self, composer: Composer) -> Iterator[Block]:
        yield from masthead(self.look, composer)
        yield from self.compose(composer)
