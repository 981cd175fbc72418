"""Tolerances of form, orientation, location and run-out: ГОСТ 2.308, ГОСТ 24643, ISO 1101."""

from normcheck.designations.geometric.building import build
from normcheck.designations.geometric.characteristics import GeometricKind, characteristic
from normcheck.designations.geometric.tolerance import Datum, GeometricTolerance

__all__ = ["Datum", "GeometricKind", "GeometricTolerance", "build", "characteristic"]
