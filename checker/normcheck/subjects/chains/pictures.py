"""A chain's scheme, its links' shares, and its simulated closing link against the limits."""

import math
from collections.abc import Iterator
from decimal import Decimal
from itertools import accumulate, pairwise

from normcheck.core.figures import exact
from normcheck.core.phrases import Language, Phrase, show
from normcheck.core.pictures import Picture
from normcheck.diagrams import svg
from normcheck.diagrams.svg import MARGIN, Canvas, text_width
from normcheck.subjects.chains.simulation import Simulation
from normcheck.subjects.chains.solution import Solution

_ROW, _PLOT = 26, 520
_SHORTEST_ARROW, _MOST_TICKS = 18, 8


def chain_pictures(solution: Solution, language: Language) -> Iterator[tuple[str, Picture]]:
    """Each with a short name for its file. An unsolved chain has its scheme alone."""
    if solution.chain.links:
        yield "scheme", _scheme(solution, language)
    if solution.shares:
        yield "shares", _shares(solution, language)
    if solution.simulation:
        yield "distribution", _distribution(solution, solution.simulation, language)


def _scheme(solution: Solution, language: Language) -> Picture:
    """A row a link: increasing ones lead right, decreasing ones back, and the closing link spans
    what is left. Short links are drawn longer than scale."""
    links = sorted(solution.chain.links, key=lambda link: link.ratio < 0)
    lengths = [float(link.ratio) * abs(float(link.nominal_mm or 0)) for link in links]
    scale = _PLOT / (max(sum(n for n in lengths if n > 0), -sum(n for n in lengths if n < 0)) or 1)
    drawn = [
        math.copysign(max(abs(length) * scale, _SHORTEST_ARROW), link.ratio)
        for link, length in zip(links, lengths, strict=True)
    ]
    forth, back = sum(n for n in drawn if n > 0), -sum(n for n in drawn if n < 0)
    if forth and back:
        # The closing link keeps its sign, and stays long enough to be seen.
        gap = math.copysign(max(abs(sum(lengths)) * scale, _SHORTEST_ARROW), sum(lengths))
        grow = (max(back + gap, forth) / forth, max(forth - gap, back) / back)
        drawn = [n * grow[n < 0] for n in drawn]
    stops = list(accumulate(drawn, initial=0))
    size = solution.closing.text if solution.closing else "?"
    labels = [f"{link.name} = {link.size.render(language)}" for link in links]
    labels = [
        label if abs(link.ratio) == 1 else f"{label}, ξ = {show(link.ratio, language)}"
        for link, label in zip(links, labels, strict=True)
    ]
    labels.append(f"[{solution.name}] = {show(size, language)}")
    left = MARGIN * 2 + max(map(text_width, labels))
    xs = [left + stop - min(stops) for stop in stops]
    top = MARGIN + _ROW
    bottom = top + _ROW * len(links)
    canvas = Canvas()
    for row, (link, label) in enumerate(zip(links, labels, strict=False)):
        y, colour = top + row * _ROW, svg.BLUE if link.ratio > 0 else svg.ORANGE
        canvas.line((MARGIN, y + _ROW / 2), (max(xs), y + _ROW / 2), svg.PALE_GREY)
        canvas.text((MARGIN, y), label, colour)
        canvas.line((xs[row + 1], y - 6), (xs[row + 1], y + _ROW + 6), svg.MUTED)
        canvas.arrow((xs[row], y), (xs[row + 1], y), colour)
    colour = svg.RED if solution.meets is False or not solution.closing else svg.GREEN
    canvas.line((xs[0], top - 6), (xs[0], bottom + 6), svg.MUTED)
    canvas.line((xs[0], bottom), (xs[-1], bottom), colour, width=2.5, dashed=True)
    canvas.text((MARGIN, bottom), labels[-1], colour, bold=True)
    return canvas.headed(_SCHEME.fill(name=solution.name), language, _LEGEND)


def _shares(solution: Solution, language: Language) -> Picture:
    shares = sorted(solution.shares.items(), key=lambda item: -item[1])
    decreasing = {link.name for link in solution.chain.links if link.ratio < 0}
    form = _VARIANCE if solution.method == "probabilistic" else _SHARES
    form = _SPREAD if solution.sorting or solution.fitting or solution.adjustment else form
    left = MARGIN * 2 + max(text_width(name) for name, _ in shares)
    canvas = Canvas()
    for row, (name, share) in enumerate(shares, 1):
        y, length = MARGIN + row * _ROW, _PLOT * float(share / (shares[0][1] or 1))
        colours = (svg.PALE_ORANGE, svg.ORANGE) if name in decreasing else (svg.PALE_BLUE, svg.BLUE)
        canvas.text((left - 8, y), name, anchor="end")
        canvas.rect((left, y - 9), length, 18, *colours)
        canvas.text((left + length + 6, y), f"{show(share, language)} %")
    return canvas.headed(form.fill(name=solution.name), language)


