"""Cylindrical gears: the accuracy designation of ГОСТ 1643, and a gear's main data."""

from normcheck.designations.gear.accuracy import GearAccuracy
from normcheck.designations.gear.data import Gear, build

__all__ = ["Gear", "GearAccuracy", "build"]
