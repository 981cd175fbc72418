"""An analysis in one line, and as JSON."""

from normcheck.core.figures import json_number
from normcheck.core.phrases import Phrase
from normcheck.subjects.process.analysis import Analysis
from normcheck.subjects.process.plan import ZERO
from normcheck.subjects.process.results import (
    Axis,
    Closing,
    CutAllowance,
    Fault,
    HeldDimension,
    HeldRunout,
    MadeSize,
)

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


def headline(analysis: Analysis) -> Phrase:
    plan = analysis.plan
    title = Phrase(" '{title}'", " «{title}»", title=plan.title) if plan.title else Phrase("", "")
    if plan.probabilistic:
        title = Phrase("{title} (probabilistic)", "{title} (вероятностный метод)", title=title)
    required = [link for link in analysis.closing.values() if type(link) is not Closing]
    return _HEADLINES[analysis.status].fill(
        title=title,
        sizes=len(analysis.sizes),
        designed=sum(size.found_from is not None for size in analysis.sizes),
        missed=sum(link.shortfall_mm > 0 for link in required),
        links=len(required),
    )


def analysis_dict(analysis: Analysis) -> dict[str, object]:
    plan = analysis.plan
    return {
        "title": plan.title,
        "status": analysis.status,
        "method": "probabilistic" if plan.probabilistic else "worst-case",
        "root": analysis.root,
        "chains": [
            {"closing": closing.name, "terms": {name: sign for sign, name in terms}}
            for closing, terms in analysis.chains
        ],
        "order": [{"closing": link, "size": size} for link, size in analysis.order],
        "sizes": [_size(size) for size in analysis.sizes],
        "closing": [_closing(link) for link in analysis.closing.values()],
        "axes": [_axis(axis) for axis in analysis.axes],
        "faults": [_fault(fault) for fault in analysis.faults],
    }


def _size(size: MadeSize) -> dict[str, object]:
    return {
        "name": size.name,
        "kind": "diameter" if size.is_diameter else "length",
        "operation": None if size.operation.is_blank else size.operation.number,
        **size.limits.to_dict(),
        "found_from": size.found_from,
    }


def _closing(link: Closing) -> dict[str, object]:
    own: dict[str, object]
    if isinstance(link, HeldDimension):
        own = {"kind": "dimension", "required": link.required.to_dict()}
    elif isinstance(link, CutAllowance):
        own = {"kind": "allowance", "required": {"min_mm": json_number(link.least.required_mm)}}
    elif isinstance(link, HeldRunout):
        shares = [
            {"operation": setup or None, "runout_mm": json_number(share)}
            for setup, share in link.by_operation
        ]
        required = {"max_mm": json_number(link.allowed_mm)}
        own = {"kind": "runout", "required": required, "by_operation": shares}
    else:
        own = {"kind": "axis-shift", "eccentricity_mm": json_number(link.eccentricity_mm)}
    shortfall = json_number(max(link.shortfall_mm, ZERO))
    limits = link.limits.to_dict()
    return {
        "name": link.name,
        "equation": link.equation,
        **limits,
        **own,
        "shortfall_mm": shortfall,
    }


def _axis(axis: Axis) -> dict[str, object]:
    return {
        "name": axis.name,
        "from": axis.datum,
        "replaces": axis.replaces,
        "eccentricity_mm": json_number(axis.eccentricity_mm),
        "form_error_mm": json_number(axis.form_error_mm),
        "allowance_eccentricity_mm": json_number(axis.allowance_eccentricity_mm),
    }


def _fault(fault: Fault) -> dict[str, object]:
    return {
        "cause": fault.cause,
        "name": fault.name or None,
        "surfaces": list(fault.surfaces),
        "links": list(fault.links),
        "sizes": list(fault.sizes),
        "made_twice": list(fault.made_twice),
        "figure_mm": json_number(fault.figure_mm),
    }
