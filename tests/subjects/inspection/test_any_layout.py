"""However readings are laid out and dressed, a part out of limits is never called good."""

import csv
import io
import random
import statistics
from dataclasses import dataclass
from decimal import Decimal

import pytest
from openpyxl import Workbook, load_workbook
from openpyxl.styles import Font
from openpyxl.utils import get_column_letter

import normcheck
from normcheck.core.errors import NormcheckError

# From the tables of ISO 286-2, in µm.
SIZES = {
    "Ø25H7": (25_000, 25_021, "hole"),
    "Ø30k6": (30_002, 30_015, "shaft"),
    "Ø2H11": (2_000, 2_060, "hole"),
    "8N9": (7_964, 8_000, "hole"),
    "Ø40h11": (39_840, 40_000, "shaft"),
}
EXTREMES = [("Min", "Max"), ("Мин.", "Макс."), ("мін", "макс"), ("Наименьшее", "Наибольшее")]
STATISTICS = [
    (("Mean", "Среднее", "Середнє", "Xср"), statistics.mean),
    (("Range", "Размах", "Розмах", "R"), lambda sample: max(sample) - min(sample)),
    (("σ", "СКО", "Std. dev.", "s"), statistics.stdev),
    (("n", "Count", "Кол-во"), len),
    (("Cp", "Cpk", "Ppk"), lambda _: Decimal("2.03")),
    (("Total", "Итого", "Разом"), sum),
]
LAYOUTS = ("rows", "columns", "long", "plan")


@dataclass(frozen=True)
class Reading:
    mm: Decimal


def batch(chance):
    """Each size's readings, and each part's right verdict."""
    count = chance.randint(3, 6)
    readings, verdicts = {}, ["good"] * count
    for name in chance.sample(list(SIZES), chance.randint(1, 3)):
        lower, upper, side = SIZES[name]
        readings[name] = []
        for part in range(count):
            um = chance.choice([lower, upper, *[chance.randint(lower, upper)] * 4])
            if chance.random() < 0.15:
                beyond = chance.choice([1, 4, 30, 200])
                um = chance.choice([lower - beyond, upper + beyond])
                is_scrap = (um > upper) == (side == "hole") or verdicts[part] == "scrap"
                verdicts[part] = "scrap" if is_scrap else "rework"
            readings[name].append(Decimal(um) / 1000)
    return readings, verdicts


def statistic_lines(chance, readings):
    """A label and a figure for each size."""
    chosen = [(chance.choice(labels), f) for labels, f in chance.sample(STATISTICS, 3)]
    extremes = list(zip(chance.choice(EXTREMES), (min, max), strict=True))
    chosen = chance.choice([extremes, extremes[1:], extremes + chosen, chosen])
    return [[label, *(round(f(own), 4) for own in readings.values())] for label, f in chosen]


def slipped(chance, sample):
    return [each + Decimal(chance.choice([0, 0, -300, -5, 5, 300])) / 1000 for each in sample]


def table(chance, layout, readings, *, with_statistics, by_figures, stale):
    """`by_figures` names no class, so that only rows or columns of figures give the limits."""
    names = [f"size {'abc'[n]}" if by_figures else name for n, name in enumerate(readings)]
    samples = zip(*readings.values(), strict=True)
    parts = [[number, *map(Reading, own)] for number, own in enumerate(samples, 1)]
    limits = []
    if by_figures:
        labels = ("LSL", "USL") if chance.random() < 0.5 else ("min", "max")
        for at, label in enumerate(labels):
            limits.append([label, *(Decimal(SIZES[name][at]) / 1000 for name in readings)])
        limits.append(["type", *(SIZES[name][2] for name in readings)])
    extra = statistic_lines(chance, readings) if with_statistics else []
    if stale:  # pasted before the readings were corrected
        extra = statistic_lines(
            chance, {name: slipped(chance, own) for name, own in readings.items()}
        )
    gap = [[]] * (layout != "columns" and chance.random() < 0.5)
    lines = extra + gap + parts if chance.random() < 0.3 else parts + gap + extra
    if layout == "rows":
        return [["part", *names], *limits, *lines]
    if layout == "columns":
        return [list(row) for row in zip(["characteristic", *names], *limits, *lines, strict=True)]
    header = ["part", "characteristic", "value", *(line[0] for line in limits)]
    return [header] + [
        [line[0], name, line[at], *(own[at] for own in limits)] if line else []
        for line in lines
        for at, name in enumerate(names, 1)
    ]


