"""A register of a quality system's documents and records."""

from collections.abc import Iterator

from normcheck.core.facts import Found
from normcheck.core.strict_yaml import YamlFile
from normcheck.kb import KnowledgeBase
from normcheck.subjects.qms.register import register_coverage


def facts(file: YamlFile, kb: KnowledgeBase) -> Iterator[Found]:
    return register_coverage(file, kb).facts(file.place("documents"))
