"""One characteristic's limits from all that is stated of it.

Sources complete each other. Where they disagree, each is named; an option that names the
characteristic then holds, and so do figures that only narrow a callout. Any other disagreement is
left open.
"""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from decimal import Decimal
from enum import Enum, IntEnum, auto
from itertools import chain

from normcheck.core.phrases import Phrase
from normcheck.designations.values import Side
from normcheck.subjects.inspection.characteristics import SIDE_NAMES, Characteristic, Range

_DEVIATION_SHARE = Decimal("0.5")


class Rank(IntEnum):
    OPTION = 0
    PLAN = 1
    FIGURES = 2
    CALLOUT = 3


class Flaw(Enum):
    """Why a statement gives no limits. Its figures, if it has any, may still dispute others."""

    NO_RANGE = auto()  # as a thread: anything else may give limits
    UNFINISHED = auto()  # others must give all that it would
    FAULTY = auto()  # the same, and it is named
    UNCLEAR = auto()  # its figures may be statistics
    VOID = auto()  # only an option overrules it


@dataclass(frozen=True, slots=True)
class StatedLimits:
    """With a `flaw`, the `problem` of its limits tells it.

    A callout that `is_among_words`, as in `Runout of Ø25H7`, may only name the surface, and one
    such as `N2` or `12-3` `may_be_label`. `misread` are the limits of the ISO class that an ОСТ
    class looks like; figures that repeat them were wrongly looked up. An option that names no
    characteristic `is_for_all`.
    """

    origin: Phrase
    rank: Rank
    limits: Characteristic
    flaw: Flaw | None = None
    is_among_words: bool = False
    may_be_label: bool = False
    misread: Range | None = None
    is_for_all: bool = False

    @property
    def gives(self) -> bool:
        return self.flaw is None and self.limits.has_limits

    @property
    def account(self) -> Phrase:
        return _ACCOUNT.fill(origin=self.origin, limits=self.limits.limits)

    def flawed(self, problem: Phrase, flaw: Flaw) -> "StatedLimits":
        return replace(self, limits=replace(self.limits, problem=problem), flaw=flaw)


def agreed(statements: Sequence[StatedLimits]) -> Characteristic:
    """Its name is left empty."""
    ranked = sorted(statements, key=lambda each: each.rank)
    comparable, remarks = _comparable(ranked)
    if comparable and comparable[0].rank == Rank.OPTION:
        settle = _beside_own if comparable[0].is_for_all else _overruled
        found = settle(comparable[0], comparable[1:])
    else:
        found = _among_equals(comparable)
    faults = [
        _NOT_TAKEN.fill(origin=each.origin, why=each.limits.problem)
        for each in comparable
        if each.flaw in (Flaw.FAULTY, Flaw.VOID)
    ]
    if not found.has_limits:
        return replace(found, remarks=tuple(faults))
    own = chain.from_iterable(each.limits.remarks for each in comparable)
    return replace(found, remarks=(*own, *remarks, *faults, *found.remarks))


def _comparable(ranked: list[StatedLimits]) -> tuple[list[StatedLimits], list[Phrase]]:
    """In one unit, and without the callouts that are of something else."""
    stated = [each for each in ranked if each.limits.has_limits]
    if len(stated) < 2:
        return ranked, []
    givers = sorted((each for each in stated if each.gives), key=lambda each: each.is_for_all)
    first = (givers or stated)[0]
    apart = [each for each in stated if each is not first and _is_apart(each, first.limits)]
    kept = [each for each in ranked if each is first or each not in apart]
    remarks = [_OF_SURFACE.fill(account=each.account) for each in apart]
    units = (each.limits.unit for each in (first, *kept) if each.limits.has_limits)
    unit = next(filter(None, units), "")
    lead = first.limits.in_unit(unit) or first.limits
    return [_beside(each, lead) if each.limits.has_limits else each for each in kept], remarks


