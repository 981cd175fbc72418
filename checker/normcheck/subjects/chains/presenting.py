"""A solved chain file for the terminal and the page."""

from collections.abc import Iterator, Sequence

from normcheck.core.phrases import Phrase
from normcheck.core.working import figures
from normcheck.reports.blocks import Block, Heading, Paragraph, Rows, Working
from normcheck.subjects.chains.chain_input import Chains
from normcheck.subjects.chains.compensation import Adjustment, Fitting
from normcheck.subjects.chains.dimension_graph_input import DimensionedPart
from normcheck.subjects.chains.location_chain_input import LocationChains
from normcheck.subjects.chains.model import Link
from normcheck.subjects.chains.pictures import run_summary
from normcheck.subjects.chains.selective import Sorting
from normcheck.subjects.chains.solution import Solution

ChainSubject = Chains | LocationChains | DimensionedPart


def chain_blocks(subject: ChainSubject) -> Iterator[Block]:
    """Everything but the sources and the findings."""
    if subject.title:
        yield Heading(figures("{title}", title=subject.title))
    if isinstance(subject, Chains):
        for solution in subject.solutions:
            yield from _solution_blocks(solution)
    elif isinstance(subject, DimensionedPart):
        yield from _part_blocks(subject)
    else:
        for each in subject.results:
            yield Heading(each.headline)
            if each.path:
                yield Paragraph(figures("{path}", path=" → ".join(each.path)))
                yield Working(each.steps)


def _solution_blocks(solution: Solution) -> Iterator[Block]:
    facts: list[tuple[Phrase, object]] = [(_EQUATION, solution.chain.equation)]
    if closing := solution.closing:
        facts.append((_LIMITS, _RANGE.fill(a=closing.min_mm, b=closing.max_mm)))
    if required := solution.required:
        verdict = {True: _MET, False: _NOT_MET, None: ""}[solution.meets]
        facts.append((_REQUIRED, figures("{size}{verdict}", size=required.text, verdict=verdict)))
    if closing and solution.meets is False and (solution.fitting or solution.adjustment):
        facts.append((_CORRECTED, _AS_BELOW))
    if (t := solution.t) is not None:
        facts.append((_RISK, figures("{risk} % (t = {t})", risk=solution.risk_percent, t=t)))
    if (expected := solution.expected_rejects_percent) is not None:
        facts.append((_EXPECTED, figures("{share} %", share=expected)))
    if run := solution.simulation:
        facts.append((_SIMULATED.fill(seed=run.trial.seed), run_summary(solution, run)))
        if solution.sorting:
            facts.append((_UNMATCHED, figures("{share} %", share=run.unmatched_percent)))
    yield Heading(solution.headline)
    yield Rows(None, facts, left=2)
    if closing:
        yield from _figure_blocks(solution)


def _figure_blocks(solution: Solution) -> Iterator[Block]:
    rows = [_link_row(link, solution) for link in solution.chain.links]
    yield Rows(_LINK_COLUMNS, rows, left=3)
    if drawn := solution.for_drawing:
        yield Rows(None, [(_DRAWN.fill(name=n), zone.text) for n, zone in drawn.items()], left=2)
    if solution.sorting:
        yield _group_rows(solution.sorting, solution.name)
    if solution.fitting:
        yield _fitting_rows(solution.fitting)
    if solution.adjustment:
        yield _adjustment_rows(solution.adjustment)
    yield Working(solution.steps)


def _link_row(link: Link, solution: Solution) -> Sequence[object]:
    zone = link.limits
    signed = (figures("{n:+}", n=n) for n in (link.ratio, zone.upper_um, zone.lower_um))
    share = solution.shares.get(link.name)
    return link.name, link.size, _ORIGINS[link.origin], *signed, zone.tolerance_um, share


def _group_rows(sorting: Sorting, name: str) -> Rows:
    names = (figures("{name}", name=n) for n in (*sorting.groups[0].links, name))
    rows = [
        (group.number, *(zone.text for zone in group.links.values()), group.closing.text)
        for group in sorting.groups
    ]
    return Rows((_GROUP, *names), rows, left=len(rows[0]))


def _fitting_rows(fitting: Fitting) -> Rows:
    before = fitting.before_fitting
    rows = [
        (_MAKE.fill(name=fitting.name), fitting.compensator.text),
        (_BEFORE, _RANGE.fill(a=before.min_mm, b=before.max_mm)),
        (_CUT, fitting.deepest_cut_um),
    ]
    return Rows(None, rows, left=2)


