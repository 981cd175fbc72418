"""Straight-sided splines, ГОСТ 1139 and ISO 14."""

from normcheck.designations.spline.splines import Spline, build

__all__ = ["Spline", "build"]
