"""A shop's catalogue of instruments, and the sizes that instruments are assigned to."""

from collections.abc import Iterator

from normcheck.core.facts import FileSubject, Found, fact_class
from normcheck.core.json_fields import json_fields
from normcheck.core.phrases import Phrase
from normcheck.core.strict_yaml import YamlFile
from normcheck.designations.size import Size
from normcheck.extract.fields import designation_at, found_at
from normcheck.kb import KnowledgeBase
from normcheck.subjects.instruments.catalogue import Catalogue, load_catalogue, read_catalogue
from normcheck.subjects.instruments.choice import assignment


@json_fields("instruments=instrument_count assigned=size_count")
@fact_class("instrument-list")
class InstrumentList(FileSubject):
    instrument_count: int
    size_count: int

    @property
    def headline(self) -> Phrase:
        return Phrase(
            "instruments: {instruments}, assigned sizes: {sizes}",
            "средств измерений: {instruments}, контролируемых размеров: {sizes}",
            instruments=self.instrument_count,
            sizes=self.size_count,
        )


def facts(file: YamlFile, kb: KnowledgeBase) -> Iterator[Found]:
    own, assigned = read_catalogue(file, kb).instruments, file.data.get("assigned", ())
    if not (own or assigned):
        raise file.error(_EMPTY)
    yield Found(InstrumentList(len(own), len(assigned)), file.place())
    own_ids = {each.id for each in own}
    others = (each for each in load_catalogue(kb).instruments if each.id not in own_ids)
    catalogue = Catalogue((*own, *others))
    for index, item in enumerate(assigned):
        size = designation_at(file, Size, kb, "assigned", index, "size")
        yield found_at(file, size, "assigned", index, "size")
        fact = assignment(size, str(item["instrument"]), catalogue, kb, item.get("surface"))
        yield found_at(file, fact, "assigned", index, "instrument")


_EMPTY = Phrase("give 'instruments' or 'assigned'", "задайте «instruments» или «assigned»")