def _adjustment_rows(adjustment: Adjustment) -> Rows:
    sizes, name = adjustment.sizes, adjustment.name
    rows = [(_SIZE.fill(name=name, n=n), size.text) for n, size in enumerate(sizes, 1)]
    if shims := adjustment.doubling_shims_mm:
        rows.append((_OR, _EQUAL_SHIMS.fill(count=len(sizes) - 1, step=shims[0])))
    if len(shims) > 1:
        rows.append((_OR, _DOUBLING_SHIMS.fill(shims=shims)))
    return Rows(None, rows, left=2)


def _part_blocks(part: DimensionedPart) -> Iterator[Block]:
    yield Heading(part.headline)
    rows = [
        (g.name, len(g.surfaces), g.needed, len(g.dimensions), g.missing, len(g.loops))
        for g in part.graphs
    ]
    if rows:
        yield Rows(_GRAPH_COLUMNS, rows)
    if count := part.requirements:
        lines: list[tuple[Phrase, object]] = [(_NEEDED, count.needed)]
        lines.append((_SQUARE, count.perpendicularities))
        lines += [(_COAXIAL, count.coaxialities)] * bool(count.coaxialities)
        lines += [(_WRITTEN, count.written)] * count.listed
        lines += [(_IMPLIED, count.implied)] * bool(count.implied)
        yield Rows(None, lines, left=2)


_EQUATION = Phrase("equation", "уравнение")
_LIMITS = Phrase("limits", "пределы")
_RANGE = Phrase("{a}…{b} mm", "{a}…{b} мм")
_REQUIRED = Phrase("required", "требуется")
_MET = Phrase(": met", ": выполняется")
_NOT_MET = Phrase(": NOT met", ": НЕ выполняется")
_CORRECTED = Phrase("these figures", "расчёт")
_AS_BELOW = Phrase(
    "are for the corrected compensator below", "выполнен для исправленного компенсатора"
)
_RISK = Phrase("risk", "риск")
_EXPECTED = Phrase("rejects by the normal law", "брак по нормальному закону")
_SIMULATED = Phrase("simulated, seed {seed}", "моделирование, seed {seed}")
_UNMATCHED = Phrase("parts left without mates", "деталей без пары")
_ORIGINS = {
    "given": Phrase("given", "задано"),
    "general": Phrase("general tolerance", "общий допуск"),
    "allocated": Phrase("allocated", "назначено"),
    "linking": Phrase("linking", "увязочное"),
    "compensator": Phrase("compensator", "компенсатор"),
}
_LINK_COLUMNS = (
    Phrase("link", "звено"),
    Phrase("size", "размер"),
    Phrase("", ""),
    Phrase("ratio", "ξ"),
    Phrase("upper, µm", "верхнее, мкм"),
    Phrase("lower, µm", "нижнее, мкм"),
    Phrase("tolerance, µm", "допуск, мкм"),
    Phrase("share, %", "доля, %"),
)
_DRAWN = Phrase("{name} on the drawing", "{name} на чертеже")
_GROUP = Phrase("group", "группа")
_MAKE = Phrase("make {name}", "изготовить {name}")
_BEFORE = Phrase("closing link before fitting", "замыкающее звено до пригонки")
_CUT = Phrase("most to cut, µm", "наибольший съём, мкм")
_SIZE = Phrase("{name}, size {n}", "{name}, размер {n}")
_OR = Phrase("or", "или")
_EQUAL_SHIMS = Phrase(
    "size 1 with up to {count} shims of {step} mm",
    "размер 1 и прокладки по {step} мм, до {count} шт.",
)
_DOUBLING_SHIMS = Phrase(
    "size 1 with any of the shims {shims} mm", "размер 1 и набор прокладок {shims} мм"
)
_GRAPH_COLUMNS = (
    Phrase("direction", "направление"),
    Phrase("surfaces", "поверхностей"),
    Phrase("needed", "нужно"),
    Phrase("given", "задано"),
    Phrase("missing", "недостаёт"),
    Phrase("redundant", "лишних"),
)
_NEEDED = Phrase("location requirements needed", "нужно требований к расположению")
_SQUARE = Phrase("of them perpendicularities, at least", "из них перпендикулярностей, не менее")
_COAXIAL = Phrase("of them coaxialities", "из них соосностей")
_WRITTEN = Phrase("written", "записано")
_IMPLIED = Phrase("no requirement names the surfaces", "без требований остаются поверхности")
