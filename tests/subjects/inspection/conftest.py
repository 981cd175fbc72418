from dataclasses import dataclass

import pytest

import normcheck


@dataclass
class Result:
    parts: dict[str, str]
    problems: dict[str, str]
    notes: str
    passes: bool

    @property
    def verdicts(self):
        return list(self.parts.values())


@pytest.fixture
def judged(tmp_path):
    """The verdicts on a CSV text or a workbook; a `plan` is a CSV text too."""

    def judge(table, plan=None, **options):
        if isinstance(table, str):
            (path := tmp_path / "readings.csv").write_text(table, "utf-8")
        else:
            table.save(path := tmp_path / "readings.xlsx")
        if plan:
            (tmp_path / "plan.csv").write_text(plan, "utf-8")
        answer = normcheck.verdicts(path, plan=plan and tmp_path / "plan.csv", **options)
        found = answer.to_dict()
        return Result(
            {part["part"]: part["verdict"] for part in found["parts"]},
            {problem["cell"]: problem["problem"] for problem in found["problems"]},
            "\n".join(note for note in found["notes"] if not note.startswith("'rejected'")),
            answer.value.is_good,
        )

    return judge
