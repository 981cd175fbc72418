"""Straight-sided splines, ГОСТ 1139 and ISO 14."""

from normcheck.designations.spline.building import build
from normcheck.designations.spline.elements import Element
from normcheck.designations.spline.series import SplineSize
from normcheck.designations.spline.splines import Spline

__all__ = ["Element", "Spline", "SplineSize", "build"]
