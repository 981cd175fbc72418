"""The specification of a part."""

from collections.abc import Iterator

from normcheck.core.facts import Found
from normcheck.core.strict_yaml import YamlFile
from normcheck.kb import KnowledgeBase
from normcheck.subjects.specifications.agreement import specification_facts
from normcheck.subjects.specifications.files import read_specification


def facts(file: YamlFile, kb: KnowledgeBase) -> Iterator[Found]:
    return specification_facts(read_specification(file, kb), kb)
