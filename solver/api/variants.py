"""A paper of their own for each student."""

from pathlib import Path

from solver.bank.references import find_questions
from solver.documents.content.look import read_look
from solver.files.paths import OUTPUT_FOLDER, path_or_none
from solver.variants.issuing import ClassPapers, drawers_for, issue_papers
from solver.variants.printing import Job
from solver.variants.roster import read_roster


def make_variants(
    *references: str | Path,
    roster: str | Path,
    seed: int = 0,
    folder: str | Path | None = None,
    worked_keys: bool = False,
    duplex: bool = False,
    engine: str = "typst",
    templates: str | Path | None = None,
    look: str | Path | None = None,
    workers: int | None = None,
) -> ClassPapers:
    """Write a paper and a key for each student on the roster, with numbers drawn from the seed and the student's id.

    A student whose paper cannot be made is listed in `failed`. If nobody's can, `InputError` is raised.
    Workers are spawned, so a script calls this under `if __name__ == "__main__":`.
    """
    questions, students = find_questions(references), read_roster(Path(roster))
    place = Path(folder or OUTPUT_FOLDER / "variants")
    job = Job(drawers_for(questions), seed, place, worked_keys, engine, path_or_none(templates), read_look(look))
    return issue_papers(job, students, duplex, workers)
