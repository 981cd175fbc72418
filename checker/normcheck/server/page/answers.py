"""The answer of any operation."""

from normcheck.checking.checker import Checker
from normcheck.operations.answers import Answer, blocks_of, gathered, pictures_of
from normcheck.reports.blocks import Block, Heading, Working
from normcheck.server.page.parts import Part, Parts


def answer_part(answer: Answer[object], checker: Checker) -> Part:
    """A heading or a working opens a card. The first holds the result; the findings come next."""
    parts, groups = Parts(checker.language), list[list[Block]]([[]])
    for block in blocks_of(answer, everything=True):
        if isinstance(block, Heading | Working) and groups[-1]:
            groups.append([])
        groups[-1].append(block)
    first, *others = (parts.card(None, *group) for group in groups)
    verdicts = parts.verdicts(answer.findings, answer.unchecked)
    return parts.answer(
        [first, verdicts, *others],
        [
            parts.card(None, *map(parts.picture, pictures_of(answer).values())),
            parts.sources(gathered(answer.value, "sources"), checker.kb),
        ],
    )
