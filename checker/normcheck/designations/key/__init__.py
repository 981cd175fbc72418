"""Parallel keys, ГОСТ 23360, and Woodruff keys, ГОСТ 24071."""

from normcheck.designations.key.building import build
from normcheck.designations.key.keys import Key
from normcheck.designations.key.sections import KeySection, KeyShape, KeyTables

__all__ = ["Key", "KeySection", "KeyShape", "KeyTables", "build"]