def as_form(chance, rows):
    """With a title block, a header in two rows, numbered columns and signatures, each by chance."""
    header, *body = rows
    are_named = all(name in SIZES or isinstance(name, int) for name in header[1:])
    if are_named and len(header) > 2 and chance.random() < 0.6:
        group = chance.choice(["Фактические размеры, мм", "Results", "Данные ОТК"])
        top = [[header[0], group], ["", *header[1:]]]
    else:
        top = [header]
    if len(header) > 2 and chance.random() < 0.4:
        top.append(list(range(1, len(header) + 1)))
    title = [["Протокол № 17"], ["Деталь:", "Втулка", "Партия:", 25], ["Температура", 20.5], []]
    signed = [[], ["Контролёр ОТК", "Иванова"], ["Дата", "12.03.2026"], ["Партия принята"]]
    return title * chance.randint(0, 1) + top + body + signed * chance.randint(0, 1)


def filled_plan(chance, folder, readings, *, with_statistics):
    (folder / "part.txt").write_text("\n".join(f"size {name}" for name in readings), "utf-8")
    count = len(next(iter(readings.values())))
    normcheck.plan(folder / "part.txt", output=folder / "plan.xlsx", parts=count, force=True)
    rows = [list(row) for row in load_workbook(folder / "plan.xlsx").active.values]
    extra = statistic_lines(chance, readings) if with_statistics else []
    rows[4] += [line[0] for line in extra]
    for at, own in enumerate(readings.values(), 1):
        rows[4 + at][-count:] = [*map(Reading, own), *(line[at] for line in extra)]
    return rows


def as_csv(chance, rows):
    separator, mark = chance.choice([(";", ","), (",", "."), ("\t", ","), (";", "."), (",", ",")])

    def written(cell):
        figure = cell.mm if isinstance(cell, Reading) else cell
        return str(figure).replace(".", mark) if isinstance(figure, (Decimal, float)) else figure

    text = io.StringIO()
    csv.writer(text, delimiter=separator).writerows([map(written, row) for row in rows])
    return text.getvalue()


def as_workbook(chance, rows, *, dressed):
    book = Workbook()
    for number, row in enumerate(rows, 1):
        for column, value in enumerate(row, 1):
            is_reading = isinstance(value, Reading)
            cell = book.active.cell(number, column, value.mm if is_reading else value)
            if is_reading and chance.random() < 0.1:
                book.active.row_dimensions[number].hidden = True
            if is_reading and chance.random() < 0.1:
                book.active.column_dimensions[get_column_letter(column)].hidden = True
            if is_reading:
                formats = ["General", "0.000", '0.000" мм"']
                cell.number_format = chance.choice(formats + ["0.00", "0.0", "0", "0%"] * dressed)
                cell.font = Font(strike=dressed and chance.random() < 0.1)
    return book


def cases(layout, folder, *, dressed, with_statistics):
    for seed in range(25):
        chance = random.Random(f"{layout} {dressed} {with_statistics} {seed}")
        readings, verdicts = batch(chance)
        if layout == "plan":
            rows = filled_plan(chance, folder, readings, with_statistics=with_statistics)
        else:
            by_figures = dressed and chance.random() < 0.5
            stale = dressed and not by_figures and chance.random() < 0.5
            options = {"with_statistics": with_statistics, "by_figures": by_figures, "stale": stale}
            rows = table(chance, layout, readings, **options)
            rows = as_form(chance, rows)
        is_text = chance.random() < 0.4
        made = as_csv(chance, rows) if is_text else as_workbook(chance, rows, dressed=dressed)
        yield made, {str(number): verdict for number, verdict in enumerate(verdicts, 1)}, rows


@pytest.mark.parametrize("with_statistics", [False, True])
@pytest.mark.parametrize("layout", LAYOUTS)
def test_plain_readings_get_their_verdicts(judged, tmp_path, layout, with_statistics):
    for made, wanted, rows in cases(
        layout, tmp_path, dressed=False, with_statistics=with_statistics
    ):
        result = judged(made)
        assert result.parts == wanted, rows
        assert result.passes == (set(wanted.values()) == {"good"}), rows


@pytest.mark.parametrize("layout", LAYOUTS)
def test_no_part_out_of_limits_is_called_good(judged, tmp_path, layout):
    told = set()
    for made, wanted, rows in cases(layout, tmp_path, dressed=True, with_statistics=True):
        try:
            result = judged(made)
        except NormcheckError as error:
            assert "statistics" in str(error), rows
            continue
        for part, verdict in wanted.items():
            assert verdict == "good" or result.parts[part] != "good", rows
        assert not result.passes or set(wanted.values()) == {"good"}, rows
        told |= set(result.verdicts)
    assert told >= {"good", "rework", "scrap", "incomplete"}
