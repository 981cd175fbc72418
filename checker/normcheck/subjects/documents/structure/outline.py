"""A document's headings laid against the sections of one profile."""

from bisect import bisect_left
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field

from normcheck.extract.prose.text import Prose
from normcheck.subjects.documents.structure.clauses import DocumentClause
from normcheck.subjects.documents.structure.headings import HeadingReader, Stems
from normcheck.subjects.documents.structure.profiles import Profile, Section

# How much of a heading must be a section's own words: for a line that only may be a heading,
# and for a heading away from the section's place.
_CLOSE = 0.6
_HALF = 0.5


@dataclass(frozen=True, slots=True)
class Location:
    """Where a section stands. One that is told by its opening words has no clause."""

    passage: int
    clause: DocumentClause | None = None
    misplaced: bool = False


@dataclass(slots=True)
class Outline:
    profile: Profile
    locations: dict[Section, Location] = field(default_factory=dict)

    def headed(self, sections: Sequence[Section]) -> list[Section]:
        return [s for s in sections if s in self.locations and self.locations[s].clause]


class Headings:
    """The headings of one document, with the passages that each one covers."""

    def __init__(
        self, prose: Prose, clauses: Sequence[DocumentClause], reader: HeadingReader
    ) -> None:
        self._prose = prose
        self._reader = reader
        self.clauses = clauses
        stemmed = ((clause, reader.stems(clause.title)) for clause in clauses if clause.is_heading)
        self._stems = [
            (clause, stems)
            for clause, stems in stemmed
            if clause.appendix or reader.names_any(stems)
        ]
        self._ends = _ends(clauses, len(prose.document.passages))
        numbered = [len(c.number) for c in clauses if c.number and c.is_heading]
        styled = [c.depth for c in clauses if c.depth and c.appendix is None]
        self._top_depth = 1 if numbered else _shared_depth(styled)
        self._is_plain = not numbered and not styled

    def span(self, clause: DocumentClause, outline: Outline) -> range:
        """The passages under a heading. An unnumbered one ends at the next section of its rank."""
        end = self._ends[clause.passage]
        if not clause.number:
            own = [s for s, at in outline.locations.items() if at.clause is clause]
            inner = {below for section in own for below in section.walk()}
            later = (at for s, at in outline.locations.items() if s not in inner and at.clause)
            end = min([end, *(at.passage for at in later if at.passage > clause.passage)])
        return range(clause.passage + 1, end)

    def match(self, profile: Profile) -> Outline:
        outline = Outline(profile)
        tops = [(c, stems) for c, stems in self._stems if self._may_be_top(c)]
        self._place(outline, profile.sections, tops)
        for section in profile.walk():
            if section.sections:
                self._place(outline, section.sections, self._under(section, outline))
        taken = {at.passage for at in outline.locations.values()}
        rest = [(c, s) for c, s in self._stems if c.passage not in taken and not c.in_appendix]
        self._place(outline, list(profile.walk()), rest, elsewhere=True)
        for section in profile.sections:
            if section not in outline.locations and (opening := self._opening(section)) is not None:
                outline.locations[section] = Location(opening)
        return outline

    def _may_be_top(self, clause: DocumentClause) -> bool:
        if clause.in_appendix and clause.appendix is None:
            return False
        if clause.number:
            return len(clause.number) == 1
        return clause.depth is None or clause.depth <= max(
            self._top_depth, 1 + (not self._is_plain)
        )

    def _under(self, section: Section, outline: Outline) -> list[tuple[DocumentClause, Stems]]:
        location = outline.locations.get(section)
        if not location or not location.clause:
            return []
        span = self.span(location.clause, outline)
        return [(clause, stems) for clause, stems in self._stems if clause.passage in span]

    def _place(
        self,
        outline: Outline,
        sections: Sequence[Section],
        headings: Sequence[tuple[DocumentClause, Stems]],
        elsewhere: bool = False,
    ) -> None:
        """Give each section that has no place the heading that names it best."""
        best: dict[Section, tuple[tuple[bool, int, float], DocumentClause]] = {}
        for clause, stems in headings:
            if clause.appendix:
                stems = self._reader.stems(clause.title.split()[0])
            namings = self._reader.namings(stems, sections)
            closeness = sum(naming.closeness for naming in namings)
            if closeness < self._least_closeness(clause, elsewhere):
                continue
            if elsewhere and any(naming.section in outline.locations for naming in namings):
                continue
            for naming in namings:
                rank = (clause.depth is not None, -len(clause.number or "1"), naming.closeness)
                if naming.section not in best or rank > best[naming.section][0]:
                    best[naming.section] = rank, clause
        for section, (_, clause) in best.items():
            if section not in outline.locations:
                demoted = elsewhere and section in outline.profile.sections
                misplaced = demoted and len(clause.number) > 1
                outline.locations[section] = Location(clause.passage, clause, misplaced)

    def _least_closeness(self, clause: DocumentClause, elsewhere: bool) -> float:
        if clause.depth is None:
            return _HALF if clause.marked and self._is_plain else _CLOSE
        return _CLOSE if clause.may_be_text else _HALF if elsewhere else 0

    def _opening(self, section: Section) -> int | None:
        """The passage, ahead of the numbered text, whose words open a section with no heading."""
        body = next((c.passage for c in self.clauses if c.number), len(self._prose.starts) - 1)
        match = next(section.opens.scan(self._prose, self._prose.starts[body]), None)
        return self._prose.index_at(match.start()) if match else None


def out_of_order(outline: Outline, sections: Sequence[Section]) -> Iterator[Section]:
    """The fewest sections that must move for the rest to follow the outline."""
    placed = [s for s in outline.headed(sections) if not outline.locations[s].misplaced]
    kept = longest_ordered([outline.locations[section].passage for section in placed])
    return (section for index, section in enumerate(placed) if index not in kept)


def longest_ordered(values: Sequence[int]) -> set[int]:
    """The indexes of a longest subsequence that never falls.

    >>> sorted(longest_ordered([1, 5, 2, 2, 3]))
    [0, 2, 3, 4]
    """
    tails: list[tuple[int, int]] = []
    before: list[int | None] = []
    for index, value in enumerate(values):
        at = bisect_left(tails, (value, index))
        before.append(tails[at - 1][1] if at else None)
        tails[at : at + 1] = [(value, index)]
    kept, last = set(), tails[-1][1] if tails else None
    while last is not None:
        kept.add(last)
        last = before[last]
    return kept


def _shared_depth(depths: Sequence[int]) -> int:
    """The highest level with several headings: a lone one above them is the document's title."""
    return min((depth for depth in set(depths) if depths.count(depth) > 1), default=1)


def _ends(clauses: Sequence[DocumentClause], passages: int) -> dict[int, int]:
    ends = {clause.passage: passages for clause in clauses}
    unclosed: list[DocumentClause] = []
    for clause in clauses:
        if clause.depth is None:
            continue
        while unclosed and _closes(clause, unclosed[-1]):
            ends[unclosed.pop().passage] = clause.passage
        unclosed.append(clause)
    return ends


def _closes(later: DocumentClause, earlier: DocumentClause) -> bool:
    if later.appendix is not None:
        return True
    if earlier.appendix is not None:
        return False
    if earlier.number:
        # Heading styles stray onto lines of text, so only a number ends a numbered section.
        return 0 < len(later.number) <= len(earlier.number)
    return (later.depth or 1) <= (earlier.depth or 1)
