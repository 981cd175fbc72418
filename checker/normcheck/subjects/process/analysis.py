"""The whole analysis of a plan."""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from typing import Literal

from normcheck.core.facts import Found
from normcheck.core.json_fields import json_fields
from normcheck.core.phrases import Phrase
from normcheck.core.sources import Source, distinct_sources
from normcheck.core.working import Step
from normcheck.kb import KnowledgeBase
from normcheck.subjects.process.diameters import Diameters
from normcheck.subjects.process.lengths import Lengths
from normcheck.subjects.process.norms import Norms
from normcheck.subjects.process.plan import MachiningPlan
from normcheck.subjects.process.results import (
    Axis,
    Closing,
    CutAllowance,
    Fault,
    HeldDimension,
    HeldRunout,
    MadeSize,
)
from normcheck.subjects.process.structure import LengthChain, LengthTrees
from normcheck.subjects.process.worksheet import Worksheet

Status = Literal["audited", "designed", "unsolved"]


@json_fields(
    "plan.title status method root chains=_chains order=_order sizes closing=_links axes faults"
)
@dataclass(frozen=True, slots=True)
class Analysis:
    """An unsolved plan has faults and no sizes, closing links or axes: never a part of them.

    `order` pairs each closing link with the size that it settles. `closing` is by the name in
    the file, which for the allowance on a diameter is that of its pass.
    """

    plan: MachiningPlan
    status: Status
    root: str | None
    depths: Mapping[str, int]
    removed: frozenset[str]
    chains: tuple[LengthChain, ...]
    order: tuple[tuple[str, str], ...]
    faults: tuple[Fault, ...]
    sizes: tuple[MadeSize, ...]
    closing: Mapping[str, Closing]
    axes: tuple[Axis, ...]
    steps: tuple[Step, ...]
    sources: tuple[Source, ...]

    def facts(self) -> Iterator[Found]:
        places = self.plan.places
        for fault in self.faults:
            if fault.name:
                yield Found(fault, places[fault.name], fault.name.strip("[]"))
            else:
                yield Found(fault, self.plan.surface_places[fault.surfaces[0]], fault.surfaces[0])
        for name, link in self.closing.items():
            yield Found(link, places[name], name.strip("[]"))
        for size in self.sizes:
            yield Found(size, places[size.name], size.name)

    @property
    def headline(self) -> Phrase:
        plan = self.plan
        title = (
            Phrase(" '{title}'", " «{title}»", title=plan.title) if plan.title else Phrase("", "")
        )
        if plan.probabilistic:
            title = Phrase("{title} (probabilistic)", "{title} (вероятностный метод)", title=title)
        required = [link for link in self.closing.values() if type(link) is not Closing]
        return _HEADLINES[self.status].fill(
            title=title,
            sizes=len(self.sizes),
            designed=sum(size.found_from is not None for size in self.sizes),
            missed=sum(link.shortfall_mm > 0 for link in required),
            links=len(required),
        )

    @property
    def method(self) -> str:
        return "probabilistic" if self.plan.probabilistic else "worst-case"

    @property
    def _chains(self) -> list[dict[str, object]]:
        return [
            {"closing": closing.name, "terms": {name: sign for sign, name in terms}}
            for closing, terms in self.chains
        ]

    @property
    def _order(self) -> list[dict[str, str]]:
        return [{"closing": link, "size": size} for link, size in self.order]

    @property
    def _links(self) -> list[Closing | HeldDimension | CutAllowance | HeldRunout]:
        return list(self.closing.values())


def analyse(plan: MachiningPlan, kb: KnowledgeBase) -> Analysis:
    """Design the sizes that the plan leaves open, then audit them all."""
    structure = LengthTrees(plan)
    sheet = Worksheet(plan, kb.derived(Norms), faults=list(structure.faults))
    lengths, diameters = Lengths(sheet, structure), Diameters(sheet)
    sheet.faults += diameters.faults()
    sizes = _solve(sheet, structure, lengths, diameters)
    is_solved = bool(sizes)
    status: Status = "designed" if sheet.found_from else "audited"
    closing = sheet.closing if is_solved else {}
    tables = [size.table for size in sizes]
    tables += [link.least.table for link in closing.values() if isinstance(link, CutAllowance)]
    return Analysis(
        plan=plan,
        status=status if is_solved else "unsolved",
        root=structure.root,
        depths=structure.sizes.depths,
        removed=frozenset(cut.old for cut in structure.cuts.values()),
        chains=tuple(structure.chains),
        order=tuple((chain.closing.name, term.name) for chain, term in lengths.order),
        faults=tuple(sheet.faults),
        sizes=tuple(sorted(sizes, key=lambda size: size.operation.order)),
        closing=closing,
        axes=tuple(diameters.axes.values()) if is_solved else (),
        steps=tuple(sheet.steps) if is_solved else (),
        sources=distinct_sources([sheet.norms.source, *filter(None, tables)]),
    )


def _solve(
    sheet: Worksheet, structure: LengthTrees, lengths: Lengths, diameters: Diameters
) -> list[MadeSize]:
    """Every size, or none. A faulty plan is still audited as far as it has chains, but nothing is
    designed on it."""
    is_open = not lengths.is_complete or any(not p.making.limits for p in sheet.plan.passes)
    if not structure.is_tree or (is_open and sheet.faults):
        return []
    faults_before = len(sheet.faults)
    lengths.design()
    if not lengths.is_complete:
        return []
    sizes = lengths.audit()
    diameters.design()
    return sizes + diameters.audit() if len(sheet.faults) == faults_before else []


_HEADLINES = {
    "audited": Phrase(
        "process plan{title}: sizes audited: {sizes}; requirements not met: {missed} of {links}",
        "техпроцесс{title}: проверено размеров: {sizes}; не выполнено требований: {missed} из "
        "{links}",
    ),
    "designed": Phrase(
        "process plan{title}: sizes designed: {designed} of {sizes}; requirements not met: "
        "{missed} of {links}",
        "техпроцесс{title}: рассчитано размеров: {designed} из {sizes}; не выполнено требований: "
        "{missed} из {links}",
    ),
    "unsolved": Phrase(
        "process plan{title}: not solved, and its sizes are not audited",
        "техпроцесс{title}: не решён, размеры не проверены",
    ),
}