def _is_apart(callout: StatedLimits, lead: Characteristic) -> bool:
    if not (callout.is_among_words or callout.may_be_label):
        return False
    own = callout.limits.in_unit(lead.unit or callout.limits.unit)
    if own is None or _is_small(lead, own) or _is_small(own, lead):
        return True
    return callout.may_be_label and own.ends.is_apart(lead.ends)


def _is_small(figures: Characteristic, size: Characteristic) -> bool:
    """Whether the figures are of the order of a size's deviations."""
    greatest = max(map(abs, figures.ends.stated), default=0)
    return bool(size.nominal and greatest < size.nominal * _DEVIATION_SHARE)


def _beside(statement: StatedLimits, lead: Characteristic) -> StatedLimits:
    """Where the leading limits are deviations, as the readings then are, a size becomes such."""
    own = statement.limits.in_unit(lead.unit)
    if own is None:
        problem = _OTHER_UNIT.fill(account=statement.account, limits=lead.limits)
        return replace(statement, limits=Characteristic("", problem=problem), flaw=Flaw.VOID)
    if own.nominal and _is_small(lead, own):
        deviations = own.ends.shifted(-own.nominal)
        if None not in lead.ends or deviations.is_same(lead.ends):
            own = replace(own, lower=deviations.lower, upper=deviations.upper, nominal=None)
    return replace(statement, limits=own)


def _overruled(option: StatedLimits, others: list[StatedLimits]) -> Characteristic:
    given = option.limits
    differing = [each for each in others if not each.limits.ends.is_same(given.ends)]
    rest = _among_equals(others)
    lower, upper = given.ends.completed(rest.ends)
    found = replace(given, lower=lower, upper=upper, side=given.side or _side_of(others)[0])
    if found.ends.is_reversed:
        return _refused([option, *differing])
    if found.ends != given.ends:
        found = replace(found, sources=(*given.sources, *rest.sources))
    accounts = [each.account for each in differing if each.flaw is None]
    remarks = [_OVERRULED.fill(taken=option.account, others=accounts)] if accounts else []
    return replace(found, remarks=tuple(remarks))


def _beside_own(option: StatedLimits, others: list[StatedLimits]) -> Characteristic:
    """An option for all characteristics does not overrule one that has limits of its own."""
    own, given = _among_equals(others), option.limits
    if own.ends.is_same(given.ends):
        return _overruled(option, others)
    if own.ends.is_apart(given.ends):
        return replace(own, remarks=(*own.remarks, _OF_SURFACE.fill(account=option.account)))
    return _among_equals([option, *others])


def _among_equals(statements: list[StatedLimits]) -> Characteristic:
    givers = [each for each in statements if each.gives]
    lowers, uppers = ([e for g in givers if (e := g.limits.ends[at]) is not None] for at in (0, 1))
    ends = Range(max(lowers, default=None), min(uppers, default=None))
    if problem := next(_obstacles(statements, ends), None):
        return Characteristic("", problem=problem)
    if not givers:
        return Characteristic("")
    stated = [each for each in statements if each.limits.has_limits]
    differing = [each for each in stated if not each.limits.ends.is_same(ends)]
    lead, (side, remarks) = givers[0], _side_of(statements)
    if lead.limits.ends.is_same(ends):
        ends = lead.limits.ends.completed(ends)
    if ends.is_reversed:
        return _refused(givers)
    # Limits of acceptance are set inside the drawing's, in a plan or in figures.
    below = [each for each in givers if each.rank > lead.rank and lead not in differing]
    narrowed = [each for each in below if each in differing and ends.is_within(each.limits.ends)]
    rivals = [each for each in differing if each not in narrowed]
    is_disputed = any(e.flaw != Flaw.UNCLEAR or not e.limits.ends.is_within(ends) for e in rivals)
    if rivals:
        remarks.append(_OPEN.fill(accounts=[each.account for each in stated]))
    elif narrowed:
        remarks.append(_NARROWED.fill(taken=lead.account, others=[e.account for e in narrowed]))
    shown = lead.limits.shown
    if not differing and any(each.limits.shown is None for each in givers):
        shown = None  # the limits can be seen in full elsewhere
    used = [lead] if lead.limits.ends == ends else givers
    return Characteristic(
        "",
        *ends,
        next((each.limits.nominal for each in givers if each.limits.nominal is not None), None),
        side,
        lead.limits.unit,
        sources=tuple(chain.from_iterable(each.limits.sources for each in used)),
        rivals=(*lead.limits.rivals, *(each.limits.ends.completed(ends) for each in rivals)),
        is_disputed=is_disputed or lead.limits.is_disputed,
        shown=shown and shown.completed(ends),
        remarks=tuple(remarks),
    )


