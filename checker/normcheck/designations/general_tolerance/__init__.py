"""Notes on general tolerances: ISO 2768, ГОСТ 30893, and `H14, h14, ±IT14/2`."""

from normcheck.designations.general_tolerance.building import build
from normcheck.designations.general_tolerance.note import GeneralTolerance, Term

__all__ = ["GeneralTolerance", "Term", "build"]
