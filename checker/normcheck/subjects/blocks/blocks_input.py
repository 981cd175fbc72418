"""The user's own set of gauge blocks."""

from collections.abc import Iterator

from normcheck.core.facts import FileSubject, Found, fact_class
from normcheck.core.json_fields import json_fields
from normcheck.core.phrases import Phrase
from normcheck.core.strict_yaml import YamlFile
from normcheck.kb import KnowledgeBase
from normcheck.subjects.blocks.sets import read_set


@json_fields("blocks=count")
@fact_class("block-set")
class BlockList(FileSubject):
    count: int

    @property
    def headline(self) -> Phrase:
        return Phrase("gauge blocks: {count}", "концевых мер: {count}", count=self.count)


def facts(file: YamlFile, kb: KnowledgeBase) -> Iterator[Found]:
    yield Found(BlockList(len(read_set(file, kb).blocks_mm)), file.place())