def _distribution(solution: Solution, run: Simulation, language: Language) -> Picture:
    required = solution.required
    limits = [m for m in (required.min_mm, required.max_mm) if m is not None] if required else []
    zone = solution.fitting.before_fitting if solution.fitting else solution.closing
    worked_out = [zone.min_mm, zone.max_mm] if zone else []
    ends = [float(size) for size in (run.min_mm, run.max_mm, *limits, *worked_out)]
    pad = (max(ends) - min(ends)) * 0.06 or 0.001
    low, high = min(ends) - pad, max(ends) + pad
    left, width, top, base = 40, _PLOT + 100, 84, 264

    def x_of(size_mm: Decimal | float) -> float:
        return left + (float(size_mm) - low) / (high - low) * width

    canvas = Canvas()
    canvas.text((MARGIN, MARGIN + 24), run_summary(solution, run).render(language), svg.MUTED)
    step = (run.max_mm - run.min_mm) / len(run.counts)
    for index, count in enumerate(run.counts):
        start, height = run.min_mm + index * step, (base - top) * count / max(run.counts)
        cuts = [start, *(m for m in limits if start < m < start + step), start + step]
        for a, b in pairwise(cuts) if count else ():
            out = required and required.distance_mm((a + b) / 2, (a + b) / 2)
            colours = (svg.PALE_RED, svg.RED) if out else (svg.PALE_BLUE, svg.BLUE)
            canvas.rect((x_of(a), base - height), max(x_of(b) - x_of(a), 1), height, *colours)
    canvas.line((left, base), (left + width, base))
    for tick in svg.ticks(exact(low), exact(high), _MOST_TICKS):
        canvas.line((x_of(tick), base), (x_of(tick), base + 5))
        canvas.text((x_of(tick), base + 15), show(tick, language), anchor="middle", size=11)
    for row, limit in enumerate(limits):
        x, y = x_of(limit), top - 10 - 14 * row * (abs(x_of(limits[0]) - x_of(limit)) < 130)
        canvas.line((x, y + 8), (x, base), svg.RED, width=1.5, dashed=True)
        label = _LIMIT.fill(size=limit).render(language)
        canvas.text((x, y), label, svg.RED, anchor="middle")
    if worked_out:
        first, last = map(x_of, worked_out)
        canvas.arrow((first, base + 36), (last, base + 36), svg.GREEN, both=True)
        label = _WORKED_OUT.fill(a=worked_out[0], b=worked_out[1]).render(language)
        canvas.text(((first + last) / 2, base + 52), label, svg.GREEN, anchor="middle")
    title = _UNFITTED if solution.fitting else _SIMULATED
    return canvas.headed(title.fill(name=solution.name), language)


def run_summary(solution: Solution, run: Simulation) -> Phrase:
    rate = run.reject_percent
    outside = "" if rate is None else (_TO_FIT if solution.fitting else _OUTSIDE).fill(rate=rate)
    return _RUN.fill(count=run.assemblies, mean=run.mean_mm, sigma=run.sigma_um, outside=outside)


_SCHEME = Phrase("Scheme of the chain {name}", "Схема размерной цепи {name}")
_LEGEND = Phrase(
    "Increasing links point right, decreasing ones left; the closing link is dashed. Not to scale.",
    "Увеличивающие звенья — вправо, уменьшающие — влево, замыкающее — штрихами. Без масштаба.",
)
_SHARES = Phrase("Shares of the tolerance of {name}", "Доли звеньев в допуске {name}")
_VARIANCE = Phrase("Shares of the variance of {name}", "Доли звеньев в дисперсии {name}")
_SPREAD = Phrase(
    "Shares of the spread of {name} as the parts are made",
    "Доли звеньев в производственном допуске {name}",
)
_SIMULATED = Phrase("Simulated {name}, mm", "Моделирование {name}, мм")
_UNFITTED = Phrase("Simulated {name} before fitting, mm", "Моделирование {name} до пригонки, мм")
_RUN = Phrase(
    "{count} assemblies: mean {mean} mm, σ {sigma} µm{outside}",
    "сборок: {count}, среднее {mean} мм, σ {sigma} мкм{outside}",
)
_OUTSIDE = Phrase(", {rate} % rejected", ", брак {rate} %")
_TO_FIT = Phrase(", {rate} % need fitting", ", требуют пригонки {rate} %")
_LIMIT = Phrase("limit {size}", "предел {size}")
_WORKED_OUT = Phrase("calculated {a}…{b}", "по расчёту {a}…{b}")
