"""The specification of an assembly, which is read and judged as a part's is."""

from normcheck.subjects.specifications.part_input import facts

__all__ = ["facts"]