def _obstacles(statements: list[StatedLimits], ends: Range) -> Iterator[Phrase]:
    """The problems that the limits from other sources do not remove, the gravest first."""
    for each in sorted(statements, key=lambda each: -(each.flaw.value if each.flaw else 0)):
        own = each.limits
        is_one_sided = own.has_limits and each.rank == Rank.CALLOUT
        wanted = [end for a, end in zip(own.ends, ends, strict=True) if a or not is_one_sided]
        if each.misread and None not in ends and each.misread.is_same(ends):
            yield _MISREAD.fill(name=own.name, limits=Characteristic("", *ends).limits)
        if own.problem and (
            each.flaw == Flaw.VOID
            or ends == (None, None)
            or (each.flaw in (Flaw.UNFINISHED, Flaw.FAULTY) and None in wanted)
        ):
            yield own.problem


def _side_of(statements: list[StatedLimits]) -> tuple[Side | None, list[Phrase]]:
    sided = [each for each in statements if each.limits.side]
    if len({each.limits.side for each in sided}) < 2:
        return sided[0].limits.side if sided else None, []
    accounts = [
        _ACCOUNT.fill(origin=e.origin, limits=SIDE_NAMES[e.limits.side or ""]) for e in sided
    ]
    return None, [_SIDES_DIFFER.fill(accounts=accounts)]


def _refused(statements: list[StatedLimits]) -> Characteristic:
    return Characteristic("", problem=_APART.fill(accounts=[each.account for each in statements]))


_ACCOUNT = Phrase("{limits} by {origin}", "{limits} по {origin}")
_APART = Phrase(
    "its limits disagree: {accounts}; mend the wrong ones, or choose with --limit",
    "пределы противоречат друг другу: {accounts}; исправьте неверные или выберите через --limit",
)
_MISREAD = Phrase(
    "{name} has a class of the old ОСТ system, but {limits} are the limits of the ISO class that "
    "looks like it; put in the right ones",
    "в {name} поле допуска системы ОСТ, а {limits} — пределы похожего на него поля ЕСДП; впишите "
    "верные пределы",
)
_OPEN = Phrase(
    "its limits disagree: {accounts}. A reading on which they differ is not judged; mend the wrong "
    "ones, or choose with --limit NAME=LIMITS",
    "пределы расходятся: {accounts}. Показание, для которого это существенно, не оценивается; "
    "исправьте неверные пределы или выберите через --limit ИМЯ=ПРЕДЕЛЫ",
)
_OVERRULED = Phrase(
    "its limits disagree; it is judged as asked, {taken}, and not {others}",
    "пределы расходятся; оценка дана, как запрошено: {taken}, а не {others}",
)
_NARROWED = Phrase(
    "its limits disagree; it is judged by the narrower, {taken}, and not {others}",
    "пределы расходятся; оценка дана по более узким: {taken}, а не {others}",
)
_NOT_TAKEN = Phrase(
    "no limits are taken from {origin}: {why}", "пределы по {origin} не приняты: {why}"
)
_OF_SURFACE = Phrase(
    "{account} is taken to be of another quantity", "пределы {account} отнесены к другой величине"
)
_OTHER_UNIT = Phrase(
    "{account} and {limits} are not of one quantity", "{account} и {limits} — разные величины"
)
_SIDES_DIFFER = Phrase("its type is in doubt: {accounts}", "тип указан по-разному: {accounts}")
