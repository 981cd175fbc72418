"""Inspection plans, and verdicts on measured parts."""

from collections.abc import Iterable, Mapping
from functools import partial
from pathlib import Path
from typing import TYPE_CHECKING

from normcheck.checking.checker import checker_of
from normcheck.core import arguments
from normcheck.core.arguments import PathName
from normcheck.core.errors import DataError
from normcheck.core.phrases import Language, Phrase
from normcheck.core.pictures import Picture
from normcheck.core.settings import Settings
from normcheck.core.writing import Output, refuse_inputs
from normcheck.extract.neighbours import noting_neighbours
from normcheck.operations.answers import Answer, old_answer_of
from normcheck.reports.kinds import PLAN
from normcheck.subjects.inspection.plan import Plan
from normcheck.subjects.inspection.planning import inspection_plan
from normcheck.subjects.inspection.reports.plan_sheets import plan_xlsx
from normcheck.subjects.inspection.reports.plans import plan_lines
from normcheck.subjects.instruments.catalogue import load_catalogue

if TYPE_CHECKING:
    from normcheck.subjects.inspection.batch import Batch

MOST_PARTS = 1000
_NO_ROWS = Phrase(
    "the plan has no rows; without output, its left_out says why",
    "в плане нет строк; причины даёт поле left_out при вызове без output",
)


def plan(
    path: PathName,
    settings: Settings | None = None,
    *,
    output: PathName | None = None,
    force: bool = False,
    parts: int = 5,
    general: str | None = None,
    part: str | None = None,
    catalogue: PathName | None = None,
) -> Answer[Plan]:
    """An inspection plan from a drawing or a specification.

    `output` names the XLSX sheet to fill in, with columns for that many `parts`. It replaces a
    blank plan, but a filled-in one or any other file only with `force`.
    """
    checker = checker_of(settings)
    drawing, own = arguments.path(path), arguments.optional_path(catalogue)
    target = arguments.optional_path(output)
    sheet = target and Output(target, PLAN, [drawing, own, *checker.settings.files], force)
    with noting_neighbours() as neighbours:
        found = inspection_plan(
            drawing,
            checker.kb,
            catalogue=load_catalogue(checker.kb, own),
            general=arguments.optional_text(general),
            part=arguments.optional_text(part),
            encoding=checker.settings.encoding,
            rulebook=checker.rulebook,
        )
    answer = old_answer_of(
        found,
        checker,
        found.to_dict,
        partial(plan_lines, found),
        sources=found.sources,
        status=0 if found.rows else 2,
    )
    if sheet:
        write_sheet(answer, sheet, arguments.whole(parts, 1, MOST_PARTS), neighbours)
    return answer


def write_sheet(
    answer: Answer[Plan], sheet: Output, parts: int, neighbours: Iterable[Path]
) -> None:
    """`neighbours` are the files that were read beside the one that was named."""
    refuse_inputs(sheet.path, neighbours)
    if not answer.value.rows:
        raise DataError(_NO_ROWS, answer.value.file)
    sheet.write(plan_xlsx(answer.value, answer.language, parts))


def verdicts(
    readings: PathName,
    settings: Settings | None = None,
    *,
    plan: PathName | None = None,
    limits: Mapping[str, str] | None = None,
    skip: Iterable[str] = (),
    sheet: str | None = None,
) -> "Answer[Batch]":
    """Good, rework or scrap for each part in a filled-in plan or any table of readings.

    `limits` maps a characteristic's name to such as `25H7` or `24.9..25.1`, and outranks `plan`
    and the table; the notes name what it overrules.
    """
    from normcheck.subjects.inspection.reports.verdicts import verdict_lines
    from normcheck.subjects.inspection.verdicts import judge_readings

    checker = checker_of(settings)
    batch = judge_readings(
        arguments.path(readings),
        checker.kb,
        plan=arguments.optional_path(plan),
        limits={name: arguments.text(text) for name, text in arguments.named(limits).items()},
        skip=[skip] if isinstance(skip, str) else list(map(str, arguments.listed(skip))),
        sheet=sheet,
        encoding=checker.settings.encoding,
        rulebook=checker.rulebook,
    )
    return old_answer_of(
        batch,
        checker,
        batch.to_dict,
        partial(verdict_lines, batch),
        sources=[s for each in batch.characteristics for s in each.characteristic.sources],
        pictures=partial(_histograms, batch),
        status=int(not batch.is_good),
    )


def _histograms(batch: "Batch", language: Language) -> dict[str, Picture]:
    from normcheck.subjects.inspection.reports.verdicts import histogram_of

    drawn = enumerate((histogram_of(each, language) for each in batch.characteristics), 1)
    return {f"histogram-{number}": picture for number, picture in drawn if picture}
