"""Roughness and waviness: ГОСТ 2789, ГОСТ 2.309, ISO 1302."""

from normcheck.designations.roughness.building import build
from normcheck.designations.roughness.surface import Roughness, RoughnessLimit

__all__ = ["Roughness", "RoughnessLimit", "build"]
